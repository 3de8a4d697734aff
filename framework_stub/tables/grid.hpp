#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "framework_stub/base/location.hpp"
#include "framework_stub/base/string_column.hpp"
#include "framework_stub/tables/stored_rows.hpp"

namespace eligo::host {

/// The cells of a worksheet, or of a list in YAML or JSON. Empty cells take no room.
class Grid final : public StoredRows {
 public:
  /// A cell that reaches over several rows or columns.
  struct Merge {
    std::uint32_t column;
    std::uint32_t last_column;
    std::uint32_t first_line;
    std::uint32_t last_line;
  };

  explicit Grid(Location where) : where_(std::move(where)) {}

  void start_row(std::uint32_t line);

  /// To the last row, in any order of columns. Throws BadInput past a limit.
  void add(std::size_t column, const Cell& cell);

  /// For a header that is known only after the rows.
  void move_last_row_to_top();

  /// Every row of a merge reads the value of its first, in the merge's first column.
  void set_merges(std::vector<Merge> merges);

  [[nodiscard]] const Location& where() const override { return where_; }
  [[nodiscard]] std::size_t row_count() const override { return rows_.size(); }
  [[nodiscard]] std::unique_ptr<RowReader> rows() const override;

 private:
  class Reader;

  struct Entry {
    std::uint32_t column;
    std::uint32_t line;
    CellKind kind;
    Flaw flaw;
  };
  struct RowSpan {
    std::uint32_t line;
    std::uint32_t first_entry;
    std::uint32_t end_entry;
  };

  void check(std::size_t count, std::size_t limit, std::string_view what) const;

  Location where_;
  StringColumn texts_;
  std::deque<Entry> entries_;
  std::deque<RowSpan> rows_;
  std::vector<Merge> merges_;
  std::size_t width_ = 0;
  std::size_t text_bytes_ = 0;
};

}  // namespace eligo::host
