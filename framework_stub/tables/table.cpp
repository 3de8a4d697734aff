// Opening a table: its columns and its size. table_rows.cpp reads the rows.
#include "framework_stub/tables/table.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/tables/grid.hpp"

namespace eligo::host {
namespace {

/// No fewer than the text has lines.
std::size_t line_bound(std::string_view text) {
  const auto begins_line_end = [text](std::size_t i) {
    const int follows_other = text[i - 1] != '\r';
    const int is_line_feed = text[i] == '\n';
    return (text[i] == '\r') + (is_line_feed & follows_other);
  };
  constexpr std::size_t block = 128;  // A fixed count without branches is vectorised.
  std::size_t lines = 1;
  std::size_t at = 1;
  for (; at + block <= text.size(); at += block) {
    std::uint8_t in_block = 0;
    for (std::size_t i = 0; i < block; ++i)
      in_block += static_cast<std::uint8_t>(begins_line_end(at + i));
    lines += in_block;
  }
  for (; at < text.size(); ++at) lines += begins_line_end(at);
  return lines;
}

}  // namespace

Table::Table(FoundTable found, const TableSource& source, TableKind kind, Diagnostics& diagnostics)
    : sheet_(std::move(found.sheet)),
      header_(std::move(found.header)),
      kind_(std::move(kind)),
      settings_(source.settings),
      is_inline_(source.rows != nullptr || sheet_.is_json),
      diagnostics_(diagnostics) {
  if (header_.names.empty() && !is_inline_) {
    diagnostics_.fail(where(), "the table is empty: it has not even a header");
  }
  if (header_.names.size() > limits::columns) {
    diagnostics_.fail(where().at(header_.line), limits::past(limits::columns, "columns"));
  }
  if (kind_.may_be_matrix && !header_.complete) {
    for (auto& columns : header_.matches) columns.clear();
  } else {
    check_fields(source);
  }
  is_field_.resize(header_.names.size());
  for (const auto& columns : header_.matches) {
    if (!columns.empty()) is_field_[columns.front()] = true;
  }
  for (Column column = 0; column < header_.names.size(); ++column) {
    const bool named = !header_.names[column].empty();
    if (named) named_width_ = column + 1;
    if (!is_field_[column]) (named ? other_columns_ : unnamed_columns_).push_back(column);
  }
  check_size();
  warn_of_rows_above();
}

std::optional<Column> Table::column(std::string_view field) const {
  const auto place = std::ranges::find(kind_.fields, field, &Field::name) - kind_.fields.begin();
  const auto& columns = header_.matches.at(place);
  return columns.empty() ? std::nullopt : std::optional(columns.front());
}

void Table::check_fields(const TableSource& source) {
  bool readable = true;
  for (std::size_t i = 0; i < kind_.fields.size(); ++i) {
    const Field& field = kind_.fields[i];
    auto& columns = header_.matches[i];
    const bool mapped =
        !source.where.file.empty() && source.columns.contains(std::string(field.name));
    if (columns.size() > 1 && !kind_.may_be_ours) {
      diagnostics_.error(where().at(header_.line),
                         fmt::format("both {} and {} could be the {}; remove or rename one",
                                     quote(header_.names[columns[0]]),
                                     quote(header_.names[columns[1]]), field.name));
      readable = false;
    } else if (columns.empty() && field.required && source.rows &&
               (!where().in_memory() || sheet_.grid->row_count() <= 1)) {
      columns = {header_.names.size()};  // So that each entry is told what it lacks.
      header_.names.emplace_back(field.name);
    } else if (columns.empty() && (field.required || mapped)) {
      report_missing(field, source);
      readable = false;
    }
  }
  if (!readable) diagnostics_.throw_if_errors();
}

void Table::report_missing(const Field& field, const TableSource& source) const {
  std::vector<std::string> names = header_.names;
  std::erase(names, "");
  const auto mapped = source.columns.find(std::string(field.name));
  const std::string wanted(mapped == source.columns.end() ? field.name : mapped->second.value);
  std::string message =
      fmt::format("no column {} among {}", quote(wanted), shorten(list_of(names), 200));
  if (mapped != source.columns.end()) {
    message += ", though " + to_string(mapped->second.where) + " names it";
  } else {
    message += fmt::format("; rename one, or name it under `{}:` with `columns: {{{}: HEADER}}`",
                           kind_.name, field.name);
  }
  diagnostics_.error(where().at(header_.line), message + did_you_mean(wanted, names));
}

void Table::check_size() {
  row_bound_ = sheet_.grid ? sheet_.grid->row_count() : line_bound(*sheet_.text);
  const std::size_t most_by_cells = limits::cells / std::max<std::size_t>(1, header_.names.size());
  const std::size_t most = std::min(kind_.most_rows, most_by_cells);
  if (row_bound_ <= most) return;
  row_bound_ = 0;
  const auto reader = rows_below_header();
  for (Row row; reader->next(row);) {
    if (row.blank() || ++row_bound_ <= most) continue;
    diagnostics_.fail(where().at(row.line), most == kind_.most_rows
                                                ? limits::past(most, kind_.name)
                                                : limits::past(limits::cells, "cells"));
  }
}

void Table::warn_of_rows_above() const {
  const auto reader = sheet_.rows();
  Row row;
  for (std::size_t i = 0; i < header_.rows_above && reader->next(row); ++i) {
    const std::size_t filled = row.cells.size() - std::ranges::count_if(row.cells, &Cell::blank);
    if (filled < 2 || filled + unnamed_columns_.size() < header_.names.size()) continue;
    diagnostics_.warn(where().at(row.line),
                      fmt::format("skipped, since the header is in row {}", header_.line));
    return;
  }
}

Table one_cell_table(std::string_view header, const Located<std::string>& text,
                     const ReadSettings& settings, Diagnostics& diagnostics) {
  auto grid = std::make_shared<Grid>(text.where.at(0));
  for (const std::string_view cell : {header, std::string_view(text.value)}) {
    grid->start_row(text.where.line);
    grid->add(0, {cell, text.where.line});
  }
  return {{.settings = settings, .rows = grid},
          {.name = header, .sheet_names = {}, .fields = {{header}}, .most_rows = 2},
          diagnostics};
}

}  // namespace eligo::host
