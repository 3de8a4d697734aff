// The stages in order. They print nothing and keep no state, so several threads may run them at
// once, even on one instance. Only a Request, with its catalog and diagnostics, is for one thread.
#pragma once

#include <optional>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/request.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// The stages before solving. Throws BadInput, or CannotSchedule if there can be no plan.
Instance prepare(const Config& config, Diagnostics& diagnostics);

/// Likewise, for a shop that is read already.
Instance prepare(Shop shop);

/// The stages from solving on. `earlier` is the plan to stay close to, if any. Throws
/// CannotSchedule or a PluginError.
Result make_plan(const Instance& instance, const Request& request,
                 std::optional<EarlierPlan> earlier, const Monitor& monitor = {});

/// Likewise with one solver, which may also throw Unsuitable.
Solved solve(const Instance& instance, const Method& method, const EarlierPlan* earlier,
             const Monitor& monitor = {});

/// All stages for a changed copy of a shop. The solver may start from `hint`, a schedule of a shop
/// with the same jobs and no more machines.
Solved solve_shop(Shop shop, const Method& method, const Schedule* hint = nullptr,
                  const Monitor& monitor = {});

}  // namespace eligo::host
