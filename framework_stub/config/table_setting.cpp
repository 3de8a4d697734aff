#include "framework_stub/config/table_setting.hpp"

#include <algorithm>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/encoding.hpp"
#include "framework_stub/tables/grid.hpp"

namespace eligo::host {
namespace {

using Kind = Setting::Kind;

void add_inline_cell(Grid& grid, std::size_t column, const Setting& value) {
  std::string text;
  for (const Setting& item : value.items()) {
    if (item.kind() == Kind::list || item.kind() == Kind::map)
      item.refuse("a value or a list of values");
    text.append(text.empty() ? "" : "|").append(item.raw_text());
  }
  // YAML's own numbers have a decimal point.
  const bool is_number =
      value.kind() == Kind::scalar && !value.is_quoted() && text.find(',') == text.npos;
  grid.add(column, {text, value.line(), is_number ? CellKind::number : CellKind::text});
}

/// The keys become the header. An entry that is only a name is its id.
std::shared_ptr<const Grid> read_inline_rows(const Setting& list) {
  const std::vector<Setting> items = list.items();
  StringIndex header;
  for (const Setting& item : items) {
    if (item.kind() == Kind::scalar) {
      header.add("id");
    } else if (item.kind() == Kind::map) {
      for (const Setting& field : item.entries()) header.add(field.key());
    } else {
      item.error("each entry of " + quote(list.key()) + " must be `key: value` pairs");
    }
  }
  auto grid = std::make_shared<Grid>(list.where().at(0));
  grid->start_row(list.line());
  for (std::size_t column = 0; column < header.size(); ++column) {
    grid->add(column, {header.strings()[column], list.line()});
  }
  for (const Setting& item : items) {
    grid->start_row(item.line());
    if (item.kind() == Kind::scalar) add_inline_cell(*grid, header.add("id"), item);
    if (item.kind() != Kind::map) continue;
    for (const Setting& field : item.entries())
      add_inline_cell(*grid, header.add(field.key()), field);
  }
  return grid;
}

std::vector<Setting::Key> column_keys(TableSource& source, const TableKind& kind) {
  const auto read = [&source](const Setting& header) {
    source.columns[std::string(header.key())] = {header.text("a header").value_or(""),
                                                 header.where()};
  };
  std::vector<Setting::Key> keys;
  keys.reserve(kind.fields.size());
  for (const Field& field : kind.fields) keys.push_back({field.name, read});
  return keys;
}

std::vector<Setting::Key> layout_keys(TableSource& source,
                                      const std::vector<Setting::Key>& columns) {
  std::vector<Setting::Key> keys = keys_of(source.settings);
  keys.push_back({"sheet", [&](auto& name) { source.sheet = name.text("a name").value_or(""); }});
  keys.push_back({"columns", [&](auto& map) { map.read_keys(columns); }});
  return keys;
}

void read_table_setting(const Setting& setting, const std::vector<Setting::Key>& columns,
                        TableSource& source) {
  // Over a table that is described already, a name or rows alone are what --jobs is.
  const bool is_another_export = setting.kind() != Kind::map && !source.where.file.empty();
  if (is_another_export) {
    source.use_file({});
  } else {
    source = {.where = setting.where()};
  }
  const auto read_file_name = [&](const Setting& name) {
    source.rows = name.rows();
    if (!source.rows) source.file = name.path().value_or("");
  };
  if (setting.kind() == Kind::scalar || setting.rows()) {
    read_file_name(setting);
    if (setting.key() == "machines") source.count_machines(setting.raw_text(), setting.where());
  } else if (setting.kind() == Kind::list) {
    source.rows = read_inline_rows(setting);
  } else if (setting.kind() == Kind::map) {
    std::vector<Setting::Key> keys = layout_keys(source, columns);
    keys.push_back({"file", read_file_name});
    setting.read_keys(keys);
    if (std::ranges::count(setting.entries(), "file", &Setting::key) == 0) {
      setting.error(quote(setting.key()) +
                    " needs `file:`, or else a list whose entries begin with `- `");
    }
  } else {
    setting.refuse("a list, a file name, or a map with `file:`");
  }
}

}  // namespace

Setting::Key table_key(TableSource& source, const TableKind& kind, const TableKind& latest) {
  std::vector<Setting::Key> columns = column_keys(source, kind);
  for (std::size_t later = kind.fields.size(); later < latest.fields.size(); ++later)
    columns.push_back(needing_version_2(latest.fields[later].name));
  return {kind.name,
          [&source, columns](const Setting& s) { read_table_setting(s, columns, source); }};
}

Setting::Key needing_version_2(std::string_view key) {
  return {key, [](const Setting& setting) {
            setting.error(quote(setting.key()) +
                          " belongs to version 2 of the model; opt in with `version: 2`");
          }};
}

TableSource read_layout_setting(const Setting& setting, const TableKind& kind) {
  TableSource source{.where = setting.where()};
  const std::vector<Setting::Key> columns = column_keys(source, kind);
  setting.read_keys(layout_keys(source, columns));
  return source;
}

std::vector<Setting::Key> keys_of(ReadSettings& settings) {
  const auto known_encoding = [](const std::string& name) {
    return is_known_encoding(name) ? std::optional(name) : std::nullopt;
  };
  return {{"encoding",
           [&settings, known_encoding](const Setting& name) {
             settings.encoding =
                 name.parsed(known_encoding, "a name such as utf-8, windows-1252 or cp949")
                     .value_or("");
           }},
          {"decimal_mark",
           [&settings](const Setting& mark) {
             settings.decimal_mark =
                 mark.parsed(parse_decimal_mark, "point or comma").value_or(DecimalMark::unknown);
           }},
          {"unused_columns",
           [&settings](const Setting& headers) {
             for (const Setting& header : headers.items())
               settings.unused_columns.push_back(header.text("a list of headers").value_or(""));
           }},
          {"date_order", [&settings](const Setting& order) {
             settings.date_order =
                 order.parsed(parse_date_order, "dmy or mdy").value_or(DateOrder::unknown);
           }}};
}

}  // namespace eligo::host
