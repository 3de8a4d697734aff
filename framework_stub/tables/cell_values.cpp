#include "framework_stub/tables/cell_values.hpp"

#include <set>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

/// "1,5" of "1,5 h".
std::string_view without_unit(std::string_view text) {
  const std::size_t end = text.find_last_of("0123456789") + 1;
  return parse_time_unit(text.substr(end)) ? text.substr(0, end) : text;
}

}  // namespace

LabelledNumber::LabelledNumber(std::string_view text) : number(take_prefix(text, "-") ? "-" : "") {
  label = take_while(text, [](char c) { return !is_digit(c); });
  double ignored = 0;
  const char* const end = std::from_chars(text.data(), text.data() + text.size(), ignored).ptr;
  number.append(text.data(), end);
  label.append(" ").append(end, text.data() + text.size());
}

void CellValues::gather_marks() {
  marks_.resize(table_.header().names.size() + 1);
  table_.scan([&](const Row& row) {
    for (Column column = 0; column < row.cells.size(); ++column) {
      if (row.cells[column].kind != CellKind::text || row.cells[column].blank()) continue;
      const std::string_view text = without_unit(trim(row.cells[column].text));
      const DecimalMark mark = evident_mark(text);
      marks_[column].point |= mark == DecimalMark::point;
      marks_[column].comma |= mark == DecimalMark::comma;
      marks_[column].all_numbers &= bool{parse_number(text, DecimalMark::point)};
    }
  });
  // Ids such as 1.2 and lists such as 1,2 are fields, and prove nothing.
  std::vector<Column> telling = table_.other_columns();
  for (const Field& field : table_.kind().fields) {
    const auto column = table_.column(field.name);
    if (column && is_one_of(field.name, {"quantity", "per_unit", "setup", "weight", "speed"}))
      telling.push_back(*column);
  }
  for (const Column column : telling) {
    if (!marks_[column].all_numbers) continue;
    marks_.back().point |= marks_[column].point;
    marks_.back().comma |= marks_[column].comma;
  }
}

DecimalMark CellValues::mark_for(std::string_view text, Column column) {
  if (marks_.empty()) gather_marks();
  for (const Evidence& evidence : {marks_[column], marks_.back()}) {
    if (evidence.point && evidence.comma) return DecimalMark::unknown;
    if (evidence.point || evidence.comma)
      return evidence.point ? DecimalMark::point : DecimalMark::comma;
  }
  // Where the comma is the decimal mark, programs do not separate cells with it.
  const bool point_is_usual = table_.separator() == ',' || table_.is_inline();
  return point_is_usual && text.find(',') == text.npos ? DecimalMark::point : DecimalMark::unknown;
}

Parsed<ClockTime> CellValues::clock_time(std::string_view text) {
  const auto time = parse_clock_time(text, table_.settings().date_order);
  if (time.fault != Fault::ambiguous_date) return time;
  if (!date_order_) {
    std::set<DateOrder> shown;
    table_.scan([&](const Row& row) {
      for (const Cell& cell : row.cells) shown.insert(evident_order(cell.text));
    });
    shown.erase(DateOrder::unknown);
    date_order_ = shown.size() == 1 ? *shown.begin() : DateOrder::unknown;
  }
  return parse_clock_time(text, *date_order_);
}

std::string describe(Fault fault, std::string_view text, std::string_view expected) {
  switch (fault) {
    case Fault::negative: return quote(text) + " is negative; it must be zero or more";
    case Fault::too_large:
      return quote(text) + " is too large: the limit is 10^18 of its last decimal";
    case Fault::ambiguous_mark:
      return quote(text) +
             " may have decimals or thousands, and the other cells do not settle it; set "
             "`decimal_mark: point` or `decimal_mark: comma` (--decimal-mark)";
    case Fault::ambiguous_date:
      return quote(text) +
             " does not show which is the day and which the month; write it as YYYY-MM-DD, or set "
             "`date_order: dmy` or `date_order: mdy` (--date-order)";
    case Fault::unknown_label:
      return "the cell's format shows it as " + quote(text) +
             ", which has no unit of time; format it as a plain number, or with s, min, h or d";
    default: return fmt::format("{} is not {}", quote(text), expected);
  }
}

}  // namespace eligo::host
