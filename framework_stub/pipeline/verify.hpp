// What the host makes of a solver's schedule and claims.
#pragma once

#include <algorithm>
#include <vector>

#include "framework_stub/pipeline/solve.hpp"
#include "framework_stub/schedule/goal_values.hpp"

namespace eligo::host {

/// In ticks, in the rules' weights, or in their product.
struct GoalStanding {
  Goal goal = Goal::makespan;
  Wide value = 0;
  Wide lower_bound = 0;  ///< Among the plans that are at least as good on the earlier goals.

  [[nodiscard]] bool optimal() const { return value == lower_bound; }
};

/// How good a checked schedule is.
struct Standing {
  std::vector<GoalStanding> goals;  ///< All of the shop's, in order.
  Ticks makespan = 0;
  Ticks lower_bound = 0;  ///< Of the makespan: the larger of the load bound and the solver's claim.
  StopReason stop_reason = StopReason::finished;

  [[nodiscard]] bool optimal() const { return std::ranges::all_of(goals, &GoalStanding::optimal); }
};

/// Throws a PluginError that names the library if the schedule breaks a rule, or a bound lies above
/// its value.
Standing verify(const Instance& instance, const Schedule& schedule, const Answer& answer);

/// Throws that error for the answer's bound on the makespan.
void require_sound_bound(const Answer& answer, Ticks makespan);

/// What a value or a bound of the instance's problem comes to in its shop.
Wide value_in_shop(const Instance& instance, Goal goal, Wide value);

}  // namespace eligo::host
