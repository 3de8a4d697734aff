#include "framework_stub/tables/json_sheet.hpp"

#include <fmt/core.h>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/tables/json_events.hpp"

namespace eligo::host {
namespace {

using JsonType = JsonEvent::Type;

/// Turns the events inside one array or object into rows.
class JsonRows {
 public:
  JsonRows(Grid& grid, const TableKind& kind, Diagnostics& diagnostics)
      : grid_(grid), kind_(kind), diagnostics_(diagnostics) {}

  /// `depth` is 0 for the table, 1 for a row and 2 for a cell.
  void read(const JsonEvent& event, std::size_t depth) {
    if (depth == 0 && event.type == JsonType::end) return;
    if (depth == 0) return open_table(event);
    if (depth == 1 && event.type != JsonType::end) open_row(event);
    if (depth >= cell_depth_) read_cell(event, depth - cell_depth_);
  }

  void add_header() {
    if (keys_.size() == 0) {  // No rows.
      for (const Field& field : kind_.fields) keys_.add(field.name);
    }
    grid_.start_row(header_line_);
    for (std::size_t column = 0; column < keys_.size(); ++column)
      grid_.add(column, {keys_.strings()[column], header_line_});
    grid_.move_last_row_to_top();
  }

 private:
  void open_table(const JsonEvent& event) {
    if (!event.opens()) refuse_shape(event);
    is_keyed_ = event.type == JsonType::object;
    header_line_ = event.line;
  }

  void open_row(const JsonEvent& event) {
    grid_.start_row(event.line);
    cell_depth_ = event.type == JsonType::object ? 2 : 1;
    const std::string_view id = kind_.fields.front().name;
    if (is_keyed_) grid_.add(claim(id, event), {event.key, event.line});
    if (event.type == JsonType::object) return;
    if (!is_keyed_ && event.opens()) refuse_shape(event);
    column_ = claim(is_keyed_ ? value_field(event) : id, event);
  }

  /// A list of values is one cell, as in a config.
  void read_cell(const JsonEvent& event, std::size_t depth) {
    if (depth > 0) {
      is_list_ = is_list_ && !event.opens() && event.type != JsonType::null;
      if (is_list_) items_.append(items_.empty() ? "" : "|").append(event.text);
    } else if (event.type == JsonType::end) {
      grid_.add(column_, is_list_ ? Cell{items_, line_} : flawed(event.text, Flaw::nested, line_));
    } else {
      if (cell_depth_ == 2) column_ = claim(event.key, event);
      line_ = event.line;
      is_list_ = event.type == JsonType::array;
      items_.clear();
      grid_.add(column_, {event.text, line_,
                          event.type == JsonType::number ? CellKind::number : CellKind::text});
    }
  }

  /// What an object maps its ids to.
  [[nodiscard]] std::string_view value_field(const JsonEvent& event) const {
    for (const Field& field : std::span(kind_.fields).subspan(1)) {
      if (field.required || is_one_of(field.name, {"duration", "count"})) return field.name;
    }
    refuse_shape(event);
  }

  std::size_t claim(std::string_view key, const JsonEvent& event) {
    const std::size_t column = keys_.add(key);
    last_rows_.resize(keys_.size());
    if (std::exchange(last_rows_[column], grid_.row_count()) == grid_.row_count()) {
      diagnostics_.error(grid_.where().at(event.line),
                         quote(key) + " is given twice in one row; remove one");
    }
    return column;
  }

  [[noreturn]] void refuse_shape(const JsonEvent& event) const {
    diagnostics_.fail(grid_.where().at(event.line),
                      fmt::format(R"(write the {} as an array of objects: [{{"{}": ...}}, ...])",
                                  kind_.name, kind_.fields.front().name));
  }

  Grid& grid_;
  const TableKind& kind_;
  Diagnostics& diagnostics_;
  StringIndex keys_;
  std::vector<std::size_t> last_rows_;  ///< For each key, the last row that has it.
  std::uint32_t header_line_ = 1;
  bool is_keyed_ = false;
  std::size_t cell_depth_ = 2;  ///< 1 in a row that is only a value.

  std::size_t column_ = 0;
  std::uint32_t line_ = 0;
  bool is_list_ = false;
  std::string items_;
};

/// What an outer object says.
struct JsonWrapper {
  std::optional<std::string> member;
  std::optional<Located<std::string>> time_unit;
  std::vector<std::string> lists;  ///< The members that are arrays of objects.
};

JsonWrapper find_wrapper(const std::string& text, const TableSource& source, const TableKind& kind,
                         Diagnostics& diagnostics) {
  const Location file{source.file};
  JsonWrapper wrapper;
  std::optional<std::string> array;
  for_each_json_event(text, file, diagnostics, [&](const JsonEvent& event) {
    if (event.depth == 2 && array && event.type == JsonType::object)
      wrapper.lists.push_back(*std::exchange(array, std::nullopt));
    if (event.depth != 1) return;
    array.reset();
    if (event.key.empty()) return;
    if (event.type == JsonType::array) array = event.key;
    if (event.key == "time_unit")
      wrapper.time_unit = {std::string(event.text), file.at(event.line)};
    const bool named = fold(event.key) == fold(source.sheet);
    const bool usual = (source.sheet.empty() || source.where.file.empty()) &&
                       std::ranges::count(kind.sheet_names, header_key(event.key)) > 0;
    if (!event.opens() || !(named || usual)) return;
    if (wrapper.member) {
      diagnostics.fail(file.at(event.line),
                       fmt::format("both {} and {} could be the {}; remove or rename one",
                                   quote(*wrapper.member), quote(event.key), kind.name));
    }
    wrapper.member = event.key;
  });
  return wrapper;
}

}  // namespace

bool is_json(std::string_view text, const std::filesystem::path& file) {
  const auto next = [&] {
    take_while(text, [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); });
    const std::string_view first = text.substr(0, 1);
    text.remove_prefix(first.size());
    return first;
  };
  const std::string_view first = next();
  // A comment or a code fence before it is then refused as what it is.
  if (fold(file.extension().string()) == ".json") return is_one_of(first, {"[", "{", "/", "`"});
  return is_one_of(first, {"[", "{"}) && is_one_of(next(), {"{", "\"", "]", "}"});
}

Sheet read_json_sheet(const std::string& text, const TableSource& source, const TableKind& kind,
                      Diagnostics& diagnostics) {
  const Location file{source.file};
  const bool is_object = text.find('{') < text.find('[');
  const auto wrapper = is_object ? find_wrapper(text, source, kind, diagnostics) : JsonWrapper();
  const bool misnamed = !source.sheet.empty() && !source.where.file.empty();
  if (!wrapper.member && (misnamed || !wrapper.lists.empty())) {
    diagnostics.fail(
        file, fmt::format("there is no member {}; name the one that has the {} with `sheet:`{}{}",
                          quote(misnamed ? source.sheet : kind.sheet_names.front()), kind.name,
                          wrapper.lists.empty() ? "" : ", such as ",
                          wrapper.lists.empty() ? "" : quote(wrapper.lists.front())));
  }
  auto grid = std::make_shared<Grid>(file);
  JsonRows rows(*grid, kind, diagnostics);
  const std::size_t outer = wrapper.member ? 1 : 0;
  bool inside = outer == 0;
  // In our own plans, the jobs that are left out follow. They are rows with no machine.
  const bool is_ours = kind.may_be_ours && wrapper.member == "assignments" && wrapper.time_unit;
  for_each_json_event(text, file, diagnostics, [&](const JsonEvent& event) {
    if (outer == 1 && event.depth == 1 && event.type != JsonType::end) {
      const bool goes_on = is_ours && event.key == "unplaced" && grid->row_count() > 0;
      inside = (event.key == *wrapper.member || goes_on) && event.opens();
    }
    if (inside && event.depth >= outer) rows.read(event, event.depth - outer);
  });
  rows.add_header();
  Sheet sheet{.where = file, .grid = grid, .is_json = true};
  if (const auto& unit = wrapper.time_unit; unit && wrapper.member) {
    sheet.time_unit = parse_time_unit(unit->value);
    if (!sheet.time_unit)
      diagnostics.fail(unit->where, quote(unit->value) + " is not seconds, minutes, hours or days");
  }
  return sheet;
}

}  // namespace eligo::host
