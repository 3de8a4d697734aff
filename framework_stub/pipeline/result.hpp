#pragma once

#include <optional>
#include <string>

#include "framework_stub/base/timings.hpp"
#include "framework_stub/pipeline/changes.hpp"
#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/verify.hpp"

namespace eligo::host {

/// A solver that could not take the input.
struct Refusal {
  std::string solver;
  std::string reason;
};

/// All that a run has to publish.
struct Result {
  const Instance& instance;
  std::string solver;              ///< The one that ran.
  std::optional<Refusal> refusal;  ///< Of the solver that was asked for, if the fallback ran.
  Verified schedule;
  Dispatch dispatch;
  std::optional<Changes> changes;  ///< Against the earlier plan, if there was one.
  Timings timings;
};

}  // namespace eligo::host
