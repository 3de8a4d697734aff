// The stages in order. They print nothing and keep no state, so several threads may run them at
// once, even on one instance. Only a Request, with its catalog and diagnostics, is for one thread.
#pragma once

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/request.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// The stages before solving, with the earlier plan if the config's `plan` is given. Throws
/// BadInput, or CannotSchedule if there can be no plan.
Instance prepare(const Config& config, Diagnostics& diagnostics);

/// Likewise, for a shop that is read already.
Instance prepare(Shop shop, Gaps gaps = Gaps::open);

/// The stages from solving on. Throws CannotSchedule or a PluginError.
Result make_plan(const Instance& instance, const Request& request, const Monitor& monitor = {});

/// Likewise with one solver, which may also throw Unsuitable.
Solved solve(const Instance& instance, const Method& method, const Monitor& monitor = {});

/// The stages after solving.
Solved conclude(const Instance& instance, Answer answer);

/// All stages for a changed copy of a shop. The solver may start from `hint`, a schedule of a shop
/// with the same jobs and no more machines.
Solved solve_shop(Shop shop, const Method& method, const Schedule* hint = nullptr,
                  const Monitor& monitor = {});

}  // namespace eligo::host
