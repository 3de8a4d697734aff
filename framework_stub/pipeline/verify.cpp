#include "framework_stub/pipeline/verify.hpp"

#include <fmt/format.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/replan/changes.hpp"
#include "framework_stub/schedule/checker.hpp"

namespace eligo::host {

namespace {

Wide forced_moves(const Rulebook& rules) {
  const std::vector<Rules::Index>& earlier = rules.shop().rules.earlier;
  const std::vector<bool> is_kept = rules.shop().kept_jobs();
  Wide moves = 0;
  for (Job job = 0; job < earlier.size(); ++job) {
    if (earlier[job] == Rules::none || is_kept[job] || rules.is_optional(job)) continue;
    if (reason_to_move(rules, job, static_cast<MachineRow>(earlier[job])) != MoveReason::balance)
      ++moves;
  }
  return moves;
}

/// The solver's bound on a goal, which it gave for the smaller problem. One that the reduction
/// dropped has the same value in the best plan as in this one.
Wide bound_on(Goal goal, Wide value, const Rulebook& rules, const Instance& instance,
              const Solution& solution) {
  const Reduction& reduction = instance.reduction;
  const auto place = std::ranges::find(reduction.goals, goal);
  if (place == reduction.goals.end()) return value;
  const auto index = static_cast<std::size_t>(place - reduction.goals.begin());
  const Wide claimed = index < solution.goal_bounds.size() ? solution.goal_bounds[index] : 0;
  const Wide bound = value_in_shop(instance, goal, std::max<Wide>(claimed, 0));
  return goal == Goal::moves ? std::max(bound, forced_moves(rules)) : bound;
}

}  // namespace

Standing verify(const Instance& instance, const Schedule& schedule, const Answer& answer) {
  const Rulebook rules = instance.rulebook();
  if (instance.shop.now) {
    check_kept_jobs(instance.shop, schedule.bookings(),
                    [&](Job, auto, const auto& fault) { reject_answer(*answer.solver, fault); });
  }
  const GoalValues values = check_schedule(rules, schedule, [&](const Violation& violation) {
    if (violation.row && instance.shop.had_begun(schedule.bookings()[*violation.row])) return;
    reject_answer(*answer.solver, violation.message);
  });
  const Solution& solution = answer.solution;
  const auto makespan = static_cast<Ticks>(values.of(Goal::makespan));
  require_sound_bound(answer, makespan);
  Standing standing{{},
                    makespan,
                    std::max({instance.bound.value, solution.lower_bound, instance.settled_end()}),
                    solution.stop_reason};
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

Wide value_in_shop(const Instance& instance, Goal goal, Wide value) {
  if (goal == Goal::makespan) return std::max<Wide>(value, instance.settled_end());
  if (is_weighted(goal)) value *= instance.reduction.weight_factor;
  if (goal != Goal::unplaced) return value + instance.settled_values.of(goal);
  const Rulebook rules = instance.rulebook();
  for (const Misfit& misfit : instance.misfits) value += rules.weight(misfit.job);
  return value;
}

void require_sound_bound(const Answer& answer, Ticks makespan) {
  if (answer.solution.lower_bound <= makespan) return;
  throw PluginError(fmt::format("{} claims a lower bound of {} ticks, above the makespan of {}",
                                answer.solver->title(), answer.solution.lower_bound, makespan));
}

}  // namespace eligo::host
