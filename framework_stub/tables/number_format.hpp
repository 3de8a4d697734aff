// A worksheet stores dates, times and ids such as 007 as numbers. Only the format tells them apart.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/tables/format_code.hpp"
#include "framework_stub/tables/row.hpp"

namespace eligo::host {

class NumberFormat {
 public:
  /// From a code such as "yyyy-mm-dd", "[h]:mm" or "000".
  explicit NumberFormat(std::string_view code);

  /// What the spreadsheet shows, as our parsers read it, and without its rounding: numbers keep 15
  /// digits, and times their milliseconds. The cell's text may lie in `buffer`.
  Cell show(double value, bool dates_from_1904, std::string& buffer) const;
  Cell show(std::string_view text, std::string& buffer) const;

  [[nodiscard]] bool shows_time(double value) const { return section_for(value).is_time(); }

 private:
  [[nodiscard]] const FormatSection& section_for(double value) const;

  std::vector<FormatSection> sections_;
  std::string text_layout_;  ///< Empty where text is shown as it is.
};

/// The number of days that stands for a cell of type "d", which holds ISO 8601.
std::optional<double> serial_of_iso_time(std::string_view text, bool dates_from_1904);

}  // namespace eligo::host
