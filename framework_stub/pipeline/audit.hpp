// The check of a plan from a file, ours or a planner's.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/shop/plan.hpp"
#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

struct Violation {
  std::string_view kind;           ///< Such as "overlap". docs/commands.md lists them.
  std::optional<std::size_t> row;  ///< Of the plan. A job that is missing may have none.
  std::string_view job;
  std::string_view machine;
  std::string message;  ///< Safe to print.
};

struct Audit {
  std::vector<Violation> violations;  ///< In the plan's order, then the jobs that it lacks.
  PlanTime makespan = 0;              ///< With the idle time that the plan's own times leave.
  Ticks packed_makespan = 0;          ///< If each machine ran its jobs back to back.
  Ticks lower_bound = 0;              ///< Of the jobs that some machine can take.
};

/// The result points into the shop and the plan.
Audit audit_plan(const Shop& shop, const Plan& plan);

/// A decimal in the shop's unit, valid in JSON.
std::string format_plan_time(const TimeScale& scale, PlanTime time);

}  // namespace eligo::host
