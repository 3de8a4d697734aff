#include "framework_stub/shop/rule_cells.hpp"

#include <cmath>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/arithmetic.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {

bool is_unset(const Row& row, std::optional<Column> column) {
  if (!column) return true;
  const std::string_view text = trim(row.cells[*column].text);
  return text.empty() || text == "-" || text == "–";
}

std::string_view name_in(const Table& table, const Row& row, std::optional<Column> column) {
  return is_unset(row, column) ? std::string_view() : table.text(row, column);
}

TimeField::TimeField(const Table& table, CellValues& values, ShopDraft& draft,
                     std::optional<Column> column, std::optional<std::string_view> heading)
    : table_(table), draft_(draft), column_(column) {
  if (column) times_.emplace(table, values, *column, draft.shop.scale.unit, heading);
}

std::optional<Fraction> TimeField::rate(const Row& row) {
  return is_unset(row, column_) ? std::nullopt : times_->duration(row);
}

std::optional<Fraction> TimeField::read_moment(const Row& row, std::int64_t days_after_date) {
  if (is_unset(row, column_)) return std::nullopt;
  const std::string_view text = trim(row.cells[*column_].text);
  const std::size_t clock_times = times_->clock_times();
  const auto time = times_->moment(row, draft_.shop.start);
  if (!time) return std::nullopt;
  if (times_->clock_times() == clock_times) {
    watch_for_lost_dates(row, text);
  } else if (days_after_date > 0 && is_date_alone(text)) {
    return sum(*time, *ratio(days_after_date * seconds_in_day, seconds_in(draft_.shop.scale.unit)));
  }
  return time;
}

/// A date that has lost its format in a spreadsheet is a count of days, such as 46083.25. Any one
/// such number may be a duration, but hardly all the numbers of a column.
void TimeField::watch_for_lost_dates(const Row& row, std::string_view text) {
  if (has_other_numbers_) return;
  const auto number = parse_number(text, DecimalMark::point);
  if (!number) return;
  const double day = number.value.to_double() - serial_of_1970;
  const auto& start = draft_.shop.start;
  const bool is_near =
      start && start->has_date
          ? std::abs(day - static_cast<double>(start->seconds) / seconds_in_day) < 400
          : day > 50 * 365 && day < 70 * 365;
  has_other_numbers_ = !is_near || !split_note(table_.header().names[*column_]).note.empty();
  if (!first_lost_date_) first_lost_date_ = {std::string(text), table_.where(row, *column_)};
}

void TimeField::finish() const {
  if (has_other_numbers_ || !first_lost_date_) return;
  const auto& [text, where] = *first_lost_date_;
  const std::string message = quote(text) +
                              " looks like a date that has lost its format; write it as in "
                              "2026-03-02, or give a duration its unit";
  const bool is_likely = draft_.shop.start && !table_.is_inline();
  is_likely ? table_.diagnostics().error(where, message)
            : table_.diagnostics().warn(where, message);
}

std::optional<Fraction> TimeField::admitted(const Row& row, std::optional<Fraction> time) {
  if (time && !draft_.times.admit(*time)) {
    table_.diagnostics().fail(table_.where(row, *column_),
                              too_much_time(table_.text(row, column_)));
  }
  return time;
}

AmountField::AmountField(const Table& table, CellValues& values, std::string_view field,
                         std::string_view expected)
    : table_(table), values_(values), column_(table.column(field)), expected_(expected) {
  in_percent_ = column_ && table.header().names[*column_].find('%') != std::string::npos;
}

std::optional<Fraction> AmountField::read(const Row& row) {
  if (is_unset(row, column_)) return std::nullopt;
  std::string_view text = table_.text(row, column_);
  const CellKind kind = row.cells[*column_].kind;
  if (kind == CellKind::unusable) return std::nullopt;
  const bool percent = (in_percent_ && kind != CellKind::percent) || text.ends_with('%');
  if (text.ends_with('%')) text = trim(text.substr(0, text.size() - 1));
  if (const auto whole = parse_plain<std::uint32_t>(text); whole && !percent)
    return Fraction{*whole, 1};
  auto [number, fault] = values_.number(text, kind, *column_);
  if (fault == Fault::none && number.digits < 0) fault = Fault::negative;
  if (fault == Fault::none) {
    if (const auto amount = to_fraction({number.digits, number.exponent - (percent ? 2 : 0)}))
      return amount;
    fault = Fault::too_large;
  }
  report(row, fault);
  return std::nullopt;
}

void AmountField::report(const Row& row, Fault fault) const {
  table_.diagnostics().error(table_.where(row, *column_),
                             describe(fault, trim(row.cells[*column_].text), expected_));
}

}  // namespace eligo::host
