#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/table.hpp"
#include "framework_stub/tables/totals.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

namespace {

/// Empty cells past the header do no harm, unless a number such as 1,5 has pushed them there.
bool has_split_number(const Row& row, char separator) {
  const auto could_join = [](const Cell& a, const Cell& b) {
    return parse_plain<std::uint64_t>(trim(a.text)) && !b.text.empty() && is_digit(b.text.front());
  };
  return separator == ',' && std::ranges::adjacent_find(row.cells, could_join) != row.cells.end();
}

/// Whether there are several rows, all equally wide, as from a program that ends each with a comma.
bool are_even(RowReader& reader) {
  std::size_t count = 0;
  std::size_t width = 0;
  for (Row row; reader.next(row);) {
    if (row.blank()) continue;
    if (count++ > 0 && row.cells.size() != width) return false;
    width = row.cells.size();
  }
  return count > 1;
}

std::string describe_flaw(const Cell& cell) {
  const std::string text = quote(cell.text);
  switch (cell.flaw) {
    case Flaw::no_result:
      return "the formula " + text +
             " has no stored result; open the workbook in a spreadsheet program and save it";
    case Flaw::negative_time:
      return "the cell holds a negative time, " + text +
             "; if it spans midnight, give its times their dates";
    case Flaw::not_a_date:
      return "the cell holds " + text +
             ", but its format shows that as a date or time that cannot be meant; give it a "
             "number's format";
    case Flaw::merged:
      return text + " is merged into this column from another; unmerge the cells, and fill each";
    case Flaw::nested: return text + " is neither a value nor a list of values";
    default: return "the cell holds an error, " + text + "; mend it in the workbook";
  }
}

}  // namespace

std::unique_ptr<RowReader> Table::rows_below_header() const {
  auto reader = sheet_.rows();
  Row skipped;
  for (std::size_t i = 0; i < header_.rows_above + header_.height; ++i) reader->next(skipped);
  return reader;
}

/// Reports repeat their header on each page.
bool Table::holds_data(const Row& row) const {
  if (is_inline_) return true;
  const auto same = [](const Cell& cell, const std::string& name) {
    return trim(cell.text) == name;
  };
  const std::string_view first = trim(row.cells.front().text);
  if (!first.empty() && first != header_.names.front()) return true;
  return !row.blank() && !std::ranges::equal(row.cells, header_.names, same);
}

bool Table::check_shape(const Row& row) const {
  for (const Cell& cell : row.cells) {
    if (cell.text.size() <= limits::cell_bytes) continue;
    diagnostics_.fail(where().at(cell.line), limits::past(limits::cell_bytes, "bytes in a cell"));
  }
  const std::size_t width = header_.names.size();
  if (row.open_quote) {
    const Cell& cell = row.cells.back();
    diagnostics_.error(
        where().at(cell.line, row.cells.size() <= width ? header_.names[row.cells.size() - 1] : ""),
        fmt::format("the quote that opens {} is not closed at the end of its cell; "
                    "close it, and double any quote inside",
                    quote(cell.text)));
    return false;
  }
  if (sheet_.grid || (row.cells.size() >= named_width_ && row.cells.size() <= width)) return true;
  const bool too_long = row.cells.size() > width;
  if (too_long ? std::all_of(row.cells.begin() + static_cast<std::ptrdiff_t>(width),
                             row.cells.end(), std::mem_fn(&Cell::blank))
               : is_total_label(row.cells.front().text)) {
    return true;
  }
  diagnostics_.error(where().at(row.line),
                     fmt::format("the row that begins {} has {} cell{}, and the header {}; {}",
                                 quote(row.cells.front().text), row.cells.size(),
                                 row.cells.size() == 1 ? "" : "s", too_long ? width : named_width_,
                                 too_long ? fmt::format("put quotes around a cell that holds {}",
                                                        quote({&sheet_.separator, 1}))
                                          : "add the missing cells, even if they are empty"));
  return false;
}

/// A cell that is merged across holds for each column that is of its sort, as those of a matrix
/// are. The row's first is left alone, since it may be a heading or the label of totals.
void Table::fill_row(Row& row) const {
  row.cells.resize(header_.names.size(), {.line = row.line});
  if (!sheet_.grid) return;
  const Column first = std::ranges::find_if_not(row.cells, &Cell::blank) - row.cells.begin();
  for (Column column = first, source = first; column < row.cells.size(); ++column) {
    if (row.cells[column].merged != Merged::from_left) source = column;
    if (source == column || source == first || row.cells[source].blank()) continue;
    if (is_field_[column]) {
      row.cells[column] = flawed(row.cells[source].text, Flaw::merged, row.line);
    } else if (!is_field_[source] && !header_.names[column].empty()) {
      row.cells[column] = row.cells[source];
    }
  }
}

/// A stray quote that a later one happens to close makes the rows between them one cell.
void Table::warn_of_swallowed_rows(const Row& row) const {
  for (Column column = 0; column < row.cells.size(); ++column) {
    const std::string_view text = row.cells[column].text;
    const std::size_t separators = std::ranges::count(text, sheet_.separator);
    if (text.find_first_of("\r\n") == text.npos || separators + 1 < named_width_) continue;
    diagnostics_.warn(where(row, column),
                      quote(text) + " is one cell, but looks like rows; is a quote left open?");
  }
}

void Table::for_each_row(const std::function<void(const Row&)>& visit) const {
  const bool is_matrix = kind_.may_be_matrix && !header_.complete;
  std::vector<Column> unread = is_matrix ? std::vector<Column>() : unnamed_columns_;
  std::optional<bool> rows_are_even;
  const auto reader = rows_below_header();
  for (Row row; reader->next(row);) {
    if (row.cells.size() > limits::columns) {
      diagnostics_.fail(where().at(row.line), limits::past(limits::columns, "columns"));
    }
    if (!holds_data(row) || !check_shape(row)) continue;
    if (row.cells.size() > header_.names.size() && has_split_number(row, separator())) {
      if (!rows_are_even) rows_are_even = are_even(*rows_below_header());
      if (!*rows_are_even) {
        diagnostics_.error(where().at(row.line),
                           fmt::format("the row that begins {} has more cells than the header; put "
                                       "quotes around a number that holds a comma",
                                       quote(row.cells.front().text)));
      }
    }
    fill_row(row);
    if (row.has_line_break) warn_of_swallowed_rows(row);
    std::erase_if(unread, [&](Column column) {
      if (row.cells[column].blank()) return false;
      diagnostics_.warn(where().at(row.line),
                        fmt::format("column {} has no header, so {} is left out", column + 1,
                                    quote(row.cells[column].text)));
      return true;
    });
    visit(row);
  }
}

void Table::scan(const std::function<void(const Row&)>& visit) const {
  const auto reader = rows_below_header();
  for (Row row; reader->next(row);) {
    if (row.open_quote || !holds_data(row)) continue;
    fill_row(row);
    visit(row);
  }
}

void Table::report_unusable(const Row& row, Column column) const {
  diagnostics_.error(where(row, column), describe_flaw(row.cells[column]));
}

}  // namespace eligo::host
