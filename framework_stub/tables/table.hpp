#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/locate.hpp"

namespace eligo::host {

using Column = std::size_t;

/// The one reader of jobs, machines, qualifications and schedules, in CSV, xlsx, JSON or YAML.
/// It reports faults to the Diagnostics, which must outlive it.
class Table {
 public:
  /// Throws BadInput if the file cannot be read, is past a limit, or lacks a required column.
  Table(const TableSource& source, const TableKind& kind, Diagnostics& diagnostics)
      : Table(locate_table(source, kind, diagnostics), source, kind, diagnostics) {}
  Table(FoundTable found, const TableSource& source, TableKind kind, Diagnostics& diagnostics);

  [[nodiscard]] const TableKind& kind() const { return kind_; }
  [[nodiscard]] const Header& header() const { return header_; }
  [[nodiscard]] std::optional<Column> column(std::string_view field) const;

  /// Those that have a header and are none of the fields.
  [[nodiscard]] const std::vector<Column>& other_columns() const { return other_columns_; }

  /// No fewer than there are rows.
  [[nodiscard]] std::size_t row_bound() const { return row_bound_; }

  /// Visits each row that holds data, with a cell for every column. Reports the malformed ones.
  void for_each_row(const std::function<void(const Row&)>& visit) const;

  /// The same rows, to look at ahead of time: nothing is reported.
  void scan(const std::function<void(const Row&)>& visit) const;

  /// Trimmed, and empty if there is no such column. Reports a cell that has no usable value.
  [[nodiscard]] std::string_view text(const Row& row, std::optional<Column> column) const {
    if (!column) return {};
    if (row.cells[*column].kind == CellKind::unusable) report_unusable(row, *column);
    return trim(row.cells[*column].text);
  }

  [[nodiscard]] const Location& where() const { return sheet_.where; }
  [[nodiscard]] Location where(std::uint32_t line, Column column) const {
    return where().at(line, header_.names[column]);
  }
  [[nodiscard]] Location where(const Row& row, Column column) const {
    return where(row.cells[column].line, column);
  }

  /// The visible sheets of its workbook, if it is in one.
  [[nodiscard]] const std::vector<std::string>& sheets() const { return sheet_.book; }

  /// Zero unless the table is separated text.
  [[nodiscard]] char separator() const { return sheet_.separator; }
  /// Whether it is entries in the config or in JSON, which have no titles and no totals.
  [[nodiscard]] bool is_inline() const { return is_inline_; }
  /// Of plain numbers, if the file names one.
  [[nodiscard]] std::optional<TimeUnit> time_unit() const { return sheet_.time_unit; }
  [[nodiscard]] const ReadSettings& settings() const { return settings_; }
  [[nodiscard]] Diagnostics& diagnostics() const { return diagnostics_; }

 private:
  void check_fields(const TableSource& source);
  void report_missing(const Field& field, const TableSource& source) const;
  void check_size();
  void warn_of_rows_above() const;
  [[nodiscard]] std::unique_ptr<RowReader> rows_below_header() const;
  [[nodiscard]] bool holds_data(const Row& row) const;
  [[nodiscard]] bool check_shape(const Row& row) const;
  void fill_row(Row& row) const;
  void warn_of_swallowed_rows(const Row& row) const;
  void report_unusable(const Row& row, Column column) const;

  Sheet sheet_;
  Header header_;
  TableKind kind_;
  ReadSettings settings_;
  bool is_inline_;
  Diagnostics& diagnostics_;
  std::vector<bool> is_field_;
  std::vector<Column> other_columns_;
  std::vector<Column> unnamed_columns_;
  std::size_t named_width_ = 0;  ///< Up to the last column that has a header.
  std::size_t row_bound_ = 0;
};

/// A setting as a table, so that it is read like a cell under that header.
Table one_cell_table(std::string_view header, const Located<std::string>& text,
                     const ReadSettings& settings, Diagnostics& diagnostics);

}  // namespace eligo::host
