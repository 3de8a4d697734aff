#pragma once

#include <array>
#include <optional>

#include "framework_stub/config/goal_names.hpp"
#include "framework_stub/schedule/rulebook.hpp"
#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

/// Whether a goal's value counts ticks, and whether it counts the rules' integer weights.
constexpr bool is_timed(Goal goal) {
  return goal == Goal::makespan || goal == Goal::tardiness || goal == Goal::flow_time ||
         goal == Goal::setup_time;
}
constexpr bool is_weighted(Goal goal) {
  return goal == Goal::unplaced || goal == Goal::tardiness || goal == Goal::late_jobs ||
         goal == Goal::flow_time;
}

/// Sums up the shop's goals job by job, and the makespan in any case. Throws BadInput if a sum
/// passes 127 bits.
class GoalValues {
 public:
  GoalValues() = default;

  /// Settled work that is not among the shop's jobs may count towards the makespan.
  explicit GoalValues(const Shop& shop)
      : makespan_(shop.rules.least_makespan.empty() ? 0 : shop.rules.least_makespan.front()) {}

  void place(const Rulebook& rules, Job job, MachineRow machine, Ticks setup, PlanTime end,
             PlanTime tolerance);
  void leave_out(const Rulebook& rules, Job job);

  [[nodiscard]] PlanTime makespan() const { return makespan_; }

  /// Exact, if every job ends on a tick.
  [[nodiscard]] Wide of(Goal goal) const;

  /// What a planner's ends between ticks add to that.
  [[nodiscard]] PlanTime remainder_of(Goal goal) const;

 private:
  struct Sum {
    Wide whole = 0;
    PlanTime remainder = 0;
  };

  void add(Goal goal, std::int64_t weight, PlanTime amount);
  [[nodiscard]] Sum sum_of(Goal goal) const;

  std::array<Sum, goal_names.size()> sums_{};
  PlanTime makespan_ = 0;
};

/// The share by which a value lies above a bound, where there is one: 0.02 is 2%.
std::optional<double> relative_gap(long double value, long double lower_bound);

}  // namespace eligo::host
