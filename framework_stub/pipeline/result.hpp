#pragma once

#include <optional>
#include <string>

#include "framework_stub/base/timings.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/verify.hpp"
#include "framework_stub/replan/changes.hpp"
#include "framework_stub/schedule/schedule.hpp"

namespace eligo::host {

/// A schedule that the host has checked.
struct Solved {
  Schedule schedule;
  Standing standing;
  Timings timings{};
};

/// A solver that could not take the input.
struct Refusal {
  std::string solver;
  std::string reason;
};

/// All that a run has to publish.
struct Result : Solved {
  const Instance& instance;
  std::string solver;                ///< The one that ran.
  std::optional<Refusal> refusal{};  ///< Of the solver that was asked for, if the fallback ran.
  std::optional<Changes> changes{};  ///< Against the earlier plan, if there was one.
};

}  // namespace eligo::host
