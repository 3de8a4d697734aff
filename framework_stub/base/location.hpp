#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace eligo::host {

/// A place in the user's files. Any part may be missing.
struct Location {
  std::string file{};
  std::uint32_t line = 0;  ///< From 1. In a workbook, the row.
  std::string sheet{};     ///< Without a file, the name of a table in a program's memory.
  std::string column{};    ///< Its header.

  [[nodiscard]] bool in_memory() const { return file.empty() && !sheet.empty(); }

  [[nodiscard]] Location at(std::uint32_t other_line, std::string_view other_column = {}) const {
    return {file, other_line, sheet, std::string(other_column)};
  }
};

/// "lots.csv:12, column 'Test Time'", or "shop.xlsx, sheet 'Lots', row 12, column 'Test Time'".
std::string to_string(const Location& where);

/// "PLACE: MESSAGE", or the message alone where there is no place.
std::string located(const Location& where, std::string_view message);

/// A value, and where the user wrote it.
template <class Value>
struct Located {
  Value value{};
  Location where{};
};

}  // namespace eligo::host
