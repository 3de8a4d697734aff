#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <eligo/machine_sets.hpp>

#include "framework_stub/base/location.hpp"
#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

/// The `times` table, which is read before the jobs: a row for each job or family that it names.
struct RunTimes {
  using RowId = std::uint32_t;

  struct Entry {
    RowId row;
    Machine machine;
    std::uint32_t line;
    Fraction time;
  };

  /// What a job takes from the table.
  struct Use {
    std::optional<RowId> row{};
    Fraction quantity{1, 1};
  };

  static std::string job_key(std::string_view id) { return std::string("j").append(id); }
  static std::string family_key(std::string_view name) { return "f" + fold(name); }

  Location table;
  StringIndex keys;                  ///< Numbered as the rows.
  std::vector<std::uint32_t> lines;  ///< The first of each row.
  std::vector<Entry> entries;        ///< Ascending by row and machine.
  MachineSets sets;                  ///< Without repeats.
  std::vector<SetId> set_of_row;     ///< The machines on which the row has a time.
  std::vector<Use> uses;             ///< Of each job, if the table has rows.
};

}  // namespace eligo::host
