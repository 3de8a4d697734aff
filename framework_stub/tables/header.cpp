#include "framework_stub/tables/header.hpp"

#include <algorithm>
#include <tuple>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t rows_searched = 50;
constexpr std::size_t longest_field_header = 200;

/// The keys that a field's header may have, best first.
std::vector<std::string> wanted_keys(const Field& field, const TableSource& source) {
  std::vector<std::string> keys;
  if (const auto mapped = source.columns.find(std::string(field.name));
      mapped != source.columns.end()) {
    keys.push_back(header_key(mapped->second.value));
    if (!source.where.file.empty()) return keys;  // The config speaks of this very file.
  }
  keys.push_back(header_key(field.name));
  keys.insert(keys.end(), field.aliases.begin(), field.aliases.end());
  return keys;
}

void match_fields(Header& header, const TableKind& kind, const TableSource& source) {
  std::vector<std::string> whole_keys;
  std::vector<std::string> name_keys;
  for (const std::string& name : header.names) {
    const bool plausible = name.size() <= longest_field_header;
    whole_keys.push_back(plausible ? header_key(name) : "");
    name_keys.push_back(plausible ? split_note(name).name_key : "");
  }
  header.matches.assign(kind.fields.size(), {});
  header.fields_found = 0;
  std::vector<bool> taken(header.names.size());
  const auto claim = [&](std::size_t field, const std::string& key, bool mapped) {
    for (const auto* keys : {&whole_keys, &name_keys}) {
      if (!header.matches[field].empty() || key.empty()) return;
      for (std::size_t column = 0; column < keys->size(); ++column) {
        if ((*keys)[column] != key || (!mapped && taken[column])) continue;
        if (!mapped && kind.fields[field].may_be_declined &&
            is_declared_unused(source.settings, header.names[column]))
          continue;
        header.matches[field].push_back(column);
        taken[column] = true;
      }
    }
  };
  // The user's own mappings claim their columns first, and may share one.
  for (const bool mapped : {true, false}) {
    for (std::size_t field = 0; field < kind.fields.size(); ++field) {
      if (source.columns.contains(std::string(kind.fields[field].name)) != mapped) continue;
      for (const std::string& key : wanted_keys(kind.fields[field], source))
        claim(field, key, mapped);
    }
  }
  header.complete = std::ranges::find(taken, true) != taken.end();
  for (std::size_t field = 0; field < kind.fields.size(); ++field) {
    header.fields_found += header.matches[field].empty() ? 0 : 1;
    if (kind.fields[field].required && header.matches[field].empty()) header.complete = false;
  }
}

std::vector<Header> first_rows(const Sheet& sheet, std::size_t count) {
  std::vector<Header> rows;
  const auto reader = sheet.rows();
  std::size_t bytes = 0;
  Row row;
  for (std::size_t above = 0; rows.size() < count && bytes < limits::mebibyte && reader->next(row);
       ++above) {
    if (row.blank() || trim(row.cells.front().text).starts_with("sep=")) continue;
    Header& header = rows.emplace_back();
    header.rows_above = above;
    header.line = row.line;
    for (const Cell& cell : row.cells) {
      bytes += header.names.emplace_back(trim(cell.text.substr(0, limits::cell_bytes))).size() + 1;
    }
  }
  return rows;
}

bool has_first_field_by_name(const Header& row, const TableKind& kind) {
  const auto& columns = row.matches.front();
  return !columns.empty() && header_key(row.names[columns.front()]) == kind.fields.front().name;
}

std::size_t filled_cells(const Header& row) {
  return row.names.size() - std::ranges::count(row.names, "");
}

/// The corner of a matrix may be empty, so its header may have one cell fewer than its rows.
Header first_spanning(const std::vector<Header>& rows) {
  const std::size_t most = filled_cells(std::ranges::max(rows, {}, filled_cells));
  return *std::ranges::find_if(rows, [&](const Header& row) {
    const std::size_t filled = filled_cells(row);
    return filled == most || (filled + 1 == most && (filled > 1 || row.names.front().empty()));
  });
}

/// Where the first field's header is merged down, the rows beside it are header too: "Duration"
/// above "(h)" is one name. A title across several columns only groups the names below it.
bool join_rows_below(Header& header, const Sheet& sheet) {
  const std::size_t key =
      header.matches.front().empty()
          ? std::ranges::find_if_not(header.names, &std::string::empty) - header.names.begin()
          : header.matches.front().front();
  if (!sheet.grid || key == header.names.size()) return false;
  const auto reader = sheet.rows();
  Row row;
  for (std::size_t i = 0; i <= header.rows_above; ++i) reader->next(row);
  std::vector<bool> is_title(row.cells.size());
  for (std::size_t column = 1; column < row.cells.size(); ++column)
    is_title[column - 1] = row.cells[column].merged == Merged::from_left;
  for (; reader->next(row) && row.cells[key].merged == Merged::from_above; ++header.height) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      const Cell& cell = row.cells[column];
      if (cell.blank() || cell.merged != Merged::no) continue;
      std::string& name = header.names[column];
      if (is_title[column] && row.cells[column + 1].merged == Merged::no) name.clear();
      is_title[column] = false;
      name.append(name.empty() ? "" : " ").append(trim(cell.text));
    }
  }
  return header.height > 1;
}

}  // namespace

bool Header::better_than(const Header& other) const {
  const auto rank = [](const Header& header) {
    return std::tuple(header.complete, header.complete ? header.fields_found : 0,
                      header.rows_as_wide, header.names.size());
  };
  return rank(*this) > rank(other);
}

Header find_header(const Sheet& sheet, const TableKind& kind, const TableSource& source) {
  std::vector<Header> rows = first_rows(sheet, source.rows || sheet.is_json ? 1 : rows_searched);
  if (rows.empty()) rows.emplace_back();
  for (Header& row : rows) match_fields(row, kind, source);
  // A title such as "Name: floor 2" may have an alias, but seldom a field's own name.
  Header best = std::ranges::max(rows, {}, [&](const Header& row) {
    return std::tuple(row.complete, row.fields_found, has_first_field_by_name(row, kind));
  });
  if (!best.complete && (kind.may_be_matrix || best.fields_found == 0)) best = first_spanning(rows);
  if (join_rows_below(best, sheet)) match_fields(best, kind, source);
  best.rows_as_wide = std::ranges::count_if(rows, [&](const Header& row) {
    return row.names.size() > 1 && row.names.size() == best.names.size();
  });
  return best;
}

}  // namespace eligo::host
