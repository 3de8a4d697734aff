// A worksheet stores dates, times and ids such as 007 as numbers. Only the format tells them apart.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "framework_stub/tables/row.hpp"

namespace eligo::host {

struct NumberFormat {
  enum class Kind { number, date, time_of_day, elapsed };

  Kind kind = Kind::number;
  std::size_t least_digits = 0;

  /// The formats that ECMA-376 gives a number instead of a code.
  static NumberFormat built_in(std::uint32_t id);

  /// From a code such as "yyyy-mm-dd", "[h]:mm" or "000".
  static NumberFormat from_code(std::string_view code);

  /// Sets `text` to the value as our parsers read it. Numbers keep the 15 digits that a spreadsheet
  /// shows, and times their milliseconds.
  CellKind show(double value, bool dates_from_1904, std::string& text) const;
};

}  // namespace eligo::host
