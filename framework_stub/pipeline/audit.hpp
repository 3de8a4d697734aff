// The stages of `eligo verify`.
#pragma once

#include "framework_stub/schedule/plan_check.hpp"

namespace eligo::host {

struct Audit : PlanCheck {
  Ticks lower_bound = 0;  ///< The load bound of the jobs that some machine can take.
};

/// The result points into the shop and the plan.
Audit audit_plan(const Shop& shop, const Plan& plan);

/// Reads the plan that the one to verify replaces. The audit then counts the moves, and holds the
/// plan to the jobs that a replan keeps.
void audit_against(const std::filesystem::path& earlier, Config config, Shop& shop,
                   Diagnostics& diagnostics);

}  // namespace eligo::host
