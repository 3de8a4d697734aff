#include "plugin/sdk/conformance/brute_force.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace eligo::testing {

namespace {

void try_all(const Problem& problem, std::span<const Job> left, std::vector<Ticks>& ends,
             Ticks last_end, Ticks& best) {
  if (last_end >= best) return;
  if (left.empty()) {
    best = last_end;
    return;
  }
  for (const Machine machine : problem.eligible(left.front())) {
    ends[machine] += problem.duration(left.front());
    try_all(problem, left.subspan(1), ends, std::max(last_end, ends[machine]), best);
    ends[machine] -= problem.duration(left.front());
  }
}

}  // namespace

Ticks brute_force_optimum(const Problem& problem) {
  std::vector<Job> jobs(problem.job_count());
  std::iota(jobs.begin(), jobs.end(), 0);
  std::sort(jobs.begin(), jobs.end(),
            [&](Job a, Job b) { return problem.duration(a) > problem.duration(b); });
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  Ticks best = max_ticks + 1;
  try_all(problem, jobs, ends, 0, best);
  return best;
}

bool is_valid(const Problem& problem, const Assignment& machine_of) {
  if (machine_of.size() != problem.job_count()) return false;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (!problem.eligible(job).contains(machine_of[job])) return false;
  }
  return true;
}

Ticks longest_duration(const Problem& problem) {
  Ticks longest = 0;
  for (const Ticks duration : problem.durations()) longest = std::max(longest, duration);
  return longest;
}

}  // namespace eligo::testing
