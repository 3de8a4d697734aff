#include "plugin/search/assignment/first_schedule.hpp"

#include <utility>

#include "plugin/classic/flow_rounding.hpp"
#include "plugin/eligibility/machine_ends.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/mffh/mffh.hpp"

namespace eligo::search {

namespace {

Record settled(const Problem& problem, Solution solution) {
  const MachineEnds<> free_at(problem.available_from());
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (problem.duration(job) == 0)
      solution.machine_of[job] = free_at.earliest(problem.eligible(job));
  }
  return Record::of(problem, std::move(solution.machine_of), solution.lower_bound);
}

}  // namespace

Record first_schedule(const Problem& problem, const Options& options, Pace& pace) {
  // The time limit does not apply yet: the guarantee rests on this schedule.
  const auto fitted = mffh(problem, {}, StopWatch({.should_stop = options.should_stop}));
  Record best = settled(problem, fitted ? *fitted : round_flow(problem));
  pace.calibrate();
  if (fitted && pace.affords(3)) best.merge(settled(problem, round_flow(problem)));
  if (auto start = problem.start()) {
    Record kept =
        settled(problem, {list_schedule(problem, longest_first(problem), std::move(*start))});
    kept.merge(std::move(best));  // on a tie, nobody has to move
    return kept;
  }
  return best;
}

}  // namespace eligo::search
