#include "framework_stub/pipeline/verify.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"

namespace eligo::host {

namespace {

[[noreturn]] void reject_answer(const LoadedSolver& solver, const std::string& fault) {
  throw PluginError(fmt::format("{} returned a wrong schedule: {}", solver.title(), fault));
}

std::string misplacement(const Problem& problem, Job job, Machine machine, const Names& names) {
  if (machine == no_machine) return fmt::format("job {} has no machine", names.job(job));
  if (machine >= problem.machine_count()) {
    return fmt::format("job {} is on machine number {}, which does not exist", names.job(job),
                       machine);
  }
  return fmt::format("job {} is on machine {}, which is not eligible for it", names.job(job),
                     names.machine(machine));
}

Ticks checked_makespan(const Problem& problem, const Assignment& machine_of,
                       const LoadedSolver& solver, const Names& names) {
  if (machine_of.size() != problem.job_count()) reject_answer(solver, "it is of the wrong length");
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  Ticks last_end = 0;
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Machine machine = machine_of[job];
    const auto runs = problem.eligible(job).runs();
    const auto after = std::ranges::upper_bound(runs, machine, {}, &Run::begin);
    if (after == runs.begin() || machine >= std::prev(after)->end) {
      reject_answer(solver, misplacement(problem, job, machine, names));
    }
    ends[machine] += problem.duration(job);
    last_end = std::max(last_end, ends[machine]);
  }
  return last_end;
}

}  // namespace

Verified verify(const Problem& problem, Ticks load_bound, Answer answer, const Names& names) {
  Assignment machine_of = std::move(answer.solution.machine_of);
  const Ticks claimed_bound = answer.solution.lower_bound;
  const Ticks last_end = checked_makespan(problem, machine_of, *answer.solver, names);
  if (claimed_bound > last_end) {
    throw PluginError(fmt::format("{} claims a lower bound of {} ticks, above the makespan of {}",
                                  answer.solver->title(), claimed_bound, last_end));
  }
  return {std::move(machine_of), last_end, std::max(load_bound, claimed_bound),
          answer.solution.stop_reason};
}

std::optional<double> relative_gap(long double makespan, Ticks lower_bound) {
  const auto bound = static_cast<long double>(lower_bound);
  if (makespan == bound) return 0;
  if (makespan < bound || lower_bound == 0) return std::nullopt;
  return static_cast<double>((makespan - bound) / bound);
}

}  // namespace eligo::host
