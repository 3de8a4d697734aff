#include "plugin/search/assignment/first_schedule.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "plugin/classic/atc.hpp"
#include "plugin/classic/flow_rounding.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/machine_ends.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/mffh/mffh.hpp"

namespace eligo::search {

namespace {

Record settled(const LoadProblem& problem, Solution solution) {
  std::vector<Ticks> firsts;
  for (Machine i = 0; i < problem.machine_count(); ++i) firsts.push_back(problem.end(i, 0));
  const MachineEnds<> free_at(firsts);
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (problem.duration(job) == 0)
      solution.machine_of[job] = free_at.earliest(problem.eligible(job));
  }
  return Record::of(problem, std::move(solution.machine_of),
                    std::min(solution.lower_bound, problem.too_late()));
}

Record first_plain(const LoadProblem& problem, const StopWatch& watch, Pace& pace) {
  const auto fitted = mffh(problem, {}, watch);
  Record best = settled(problem, fitted ? *fitted : round_flow(problem));
  pace.calibrate();
  if (fitted && pace.affords(3)) best.merge(settled(problem, round_flow(problem)));
  return best;
}

// Flow rounding gives every job a machine, even where that is no plan, so a search can go on.
Record first_with_rules(const LoadProblem& problem, const StopWatch& watch, Pace& pace) {
  const Model& model = *problem.model();
  Record best = settled(
      problem, round_flow(least_work(model), problem.open().at_speeds(model.rules().speeds)));
  const auto offer = [&](Solution solution) {
    if (std::ranges::count(solution.machine_of, no_machine) > 0) return;
    best.merge(settled(problem, std::move(solution)));
  };
  if (!best.is_closed()) offer(dispatch_atc(model, watch));
  if (!best.is_closed() && problem.has_equal_times()) {
    if (auto fitted = mffh(problem, problem.open(), {}, watch)) offer(std::move(*fitted));
  }
  pace.calibrate();
  return best;
}

}  // namespace

Record first_schedule(const LoadProblem& problem, std::optional<Assignment> start,
                      const Options& options, Pace& pace) {
  // The time limit does not apply yet: the guarantee rests on this schedule.
  const StopWatch watch({.should_stop = options.should_stop});
  Record best = (problem.model() == nullptr ? first_plain : first_with_rules)(problem, watch, pace);
  if (!start) return best;
  // List scheduling knows no rules, so with any, new jobs go where the best schedule has them.
  for (Job job = 0; job < problem.job_count() && problem.model() != nullptr; ++job) {
    if ((*start)[job] == no_machine) (*start)[job] = best.machine_of[job];
  }
  Record kept =
      settled(problem, {list_schedule(problem, longest_first(problem), std::move(*start))});
  kept.merge(std::move(best));  // on a tie, nobody has to move
  return kept;
}

}  // namespace eligo::search
