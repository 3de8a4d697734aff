#include "framework_stub/init/survey.hpp"

#include <algorithm>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/init/vocabulary.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "framework_stub/shop/rule_cells.hpp"
#include "framework_stub/tables/file_bytes.hpp"
#include "framework_stub/tables/totals.hpp"
#include "framework_stub/tables/workbook.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t rows_surveyed = 2000;

/// Its header is the row that has the most headers of any table.
TableKind any_table() {
  TableKind kind{.name = "table", .sheet_names = {}, .fields = {}, .most_rows = limits::jobs};
  for (const Vocabulary& table : vocabularies()) {
    for (const Term& term : table.terms) kind.fields.push_back({term.field, false, term.headers});
  }
  return kind;
}

/// A title such as "Machine: all" may have more of our words than the header has.
void skip_title(FoundTable& found, const TableSource& source) {
  const TableKind unknown{.name = "table", .sheet_names = {}, .fields = {{"?", true}}};
  const auto width = [](const Header& row) {
    return row.names.size() - std::ranges::count(row.names, "");
  };
  Header spanning = find_header(found.sheet, unknown, source);
  const bool is_above_data = spanning.line < found.header.line && found.header.fields_found < 2;
  if (is_above_data || 3 * width(found.header) < 2 * width(spanning))
    found.header = std::move(spanning);
}

void add_cell(SurveyedColumn& column, const Row& row, Column at) {
  const Cell& cell = row.cells[at];
  std::string& text = column.cells.emplace_back(is_unset(row, at) ? "" : trim(cell.text));
  if (cell.kind == CellKind::labelled && !is_length(text)) text = LabelledNumber(text).number;
  column.is_typed |= cell.kind != CellKind::text;
  for_each_item(
      text, [](std::string_view) { return false; },
      [&](std::string_view item) { column.items.insert(fold(item)); });
}

Survey survey_of(FoundTable found, const TableSource& source, Diagnostics& diagnostics) {
  skip_title(found, source);
  found.header.matches.clear();
  const TableKind no_fields{
      .name = "rows", .sheet_names = {}, .fields = {}, .most_rows = limits::jobs};
  const Table table(std::move(found), source, no_fields, diagnostics);
  Survey survey{source.file, table.where().sheet, {}};
  for (const Column column : table.other_columns())
    survey.columns.push_back({table.header().names[column]});
  std::size_t rows = 0;
  table.scan([&](const Row& row) {
    const auto first = std::ranges::find_if_not(row.cells, &Cell::blank);
    if (++rows > rows_surveyed || first == row.cells.end() || is_total_label(first->text)) return;
    for (std::size_t i = 0; i < survey.columns.size(); ++i)
      add_cell(survey.columns[i], row, table.other_columns()[i]);
  });
  return survey;
}

}  // namespace

std::string_view SurveyedColumn::sample() const {
  const auto filled = std::ranges::find_if_not(cells, &std::string::empty);
  return filled == cells.end() ? std::string_view() : *filled;
}

bool SurveyedColumn::is_full() const { return std::ranges::count(cells, "") == 0; }

bool SurveyedColumn::is_unique() const {
  const std::set<std::string_view> distinct(cells.begin(), cells.end());
  const std::size_t blanks = std::ranges::count(cells, "");
  return distinct.size() - distinct.count("") + blanks == cells.size() &&
         blanks * 5 <= cells.size();
}

double SurveyedColumn::share(const std::function<bool(std::string_view)>& passes) const {
  double filled = 0;
  double passed = 0;
  for (const std::string& cell : cells) {
    if (cell.empty()) continue;
    ++filled;
    passed += passes(cell) ? 1 : 0;
  }
  return filled == 0 ? 1 : passed / filled;
}

double SurveyedColumn::share_among(const Names& names) const {
  const auto known = std::ranges::count_if(items, [&](const std::string& item) {
    return names.contains(item) || names.contains(item.substr(0, item.find("..")));
  });
  return items.empty() ? 0 : static_cast<double>(known) / static_cast<double>(items.size());
}

bool SurveyedColumn::refers_to(const Names& names) const {
  return share_among(names) >= most && !mostly(is_number);
}

std::vector<Survey> survey_file(const std::filesystem::path& file, const ReadSettings& settings,
                                Diagnostics& diagnostics) {
  const TableSource source{.file = file, .settings = settings};
  std::string bytes = read_file(file, limits::table_bytes);
  if (!bytes.starts_with("PK\x03\x04")) {
    return {survey_of(locate_table(std::move(bytes), source, any_table(), diagnostics), source,
                      diagnostics)};
  }
  const Workbook book(bytes, {file});
  std::vector<Survey> surveys;
  for (const auto& entry : book.sheets()) {
    if (entry.hidden) continue;
    const auto grid = std::make_shared<const Grid>(book.read(entry, diagnostics));
    const Sheet sheet{.where = grid->where(), .grid = grid};
    Header header = find_header(sheet, any_table(), source);
    if (!header.names.empty())
      surveys.push_back(survey_of({sheet, std::move(header)}, source, diagnostics));
  }
  if (surveys.empty()) diagnostics.fail({file}, "every sheet is empty");
  return surveys;
}

bool is_number(std::string_view cell) {
  if (cell.ends_with('%')) cell = trim(cell.substr(0, cell.size() - 1));
  return bool{parse_number(cell, DecimalMark::point)};
}

bool is_length(std::string_view cell) {
  return parse_duration(cell, {.mark = DecimalMark::point}, TimeUnit::minutes).fault !=
         Fault::malformed;
}

bool is_time_of_day(std::string_view cell) {
  const auto time = parse_clock_time(cell, DateOrder::unknown);
  return time && !time.value.has_date;
}

bool is_dated(std::string_view cell) {
  const auto time = parse_clock_time(cell, DateOrder::unknown);
  return time ? time.value.has_date : time.fault == Fault::ambiguous_date;
}

}  // namespace eligo::host
