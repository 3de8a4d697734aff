#include "framework_stub/schedule/goal_values.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"

namespace eligo::host {

namespace {

Ticks whole_ticks(PlanTime time) {
  return std::llround(std::clamp<PlanTime>(time, -4 * max_ticks, 4 * max_ticks));
}

}  // namespace

void GoalValues::place(const Rulebook& rules, Job job, MachineRow machine, Ticks setup,
                       PlanTime end, PlanTime tolerance) {
  makespan_ = std::max(makespan_, end);
  for (const Goal goal : rules.shop().rules.goals) {
    const bool late = rules.due(job) != never && end > rules.due(job) + tolerance;
    PlanTime amount = 0;
    switch (goal) {
      case Goal::unplaced:
      case Goal::makespan: continue;
      case Goal::tardiness: amount = late ? end - rules.due(job) : 0; break;
      case Goal::late_jobs: amount = late ? 1 : 0; break;
      case Goal::flow_time: amount = end - rules.release(job); break;
      case Goal::setup_time: amount = setup; break;
      case Goal::preference: amount = rules.prefers(job, machine) ? 0 : 1; break;
      case Goal::moves: amount = rules.moves(job, machine) ? 1 : 0; break;
    }
    add(goal, is_weighted(goal) ? rules.weight(job) : 1, amount);
  }
}

void GoalValues::leave_out(const Rulebook& rules, Job job) {
  add(Goal::unplaced, rules.weight(job), 1);
}

Wide GoalValues::of(Goal goal) const { return sum_of(goal).whole; }

PlanTime GoalValues::remainder_of(Goal goal) const { return sum_of(goal).remainder; }

void GoalValues::add(Goal goal, std::int64_t weight, PlanTime amount) {
  Sum& sum = sums_[static_cast<std::size_t>(goal)];
  const Ticks whole = whole_ticks(amount);
  sum.remainder += weight * (amount - whole);
  if (__builtin_add_overflow(sum.whole, Wide{weight} * whole, &sum.whole)) {
    throw BadInput(fmt::format("the {} is too large to count; use smaller or rounder weights",
                               goal_name(goal)));
  }
}

GoalValues::Sum GoalValues::sum_of(Goal goal) const {
  if (goal != Goal::makespan) return sums_[static_cast<std::size_t>(goal)];
  return {whole_ticks(makespan_), makespan_ - whole_ticks(makespan_)};
}

std::optional<double> relative_gap(long double value, long double lower_bound) {
  if (value == lower_bound) return 0;
  if (value < lower_bound || lower_bound == 0) return std::nullopt;
  return static_cast<double>((value - lower_bound) / lower_bound);
}

}  // namespace eligo::host
