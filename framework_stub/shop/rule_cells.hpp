// The kinds of cell that the tables of version 2 share. A field without a column, an empty cell and
// a dash give nothing. So does a cell that cannot be read, which is reported.
#pragma once

#include <optional>
#include <string_view>

#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/tables/time_column.hpp"

namespace eligo::host {

bool is_unset(const Row& row, std::optional<Column> column);

/// Trimmed, and empty if the cell is unset.
std::string_view name_in(const Table& table, const Row& row, std::optional<Column> column);

/// A column of times. Each that it gives is a whole number of the shop's ticks.
class TimeField {
 public:
  TimeField(const Table& table, CellValues& values, ShopDraft& draft, std::string_view field)
      : TimeField(table, values, draft, table.column(field), std::nullopt) {}

  /// `heading` is where to look for a unit, if not in the column's own header.
  TimeField(const Table& table, CellValues& values, ShopDraft& draft, std::optional<Column> column,
            std::optional<std::string_view> heading);

  [[nodiscard]] std::optional<Column> column() const { return column_; }

  std::optional<Fraction> length(const Row& row) { return admitted(row, rate(row)); }

  /// A length that only counts once it is multiplied, and so need not be whole.
  std::optional<Fraction> rate(const Row& row);

  /// From the start. A date alone is the beginning of that day, or for a limit its end.
  std::optional<Fraction> moment(const Row& row) { return admitted(row, read_moment(row, 0)); }
  std::optional<Fraction> limit(const Row& row) { return admitted(row, read_moment(row, 1)); }

  /// After the last row: reports a column that looks like dates which have lost their format.
  void finish() const;

 private:
  std::optional<Fraction> read_moment(const Row& row, std::int64_t days_after_date);
  std::optional<Fraction> admitted(const Row& row, std::optional<Fraction> time);
  void watch_for_lost_dates(const Row& row, std::string_view text);

  const Table& table_;
  ShopDraft& draft_;
  std::optional<Column> column_;
  std::optional<TimeColumn> times_;
  std::optional<Located<std::string>> first_lost_date_;
  bool has_other_numbers_ = false;
};

/// A column of numbers of zero or more, such as weights. 80% is 0.8, as is 80 under "Speed (%)".
class AmountField {
 public:
  /// `expected` reads "a weight, such as 2 or 0.5".
  AmountField(const Table& table, CellValues& values, std::string_view field,
              std::string_view expected);

  [[nodiscard]] std::optional<Column> column() const { return column_; }

  std::optional<Fraction> read(const Row& row);

  /// Reports the cell, which is a number, but not the one that is expected.
  void refuse(const Row& row) const { report(row, Fault::malformed); }

 private:
  void report(const Row& row, Fault fault) const;

  const Table& table_;
  CellValues& values_;
  std::optional<Column> column_;
  std::string_view expected_;
  bool in_percent_ = false;
};

}  // namespace eligo::host
