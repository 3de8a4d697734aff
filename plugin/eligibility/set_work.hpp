#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/eligibility/survivors.hpp"

namespace eligo {

/// The sum of the durations of each set's jobs.
inline std::vector<Ticks> work_of_sets(const Problem& problem) {
  std::vector<Ticks> work(problem.sets().size());
  for (Job job = 0; job < problem.job_count(); ++job) {
    work[problem.job_sets()[job]] += problem.duration(job);
  }
  return work;
}

/// The sets that some job points to, ascending.
inline std::vector<SetId> used_sets(const Problem& problem) {
  std::vector<bool> used(problem.sets().size());
  for (const SetId set : problem.job_sets()) used[set] = true;
  std::vector<SetId> sets;
  for (SetId set = 0; set < used.size(); ++set) {
    if (used[set]) sets.push_back(set);
  }
  return sets;
}

/// The jobs of positive duration that can run only on these machines.
inline std::vector<Job> jobs_confined_to(const Problem& problem,
                                         std::span<const Machine> machines) {
  Survivors others(problem.machine_count());
  for (const Machine machine : machines) others.remove(machine);
  const auto is_within = [&](Run run) { return others.from(run.begin) >= run.end; };
  std::vector<Job> jobs;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (problem.duration(job) > 0 && std::ranges::all_of(problem.eligible(job).runs(), is_within)) {
      jobs.push_back(job);
    }
  }
  return jobs;
}

/// The same sets and machines, without blocks.
inline Problem with_durations(const Problem& problem, std::vector<Ticks> durations) {
  return {std::move(durations),
          {problem.job_sets().begin(), problem.job_sets().end()},
          problem.sets(),
          {problem.available_from().begin(), problem.available_from().end()}};
}

}  // namespace eligo
