#include "plugin/eligibility/load_bound.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/even_share.hpp"
#include "plugin/eligibility/machine_ends.hpp"
#include "plugin/eligibility/work_flow.hpp"

namespace eligo {

namespace {

Bottleneck weigh(const Problem& problem, const WorkFlow& flow, std::vector<Machine> machines,
                 Ticks grain) {
  std::vector<Ticks> free_at;
  free_at.reserve(machines.size());
  for (const Machine machine : machines) free_at.push_back(problem.available_from()[machine]);
  const Ticks work = flow.work_confined_to(machines);
  if (work == 0) return {};
  std::ranges::sort(free_at);
  const EvenShare share = share_evenly(work, free_at);
  const Ticks end = share.end(grain);
  return {std::move(machines), work, end, Wide{end} * share.machines == share.total};
}

void find_latest_job(const Problem& problem, LoadBound& bound) {
  const auto free_at = problem.available_from();
  std::vector<Ticks> earliest_start;  // of each set; left empty when every machine is free at once
  if (std::ranges::any_of(free_at, [](Ticks time) { return time > 0; })) {
    const MachineEnds<> ends(free_at);
    for (SetId id = 0; id < problem.sets().size(); ++id) {
      const MachineSet set = problem.sets()[id];
      earliest_start.push_back(set.empty() ? 0 : free_at[ends.earliest(set)]);
    }
  }
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Ticks start = earliest_start.empty() ? 0 : earliest_start[problem.job_sets()[job]];
    if (bound.latest_job && start + problem.duration(job) <= bound.latest_job_end) continue;
    bound.latest_job = job;
    bound.latest_job_end = start + problem.duration(job);
  }
}

LoadBound bound_with_any_witness(const Problem& problem, WorkFlow& flow) {
  LoadBound bound;
  bound.grain = time_grain(problem);
  bound.bottleneck = weigh(problem, flow, indices(problem.machine_count()), bound.grain);
  while (!flow.fill(bound.bottleneck.bound)) {
    bound.bottleneck = weigh(problem, flow, flow.overloaded(), bound.grain);
  }
  find_latest_job(problem, bound);
  bound.value = std::max(bound.bottleneck.bound, bound.latest_job_end);
  return bound;
}

}  // namespace

LoadBound load_bound(const Problem& problem) {
  WorkFlow flow(problem);
  LoadBound bound = bound_with_any_witness(problem, flow);
  // The witness may include machines with time to spare, or bottlenecks that merely tie.
  if (bound.bottleneck.work > 0 && !flow.fill(bound.bottleneck.bound - bound.grain)) {
    bound.bottleneck = weigh(problem, flow, flow.overloaded_core(), bound.grain);
  }
  return bound;
}

Ticks load_bound_value(const Problem& problem) {
  WorkFlow flow(problem);
  return bound_with_any_witness(problem, flow).value;
}

Ticks time_grain(const Problem& problem) {
  Ticks grain = 0;
  for (const auto times : {problem.durations(), problem.available_from()}) {
    for (const Ticks time : times) {
      grain = std::gcd(grain, time);
      if (grain == 1) return 1;
    }
  }
  return std::max<Ticks>(grain, 1);
}

}  // namespace eligo
