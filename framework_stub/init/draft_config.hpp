// `eligo init`: from a planner's own files to a first config.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/table_source.hpp"
#include "framework_stub/values/clock_time.hpp"

namespace eligo::host {

struct Exports {
  std::vector<std::filesystem::path> files;  ///< Workbooks, or tables that are named like a sheet.
  std::filesystem::path jobs{};              ///< Empty if it is among those.
  std::filesystem::path machines{};          ///< Likewise. May be a count of equal machines.
  std::string start{};                       ///< Empty to have it guessed.
  ReadSettings settings{};
};

/// The text of a config that will be saved as `file`, or if that is empty in the current folder.
/// It is tried out, and whatever keeps it from running is a warning. Throws BadInput if the files
/// are no tables.
std::string draft_config(const Exports& exports, const std::filesystem::path& file, ClockTime now,
                         Diagnostics& diagnostics);

}  // namespace eligo::host
