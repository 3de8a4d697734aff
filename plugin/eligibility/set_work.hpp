#pragma once

#include <vector>

#include <eligo/problem.hpp>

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

}  // namespace eligo
