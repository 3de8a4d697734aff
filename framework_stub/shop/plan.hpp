#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/string_column.hpp"
#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// In the shop's ticks from its start. A planner's time may fall between ticks, or before 0.
using PlanTime = long double;

/// A schedule as its file has it. Nothing is judged: ids may be unknown or repeat, and a machine
/// may be empty.
struct Plan {
  StringColumn jobs;
  StringColumn machines;
  std::vector<std::optional<PlanTime>> starts;        ///< Empty if the file has no such column.
  std::vector<std::optional<PlanTime>> ends;          ///< Likewise.
  std::vector<std::optional<PlanTime>> setup_starts;  ///< Likewise, and in version 1.
  PlanTime tolerance = 0;  ///< Two times this close may differ only by the file's rounding.
  /// With the config's `now`: no row's `start_time` is its `start` after the shop's.
  bool has_other_start = false;
  UnusedColumns unused_columns;
  Location table;
  std::vector<std::uint32_t> lines;

  [[nodiscard]] std::size_t size() const { return jobs.size(); }
  [[nodiscard]] Location where(std::size_t row) const { return table.at(lines[row]); }
};

enum class PlanTimes { read, ignored };

/// Reads our JSON, CSV or xlsx, or any table with `job` and `machine`, and perhaps `setup_start`,
/// `start` and `end` as durations or clock times. Without a file, it reads the config's `plan`.
/// Throws BadInput.
Plan read_plan(const std::filesystem::path& file, const Shop& shop, const Config& config,
               Diagnostics& diagnostics, PlanTimes times = PlanTimes::read);

}  // namespace eligo::host
