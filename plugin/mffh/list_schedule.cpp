#include "plugin/mffh/list_schedule.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/machine_ends.hpp"

namespace eligo {

namespace {

template <class Key>
void place_in_order(const Problem& problem, std::span<const Job> order,
                    std::span<const Ticks> free_at, Assignment& machine_of) {
  // Looking a batch up first lets its cache misses overlap; placing is one long dependent chain.
  struct Lookup {
    MachineSet set;
    Ticks duration = 0;
  };
  std::array<Lookup, 64> batch;
  MachineEnds<Key> ends(free_at);
  for (std::size_t done = 0; done < order.size(); done += batch.size()) {
    const auto jobs = order.subspan(done, std::min(batch.size(), order.size() - done));
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      const MachineSet set = problem.eligible(jobs[i]);
      __builtin_prefetch(set.runs().data());
      __builtin_prefetch(&machine_of[jobs[i]]);
      batch[i] = {set, problem.duration(jobs[i])};
    }
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      Machine& machine = machine_of[jobs[i]];
      if (machine != no_machine) continue;
      machine = ends.earliest(batch[i].set);
      ends.add(machine, batch[i].duration);
    }
  }
}

}  // namespace

Assignment list_schedule(const Problem& problem) {
  return list_schedule(problem, indices(problem.job_count()),
                       Assignment(problem.job_count(), no_machine));
}

Assignment list_schedule(const Problem& problem, std::span<const Job> order, Assignment partial) {
  if (order.empty()) return partial;
  std::vector<Ticks> free_at(problem.available_from().begin(), problem.available_from().end());
  Ticks horizon = std::ranges::max(free_at);
  for (Job job = 0; job < problem.job_count(); ++job) {
    horizon += problem.duration(job);
    if (partial[job] != no_machine) free_at[partial[job]] += problem.duration(job);
  }
  if (horizon <= INT64_MAX >> std::bit_width(problem.machine_count())) {
    place_in_order<std::int64_t>(problem, order, free_at, partial);
  } else {
    place_in_order<Wide>(problem, order, free_at, partial);
  }
  return partial;
}

std::vector<Job> longest_first(const Problem& problem) {
  // A radix sort is stable, and takes one pass for the usual durations of a few digits.
  constexpr int digit_bits = 11;
  constexpr Ticks radix = Ticks{1} << digit_bits;
  std::vector<Job> jobs = indices(problem.job_count());
  const Ticks longest = jobs.empty() ? 0 : std::ranges::max(problem.durations());
  for (int shift = 0; shift < 64 && longest >> shift > 0; shift += digit_bits) {
    const Buckets<Job> by_digit(radix, [&](auto put) {
      for (const Job job : jobs) put(((longest - problem.duration(job)) >> shift) % radix, job);
    });
    std::ranges::copy(by_digit.all(), jobs.begin());
  }
  return jobs;
}

}  // namespace eligo
