// The stages of `eligo verify`.
#pragma once

#include "framework_stub/schedule/plan_check.hpp"

namespace eligo::host {

struct Audit : PlanCheck {
  Ticks lower_bound = 0;  ///< The load bound of the jobs that some machine can take.
};

/// The result points into the shop and the plan.
Audit audit_plan(const Shop& shop, const Plan& plan);

}  // namespace eligo::host
