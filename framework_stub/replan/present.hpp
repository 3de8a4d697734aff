// The moment at which a plan is looked at, for a replan and for `eligo verify --now`.
#pragma once

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/shop/plan.hpp"

namespace eligo::host {

/// Reads the config's plan, and gives the shop the config's `now` and `freeze`, if it has them. The
/// shop then also gets ticks that are fine enough for these and the plan's times, and as machines
/// that are down, those that it no longer lists but on which a job had ended. Throws BadInput.
Plan read_plan_and_present(const Config& config, Shop& shop, Diagnostics& diagnostics,
                           PlanTimes times = PlanTimes::read);

}  // namespace eligo::host
