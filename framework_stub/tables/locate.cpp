#include "framework_stub/tables/locate.hpp"

#include <array>
#include <optional>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/tables/encoding.hpp"
#include "framework_stub/tables/file_bytes.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/tables/json_sheet.hpp"
#include "framework_stub/tables/workbook.hpp"

namespace eligo::host {
namespace {

/// Excel's "sep=;" line names the separator.
std::string_view possible_separators(std::string_view text) {
  take_prefix(text, "\"");
  const bool named =
      text.size() > 4 && take_prefix(text, "sep=") && text.find_first_of("\"\r\n") != 0;
  return named ? text.substr(0, 1) : ",;\t|";
}

/// Programs give such files the name .xls or .csv.
void refuse_markup(std::string_view text, const Location& file, Diagnostics& diagnostics) {
  const std::string head = fold(text.substr(0, 2048));
  const auto begins = [&](auto start) { return head.starts_with(start); };
  if (!std::ranges::any_of(std::array{"<?xml", "<workbook", "<!doctype", "<html", "<head", "<meta",
                                      "<style", "<table", "mime-version:"},
                           begins))
    return;
  const auto has = [&](const char* part) { return head.find(part) != head.npos; };
  const char* const format = has("office:spreadsheet") && has("workbook") && !has("<html")
                                 ? "an XML Spreadsheet 2003 (SpreadsheetML)"
                             : has("opendocument")              ? "an OpenDocument file"
                             : begins("<?xml") && !has("<html") ? "XML"
                                                                : "a web page (HTML)";
  diagnostics.fail(file, fmt::format("this is {}; save it as .xlsx or CSV", format));
}

FoundTable locate_in_text(std::string bytes, const TableSource& source, const TableKind& kind,
                          Diagnostics& diagnostics) {
  const Location file{source.file};
  // JSON is UTF-8, whatever the other tables are.
  const bool utf8 =
      (kind.may_be_ours || is_json(bytes, source.file)) && valid_utf8_length(bytes) == bytes.size();
  const auto text = std::make_shared<const std::string>(
      decode_text(std::move(bytes), utf8 ? "" : source.settings.encoding, file, diagnostics));
  if (is_json(*text, source.file)) {
    const Sheet sheet = read_json_sheet(*text, source, kind, diagnostics);
    return {sheet, find_header(sheet, kind, source)};
  }
  refuse_markup(*text, file, diagnostics);
  if (!source.sheet.empty() && !source.where.file.empty()) {
    diagnostics.warn(source.where, printable(source.file.string()) +
                                       " is no workbook, so `sheet:` has no effect");
  }
  std::optional<FoundTable> best;
  for (const char separator : possible_separators(*text)) {
    // A bar also separates the items in a cell, so it comes last and must show our fields.
    if (best && separator == '|' && best->header.complete) break;
    const Sheet sheet{file, text, separator};
    Header header = find_header(sheet, kind, source);
    if (best && separator == '|' && !header.complete) break;
    if (!best || header.better_than(best->header)) best = {sheet, std::move(header)};
  }
  return std::move(*best);
}

FoundTable locate_in_grid(const std::shared_ptr<const StoredRows>& grid, const TableSource& source,
                          const TableKind& kind) {
  const Sheet sheet{.where = grid->where(), .grid = grid, .time_unit = grid->time_unit()};
  return {sheet, find_header(sheet, kind, source)};
}

FoundTable locate_in_workbook(const Workbook& book, const TableSource& source,
                              const TableKind& kind, Diagnostics& diagnostics) {
  const auto open = [&](const Workbook::SheetEntry& sheet) {
    FoundTable found =
        locate_in_grid(std::make_shared<Grid>(book.read(sheet, diagnostics)), source, kind);
    for (const auto& any : book.sheets()) {
      if (!any.hidden) found.sheet.book.push_back(any.name);
    }
    return found;
  };
  std::vector<std::string> names;
  for (const auto& sheet : book.sheets()) {
    const bool wanted =
        source.sheet.empty()
            ? !sheet.hidden && std::ranges::count(kind.sheet_names, header_key(sheet.name)) > 0
            : fold(sheet.name) == fold(source.sheet);
    if (wanted) return open(sheet);
    names.push_back(sheet.name);
  }
  const std::string sheets = printable(list_of(names));
  if (!source.sheet.empty() && !source.where.file.empty()) {
    diagnostics.fail(source.where,
                     fmt::format("{} has no sheet {}; it has {}{}", printable(source.file.string()),
                                 quote(source.sheet), sheets, did_you_mean(source.sheet, names)));
  }
  std::vector<FoundTable> candidates;
  for (const auto& sheet : book.sheets()) {
    if (sheet.hidden) continue;
    FoundTable found = open(sheet);
    if (found.header.complete && kind.may_be_ours) return found;
    if (found.header.names.empty()) continue;
    if (!candidates.empty() && found.header.complete && !candidates.front().header.complete) {
      candidates.clear();
    }
    if (candidates.empty() || found.header.complete == candidates.front().header.complete) {
      if (candidates.size() < 2) candidates.push_back(std::move(found));
    }
  }
  if (candidates.empty()) {
    const auto& first = book.sheets().front();
    if (first.hidden) {
      diagnostics.warn({.file = source.file, .sheet = first.name},
                       "this hidden sheet is read, since all that are shown are empty");
    }
    return open(first);
  }
  if (candidates.size() == 1 || kind.may_be_ours) return std::move(candidates.front());
  diagnostics.fail({source.file},
                   fmt::format("which sheet has the {0}? Name it with `sheet:`, or call it '{0}'; "
                               "the sheets are {1}",
                               kind.name, sheets));
}

}  // namespace

FoundTable locate_table(std::string bytes, const TableSource& source, const TableKind& kind,
                        Diagnostics& diagnostics) {
  if (bytes.starts_with("PK\x03\x04")) {
    return locate_in_workbook(Workbook(bytes, {source.file}), source, kind, diagnostics);
  }
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    diagnostics.fail(
        {source.file},
        "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
  }
  return locate_in_text(std::move(bytes), source, kind, diagnostics);
}

FoundTable locate_table(const TableSource& source, const TableKind& kind,
                        Diagnostics& diagnostics) {
  if (source.rows) return locate_in_grid(source.rows, source, kind);
  return locate_table(read_file(source.file, limits::table_bytes, source.where), source, kind,
                      diagnostics);
}

}  // namespace eligo::host
