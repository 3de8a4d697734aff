// A plan from a file, ours or a planner's, put to the checker.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "framework_stub/schedule/checker.hpp"
#include "framework_stub/shop/plan.hpp"

namespace eligo::host {

struct PlanCheck {
  std::vector<Violation> violations;  ///< In the plan's order, then the jobs that it lacks.
  std::vector<Violation> past;        ///< Those that had happened by the shop's `now`, and stand.
  std::vector<Slot> slots;            ///< Of version 2, each with its setup_start.
  GoalValues goals;
  PlanTime makespan = 0;  ///< With the idle time that the plan's own times leave.
  std::size_t placed_rows = 0;
  /// Of version 1: if each machine ran its jobs back to back.
  std::optional<Ticks> packed_makespan;
};

/// One of those slots, on the nearest ticks from 0 on.
Booking booking_in(const Slot& slot);

/// Gives a job the earliest times after those that it was called with before, if there are any. The
/// machine is eligible, and no job comes twice.
using PlaceNext = std::function<std::optional<Booking>(Job, MachineRow)>;

/// `place_next` times a version 2 plan that has no times. The result points into the shop and the
/// plan.
PlanCheck check_plan(const Rulebook& rules, const Plan& plan, const PlaceNext& place_next);

}  // namespace eligo::host
