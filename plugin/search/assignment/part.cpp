#include "plugin/search/assignment/part.hpp"

#include <algorithm>
#include <utility>

#include <boost/pending/disjoint_sets.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/set_work.hpp"
#include "plugin/eligibility/survivors.hpp"
#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

namespace {

/// Cuts parts that share no set out of one problem, each in time of its own size.
class Cutter {
 public:
  Cutter(const LoadProblem& whole, Ticks grain)
      : whole_(whole),
        grain_(grain),
        new_machine_(whole.machine_count()),
        new_set_(whole.sets().size(), no_set) {}

  Part cut(std::vector<Machine> machines, std::vector<Job> jobs) {
    std::vector<Ticks> available_from;
    for (const Machine machine : machines) {
      new_machine_[machine] = static_cast<Machine>(available_from.size());
      available_from.push_back(whole_.available_from()[machine] / grain_);
    }
    std::vector<Ticks> durations;
    std::vector<SetId> job_sets;
    MachineSets sets;
    std::vector<Run> runs;
    for (const Job job : jobs) {
      SetId& set = new_set_[whole_.job_sets()[job]];
      if (set == no_set) {
        runs.clear();
        for (const Run run : whole_.eligible(job).runs()) {
          runs.push_back({new_machine_[run.begin], new_machine_[run.end - 1] + 1});
        }
        set = sets.add(runs);
      }
      durations.push_back(divide_up(whole_.duration(job), grain_));
      job_sets.push_back(set);
    }
    const Problem core(std::move(durations), std::move(job_sets), std::move(sets),
                       std::move(available_from));
    return {whole_.part(core, jobs, machines, grain_), std::move(jobs), std::move(machines)};
  }

 private:
  static constexpr SetId no_set = UINT32_MAX;

  const LoadProblem& whole_;
  Ticks grain_;
  std::vector<Machine> new_machine_;
  std::vector<SetId> new_set_;
};

}  // namespace

Assignment Part::restrict(const Assignment& whole) const {
  Assignment own;
  own.reserve(jobs.size());
  const bool has_gaps = machines.back() - machines.front() >= machines.size();
  for (const Job job : jobs) {
    own.push_back(has_gaps ? static_cast<Machine>(std::ranges::lower_bound(machines, whole[job]) -
                                                  machines.begin())
                           : whole[job] - machines.front());
  }
  return own;
}

void Part::write_back(const Assignment& own, Assignment& whole) const {
  for (Job job = 0; job < jobs.size(); ++job) whole[jobs[job]] = machines[own[job]];
}

Part part_of(const LoadProblem& problem, std::vector<Machine> machines) {
  std::ranges::sort(machines);
  std::vector<Job> jobs = jobs_confined_to(problem, machines);
  return Cutter(problem, 1).cut(std::move(machines), std::move(jobs));
}

std::vector<Part> work_centres(const LoadProblem& problem, Ticks grain) {
  const Machine machine_count = problem.machine_count();
  const std::vector<Ticks> work = work_of_sets(problem);
  boost::disjoint_sets_with_storage<> centres(machine_count);
  Survivors apart_from_next(machine_count);
  std::vector<Machine> a_machine_of(work.size());
  for (SetId set = 0; set < work.size(); ++set) {
    if (work[set] == 0) continue;
    a_machine_of[set] = *problem.sets()[set].begin();
    for (const Run run : problem.sets()[set].runs()) {
      centres.union_set(a_machine_of[set], run.begin);
      for (Machine machine = run.begin; (machine = apart_from_next.from(machine)) < run.end - 1;) {
        centres.union_set(machine, machine + 1);
        apart_from_next.remove(machine);
      }
    }
  }

  const Buckets<Machine> machines(machine_count, [&](auto put) {
    for (Machine machine = 0; machine < machine_count; ++machine) {
      put(centres.find_set(machine), machine);
    }
  });
  const Buckets<Job> jobs(machine_count, [&](auto put) {
    for (Job job = 0; job < problem.job_count(); ++job) {
      if (problem.duration(job) == 0) continue;
      put(centres.find_set(a_machine_of[problem.job_sets()[job]]), job);
    }
  });
  Cutter cutter(problem, grain);
  std::vector<Part> parts;
  for (Machine centre = 0; centre < machine_count; ++centre) {
    if (jobs[centre].empty()) continue;
    parts.push_back(cutter.cut({machines[centre].begin(), machines[centre].end()},
                               {jobs[centre].begin(), jobs[centre].end()}));
  }
  return parts;
}

}  // namespace eligo::search
