#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <nanobind/nanobind.h>

#include "framework_stub/base/string_column.hpp"
#include "framework_stub/tables/stored_rows.hpp"

namespace eligo::host::python {

namespace nb = nanobind;

/// A table from Python, copied column by column, so that it can be read without the GIL. Its rows
/// count from 1, and its columns must be equally long. Adding a column throws BadInput if a cell is
/// no valid text.
class GivenTable final : public StoredRows {
 public:
  GivenTable(std::string name, std::string_view time_unit);

  /// Any value but None and a plain str, int or float goes through `cell`, which returns its text
  /// and CellKind.
  void add_objects(std::string_view header, const nb::list& values, const nb::callable& cell);

  /// `capsule` holds an Arrow stream of strings or of 64-bit integers.
  void add_arrow(std::string_view header, const nb::capsule& capsule);

  [[nodiscard]] const Location& where() const override { return where_; }
  [[nodiscard]] std::size_t row_count() const override;
  [[nodiscard]] std::unique_ptr<RowReader> rows() const override;
  [[nodiscard]] std::optional<TimeUnit> time_unit() const override { return time_unit_; }

 private:
  class Reader;

  /// The header is its first cell.
  struct Cells {
    StringColumn texts;
    std::vector<CellKind> kinds;
  };

  void begin_column(std::string_view header, std::size_t rows);
  void add(std::string_view text, CellKind kind);
  void add_text(nb::handle text, CellKind kind);
  template <class Number>
  void add_number(Number number);
  [[noreturn]] void refuse_cell(std::string_view fault) const;

  Location where_;
  std::optional<TimeUnit> time_unit_;
  std::vector<Cells> columns_;
};

}  // namespace eligo::host::python
