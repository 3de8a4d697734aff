#include "framework_stub/explain/diagnosis.hpp"

#include <algorithm>

#include "plugin/eligibility/machine_ends.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_bottlenecks = 8;

/// The tightest cut when only the kinds that still have `works` count.
Bottleneck tightest_cut(const Workload& workload, std::vector<Ticks> works, Ticks grain) {
  const Problem& problem = workload.problem();
  std::vector<SetId> sets;
  for (const JobKind& kind : workload.kinds()) sets.push_back(problem.job_sets()[kind.first_job]);
  const auto most = std::ranges::max_element(works);
  if (*most == 0) return {};
  // One grain becomes a job of its own, so that the bound is rounded as it was before.
  sets.push_back(sets[most - works.begin()]);
  *most -= grain;
  works.push_back(grain);
  const auto free_times = problem.available_from();
  return load_bound({works, sets, problem.sets(), {free_times.begin(), free_times.end()}})
      .bottleneck;
}

/// Sets aside the work of each bottleneck in turn, for as long as the rest needs as much time.
std::vector<Cut> tied_bottlenecks(const Workload& workload, const LoadBound& load) {
  std::vector<Cut> found;
  std::vector<Ticks> works;
  for (const JobKind& kind : workload.kinds()) works.push_back(kind.work);
  Bottleneck next = load.bottleneck;
  while (next.work > 0 && next.bound == load.bottleneck.bound) {
    const Cut& cut = found.emplace_back(workload, workload.rows(next.machines));
    if (next.bound < load.value || found.size() == most_bottlenecks) break;
    for (const KindId kind : cut.kinds) works[kind] = 0;
    next = tightest_cut(workload, works, load.grain);
  }
  return found;
}

std::vector<LongJob> jobs_ending_at(const Workload& workload, Ticks end) {
  const Problem& problem = workload.problem();
  const MachineEnds<> ends(problem.available_from());
  std::vector<Machine> firsts;
  firsts.reserve(workload.kind_count());
  for (KindId kind = 0; kind < workload.kind_count(); ++kind) {
    firsts.push_back(ends.earliest(workload.eligible(kind)));
  }
  std::vector<LongJob> jobs;
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Machine first = firsts[workload.kind_of(job)];
    if (problem.available_from()[first] + problem.duration(job) == end) {
      jobs.push_back({job, workload.row(first)});
    }
  }
  return jobs;
}

}  // namespace

Cause Diagnosis::cause() const {
  if (span.lower_bound > load.value) return Cause::indivisible_jobs;
  if (load.value == 0) return Cause::no_work;
  return long_jobs.empty() ? Cause::bottleneck : Cause::long_job;
}

Diagnosis diagnose(const Workload& workload, const LoadBound& load, Span span) {
  Diagnosis diagnosis{span, load, tied_bottlenecks(workload, load), {}, {}};
  if (load.set_by_job()) {
    diagnosis.long_jobs = jobs_ending_at(workload, load.value);
  }
  if (span.makespan > load.value) {
    diagnosis.crowding = find_crowding(workload, diagnosis.bottlenecks);
  }
  return diagnosis;
}

}  // namespace eligo::host
