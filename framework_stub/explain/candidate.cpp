#include "framework_stub/explain/candidate.hpp"

#include <algorithm>
#include <numeric>

namespace eligo::host {

Ticks cut_bound(const Workload& workload, const Cut& cut, Ticks grain, const Candidate& candidate) {
  grain = std::gcd(grain, candidate.free_at);
  const bool inside = candidate.change.action == Action::qualify &&
                      std::ranges::binary_search(cut.machines, candidate.change.machines.front());
  Ticks freed = 0;
  for (const KindId kind : candidate.gains) {
    if (std::ranges::binary_search(cut.kinds, kind)) freed += workload.kinds()[kind].work;
  }
  if (inside || freed == 0) return cut.share.end(grain);

  // The cut keeps the work that the machine cannot take; with the machine, it keeps all of it.
  std::vector<Ticks> joined = cut.free_times;
  joined.insert(std::ranges::upper_bound(joined, candidate.free_at), candidate.free_at);
  return std::max(share_evenly(cut.work - freed, cut.free_times).end(grain),
                  share_evenly(cut.work, joined).end(grain));
}

Ticks long_job_bound(const Workload& workload, const LoadBound& load, const Candidate& candidate) {
  if (!load.latest_job) return 0;
  const Job job = *load.latest_job;
  if (!std::ranges::binary_search(candidate.gains, workload.kind_of(job))) {
    return load.latest_job_end;
  }
  return std::min(load.latest_job_end, candidate.free_at + workload.problem().duration(job));
}

}  // namespace eligo::host
