#pragma once

#include <memory>
#include <optional>
#include <string>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/grid.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

struct JsonPlan {
  std::shared_ptr<const Grid> rows;  ///< Under the header job, machine, start, end.
  std::optional<TimeUnit> unit;
};

/// The `assignments` and `time_unit` of a result. Numbers stay as written. Throws BadInput.
JsonPlan read_json_plan(std::string text, const Location& file, Diagnostics& diagnostics);

}  // namespace eligo::host
