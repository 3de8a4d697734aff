#include "framework_stub/pipeline/verify.hpp"

#include <fmt/format.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/schedule/checker.hpp"

namespace eligo::host {

namespace {

/// The solver's bound on a goal, which it gave for the smaller problem. One that the reduction
/// dropped has the same value in the best plan as in this one.
Wide bound_on(Goal goal, Wide value, const Rulebook& rules, const Instance& instance,
              const Solution& solution) {
  const Reduction& reduction = instance.reduction;
  const auto place = std::ranges::find(reduction.goals, goal);
  if (place == reduction.goals.end()) return value;
  const auto index = static_cast<std::size_t>(place - reduction.goals.begin());
  Wide bound = index < solution.goal_bounds.size() ? solution.goal_bounds[index] : 0;
  bound = std::max<Wide>(bound, 0) * (is_weighted(goal) ? reduction.weight_factor : 1);
  if (goal == Goal::unplaced) {
    for (const Misfit& misfit : instance.misfits) bound += rules.weight(misfit.job);
  }
  return bound;
}

}  // namespace

Standing verify(const Instance& instance, const Schedule& schedule, const Answer& answer) {
  const Rulebook rules = instance.rulebook();
  const GoalValues values = check_schedule(rules, schedule, [&](const Violation& violation) {
    reject_answer(*answer.solver, violation.message);
  });
  const Solution& solution = answer.solution;
  const auto makespan = static_cast<Ticks>(values.of(Goal::makespan));
  require_sound_bound(answer, makespan);
  Standing standing{
      {}, makespan, std::max(instance.bound.value, solution.lower_bound), solution.stop_reason};
  for (const Goal goal : goals_of(instance.shop)) {
    const Wide value = values.of(goal);
    Wide bound = bound_on(goal, value, rules, instance, solution);
    if (bound > value) {
      throw PluginError(fmt::format("{} claims a lower bound of {}, above the {} of {}",
                                    answer.solver->title(), bound, goal_name(goal), value));
    }
    if (goal == Goal::makespan) {
      bound = standing.lower_bound = std::max(standing.lower_bound, static_cast<Ticks>(bound));
    }
    standing.goals.push_back({goal, value, bound});
  }
  return standing;
}

void require_sound_bound(const Answer& answer, Ticks makespan) {
  if (answer.solution.lower_bound <= makespan) return;
  throw PluginError(fmt::format("{} claims a lower bound of {} ticks, above the makespan of {}",
                                answer.solver->title(), answer.solution.lower_bound, makespan));
}

}  // namespace eligo::host
