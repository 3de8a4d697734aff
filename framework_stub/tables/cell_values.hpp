#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/tables/table.hpp"
#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

/// Reads a table's numbers and dates. What can be read in two ways is decided by the settings or
/// else by the table's other cells, which are only looked at if it comes to that.
class CellValues {
 public:
  explicit CellValues(const Table& table) : table_(table) {}

  /// Calls parse(mark), again with the table's mark if the text is ambiguous.
  template <class Parse>
  auto with_mark(std::string_view text, CellKind kind, Column column, Parse parse) {
    const auto parsed =
        parse(kind == CellKind::number ? DecimalMark::point : table_.settings().decimal_mark);
    return parsed.fault == Fault::ambiguous_mark ? parse(mark_for(text, column)) : parsed;
  }

  Parsed<Decimal> number(std::string_view text, CellKind kind, Column column) {
    return with_mark(text, kind, column,
                     [&](DecimalMark mark) { return parse_number(text, mark); });
  }

  Parsed<ClockTime> clock_time(std::string_view text);

 private:
  struct Evidence {
    bool point = false;
    bool comma = false;
    bool all_numbers = true;
  };

  DecimalMark mark_for(std::string_view text, Column column);
  void gather_marks();

  const Table& table_;
  std::vector<Evidence> marks_;  ///< By column, and last of all the columns of numbers.
  std::optional<DateOrder> date_order_;
};

/// Why `text` is not `expected` ("a duration such as 90"), and how to mend it.
std::string describe(Fault fault, std::string_view text, std::string_view expected);

}  // namespace eligo::host
