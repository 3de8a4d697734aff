// Deletes sets and then machines while the rest still admits no order, which leaves one of Tucker's
// (1972) matrices. That takes O(k log n) arrangements of a shrinking family for an obstruction of
// size k. A ring, the one long obstruction that shops have, is found directly in linear time.
#include "plugin/eligibility/obstruction.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <stdexcept>
#include <utility>

#include "plugin/eligibility/arrangement.hpp"
#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/placement.hpp"
#include "plugin/eligibility/set_work.hpp"

namespace eligo {

namespace {

using Items = std::vector<std::uint32_t>;

struct Submatrix {
  std::vector<SetId> sets;
  std::vector<Machine> machines;
};

/// Drops items, earlier ones first and in chunks of adaptive size, while `fails` holds for the
/// rest. Gives up when more than `most` items prove to be needed.
template <class Fails>
std::optional<Items> minimal_failing(Items items, std::size_t most, Fails fails) {
  std::size_t needed = 0;
  for (std::size_t chunk = items.size(); needed < items.size();) {
    chunk = std::clamp<std::size_t>(chunk, 1, items.size() - needed);
    Items rest = items;
    const auto first = rest.begin() + static_cast<std::ptrdiff_t>(needed);
    rest.erase(first, first + static_cast<std::ptrdiff_t>(chunk));
    if (fails(rest)) {
      items = std::move(rest);
      chunk *= 2;
    } else if (chunk > 1) {
      chunk /= 2;
    } else if (++needed > most) {
      return std::nullopt;
    }
  }
  return items;
}

std::optional<Submatrix> by_deletion(const Problem& problem, std::vector<SetId> conflict,
                                     std::size_t most_sets) {
  const auto sets = minimal_failing(std::move(conflict), most_sets, [&](const Items& rest) {
    return !arrange(problem.sets(), rest, problem.machine_count()).conflict.empty();
  });
  if (!sets) return std::nullopt;

  const Buckets<SetId> rows_of(problem.machine_count(), [&](auto put) {
    for (SetId row = 0; row < sets->size(); ++row) {
      for (const Machine machine : problem.sets()[(*sets)[row]]) put(machine, row);
    }
  });
  const auto machines =
      minimal_failing(indices(problem.machine_count()), SIZE_MAX, [&](const Items& rest) {
        std::vector<Items> rows(sets->size());
        for (Machine column = 0; column < rest.size(); ++column) {
          for (const SetId row : rows_of[rest[column]]) rows[row].push_back(column);
        }
        MachineSets part;
        for (Items& row : rows) part.add_machines(std::move(row));
        const auto columns = static_cast<Machine>(rest.size());
        return !arrange(part, indices(part.size()), columns).conflict.empty();
      });
  return Submatrix{*sets, *machines};
}

/// In an order of the other sets, the last one has gaps. Two or more sets that bridge a gap, each
/// reaching as far as any can, close a ring without chords: Tucker's first family.
std::optional<Submatrix> as_ring(const Problem& problem, std::span<const SetId> conflict) {
  const auto others = conflict.first(conflict.size() - 1);
  const auto order = arrange(problem.sets(), others, problem.machine_count()).order;
  const Placement placement(order);

  // The last position, and the set, of the longest stride from each position.
  std::vector<std::pair<Machine, SetId>> stride(order.size());
  for (const SetId set : others) {
    const Run run = *placement.as_run(problem.sets()[set]);
    stride[run.begin] = std::max(stride[run.begin], {run.end - 1, set});
  }
  for (std::size_t i = 1; i < stride.size(); ++i) stride[i] = std::max(stride[i], stride[i - 1]);

  std::vector<Machine> posts;
  for (const Machine machine : problem.sets()[conflict.back()]) {
    posts.push_back(placement.position(machine));
  }
  std::ranges::sort(posts);
  for (std::size_t gap = 1; gap < posts.size(); ++gap) {
    Submatrix ring{{conflict.back()}, {order[posts[gap]]}};
    Machine at = posts[gap - 1];
    for (; at < posts[gap] && stride[at].first > at; at = stride[at].first) {
      ring.sets.push_back(stride[at].second);
      ring.machines.push_back(order[at]);
    }
    if (at >= posts[gap] && ring.sets.size() >= 3) return ring;
  }
  return std::nullopt;
}

Submatrix minimal_submatrix(const Problem& problem) {
  constexpr std::size_t easy_to_read = 8;
  const std::vector<SetId> conflict =
      arrange_lazily(problem.sets(), used_sets(problem), problem.machine_count()).conflict;
  if (conflict.empty()) throw std::logic_error("a consecutive problem has no obstruction");
  if (auto small = by_deletion(problem, conflict, easy_to_read)) return std::move(*small);
  if (auto ring = as_ring(problem, conflict)) return std::move(*ring);
  return *by_deletion(problem, conflict, SIZE_MAX);
}

}  // namespace

Obstruction find_obstruction(const Problem& problem) {
  Submatrix submatrix = minimal_submatrix(problem);
  std::vector<bool> needs_a_job(problem.sets().size());
  for (const SetId set : submatrix.sets) needs_a_job[set] = true;
  Obstruction obstruction{{}, std::move(submatrix.machines)};
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (!needs_a_job[problem.job_sets()[job]]) continue;
    needs_a_job[problem.job_sets()[job]] = false;
    obstruction.jobs.push_back(job);
  }
  std::ranges::sort(obstruction.machines);
  return obstruction;
}

}  // namespace eligo
