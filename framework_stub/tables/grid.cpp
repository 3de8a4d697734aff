#include "framework_stub/tables/grid.hpp"

#include <algorithm>
#include <map>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/limits.hpp"

namespace eligo::host {

class Grid::Reader final : public RowReader {
 public:
  explicit Reader(const Grid& grid) : grid_(grid) {}

  bool next(Row& row) override {
    if (row_ == grid_.rows_.size()) return false;
    const auto [line, begin, end] = grid_.rows_[row_++];
    row.line = line;
    row.cells.assign(grid_.width_, {.line = line});
    for (std::size_t i = begin; i < end; ++i) {
      const Entry entry = grid_.entries_[i];
      row.cells[entry.column] = {grid_.texts_[i], entry.line, entry.kind, entry.flaw};
    }
    fill_merged(row);
    return true;
  }

 private:
  struct OpenMerge {
    Merge range;
    Cell cell;
  };

  void fill_merged(Row& row) {
    for (; merge_ < grid_.merges_.size() && grid_.merges_[merge_].first_line <= row.line;
         ++merge_) {
      const Merge merge = grid_.merges_[merge_];
      if (merge.first_line == row.line && merge.column < row.cells.size()) {
        open_[merge.column] = {merge, row.cells[merge.column]};
      }
    }
    std::erase_if(open_, [&](const auto& open) { return open.second.range.last_line < row.line; });
    std::size_t column = 0;
    for (const auto& [first, merge] : open_) {
      if (first < column) continue;  // Merges must not overlap.
      row.cells[first] = merge.cell;
      row.cells[first].line = row.line;
      if (row.line > merge.range.first_line) row.cells[first].merged = Merged::from_above;
      for (column = first + 1; column <= merge.range.last_column && column < grid_.width_; ++column)
        row.cells[column] = {.line = row.line, .merged = Merged::from_left};
    }
  }

  const Grid& grid_;
  std::size_t row_ = 0;
  std::size_t merge_ = 0;
  std::map<std::uint32_t, OpenMerge> open_;
};

void Grid::start_row(std::uint32_t line) {
  const auto entry = static_cast<std::uint32_t>(entries_.size());
  rows_.push_back({line, entry, entry});
  check(width_ * rows_.size(), limits::cells, "cells");
}

void Grid::move_last_row_to_top() {
  rows_.push_front(rows_.back());
  rows_.pop_back();
}

void Grid::check(std::size_t count, std::size_t limit, std::string_view what) const {
  if (count > limit)
    throw BadInput(located(where_.at(rows_.back().line), limits::past(limit, what)));
}

void Grid::add(std::size_t column, const Cell& cell) {
  if (cell.text.empty()) return;
  width_ = std::max(width_, column + 1);
  text_bytes_ += cell.text.size();
  check(width_, limits::columns, "columns");
  check(width_ * rows_.size(), limits::cells, "cells");
  check(text_bytes_, limits::sheet_text_bytes, "bytes of text in a sheet");
  texts_.push_back(cell.text);
  entries_.push_back({static_cast<std::uint32_t>(column), cell.line, cell.kind, cell.flaw});
  ++rows_.back().end_entry;
}

void Grid::set_merges(std::vector<Merge> merges) {
  merges_ = std::move(merges);
  std::ranges::sort(merges_, {}, &Merge::first_line);
}

std::unique_ptr<RowReader> Grid::rows() const { return std::make_unique<Reader>(*this); }

}  // namespace eligo::host
