#include "framework_stub/explain/crowding.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {
namespace {

constexpr Job most_crowded_jobs = 5'000;
constexpr KindId most_crowded_kinds = 100;
constexpr std::size_t most_on_one_machine = 8;

void keep_if_stronger(std::optional<Crowding>& best, const Workload& workload, const Cut& cut) {
  std::vector<Ticks> durations;
  for (Job job = 0; job < workload.problem().job_count(); ++job) {
    if (std::ranges::binary_search(cut.kinds, workload.kind_of(job))) {
      durations.push_back(workload.problem().duration(job));
    }
  }
  std::ranges::sort(durations, std::greater{});
  for (std::size_t together = 2; together <= most_on_one_machine; ++together) {
    const std::size_t jobs = (together - 1) * cut.machines.size() + 1;
    if (jobs > durations.size()) return;
    const auto shortest = std::span(durations).first(jobs).last(together);
    const Ticks bound = std::accumulate(shortest.begin(), shortest.end(), cut.free_times.front());
    if (!best || bound > best->bound) best = {cut, jobs, {shortest.begin(), shortest.end()}, bound};
  }
}

}  // namespace

std::optional<Crowding> find_crowding(const Workload& workload, std::span<const Cut> bottlenecks) {
  const Problem& problem = workload.problem();
  std::optional<Crowding> best;
  if (bottlenecks.empty() || problem.job_count() > most_crowded_jobs) return best;
  const auto try_machines = [&](const std::vector<Machine>& machines) {
    if (machines.size() >= problem.job_count()) return;
    keep_if_stronger(best, workload, Cut(workload, workload.rows(machines)));
  };
  for (const Cut& cut : bottlenecks) keep_if_stronger(best, workload, cut);
  for (KindId kind = 0; kind < std::min(workload.kind_count(), most_crowded_kinds); ++kind) {
    try_machines({workload.eligible(kind).begin(), workload.eligible(kind).end()});
  }
  try_machines(indices(problem.machine_count()));
  return best;
}

}  // namespace eligo::host
