// How a file writes what cannot always be told from the value alone.
#pragma once

#include <optional>
#include <string_view>

namespace eligo::host {

enum class DecimalMark { unknown, point, comma };
enum class DateOrder { unknown, day_first, month_first };

/// Takes "point" or ".", and "comma" or ",".
inline std::optional<DecimalMark> parse_decimal_mark(std::string_view word) {
  if (word == "point" || word == ".") return DecimalMark::point;
  if (word == "comma" || word == ",") return DecimalMark::comma;
  return std::nullopt;
}

/// Takes "dmy" and "mdy".
inline std::optional<DateOrder> parse_date_order(std::string_view word) {
  if (word == "dmy") return DateOrder::day_first;
  if (word == "mdy") return DateOrder::month_first;
  return std::nullopt;
}

}  // namespace eligo::host
