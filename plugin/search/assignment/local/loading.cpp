#include "plugin/search/assignment/local/loading.hpp"

#include <algorithm>
#include <bit>

namespace eligo::search {

namespace {

Loading::Entry entry_of(const LoadProblem& problem, Job job) {
  const auto runs = problem.eligible(job).runs();
  const Run hull{runs.front().begin, runs.back().end};
  std::uint64_t residues = 0;
  for (const Run run : runs) {
    const std::uint64_t ones = ~std::uint64_t{0} >> (64 - std::min(run.end - run.begin, 64U));
    residues |= std::rotl(ones, static_cast<int>(run.begin % 64));
  }
  return {problem.duration(job),
          residues,
          hull,
          job,
          runs.size() == 1,
          runs.size() == 1 || hull.end - hull.begin <= 64};
}

}  // namespace

Loading::Loading(const LoadProblem& problem, const Assignment& machine_of)
    : problem_(problem),
      machine_of_(problem.job_count()),
      slot_of_(problem.job_count()),
      entries_(problem.machine_count()),
      loads_(problem.machine_count()) {
  std::vector<std::uint32_t> counts(problem.machine_count());
  for (const Machine machine : machine_of) ++counts[machine];
  for (Machine machine = 0; machine < counts.size(); ++machine) {
    entries_[machine].reserve(counts[machine] + counts[machine] / 8);
  }
  for (Job job = 0; job < problem.job_count(); ++job) {
    append(entry_of(problem, job), machine_of[job]);
  }
}

Ticks Loading::makespan() const {
  Ticks last = 0;
  for (Machine machine = 0; machine < loads_.size(); ++machine) {
    if (!entries_[machine].empty()) last = std::max(last, end(machine));
  }
  return last;
}

}  // namespace eligo::search
