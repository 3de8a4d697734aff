#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/tables/table.hpp"
#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

/// The parts of a CellKind::labelled text: "-ca. 1.5 h" is -1.5 with the label "ca.  h".
struct LabelledNumber {
  explicit LabelledNumber(std::string_view text);

  std::string number;
  std::string label;
};

/// Reads a table's numbers and dates. What can be read in two ways is decided by the settings or
/// else by the table's other cells, which are only looked at if it comes to that.
class CellValues {
 public:
  explicit CellValues(const Table& table) : table_(table) {}

  /// Calls parse(mark), again with the table's mark if the text is ambiguous.
  template <class Parse>
  auto with_mark(std::string_view text, CellKind kind, Column column, Parse parse) {
    const bool stored_as_number = kind != CellKind::text && kind != CellKind::unusable;
    const auto parsed =
        parse(stored_as_number ? DecimalMark::point : table_.settings().decimal_mark);
    return parsed.fault == Fault::ambiguous_mark ? parse(mark_for(text, column)) : parsed;
  }

  Parsed<Decimal> number(std::string_view text, CellKind kind, Column column) {
    if (kind == CellKind::labelled)
      return parse_number(LabelledNumber(text).number, DecimalMark::point);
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
