#pragma once

#include <functional>
#include <optional>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/request.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// The stages before solving.
Instance prepare(const Config& config, Diagnostics& diagnostics);

/// The stages from solving on. `earlier` is the plan to stay close to, if any.
void schedule(const Instance& instance, const Request& request, std::optional<EarlierPlan> earlier,
              const std::function<void(const Result&)>& publish);

}  // namespace eligo::host
