#pragma once

#include <span>
#include <string>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/pipeline/solve.hpp"

namespace eligo::host {

/// A shop has no plan, or the solver found none.
struct NoPlan : CannotSchedule {
  NoPlan(const std::string& message, bool is_proved) : CannotSchedule(message), proved(is_proved) {}

  bool proved;
};

/// Throws NoPlan if the load bound lies past the end of the calendars or of the machines.
void refuse_overload(const Instance& instance);

/// Throws NoPlan if the answer says that there is none, and a PluginError if it also has one.
void require_plan(const Instance& instance, const Answer& answer);

}  // namespace eligo::host
