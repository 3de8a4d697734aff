#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/rich_text.hpp"
#include "framework_stub/tables/workbook.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

/// Turns the elements of a worksheet into a Grid.
class Workbook::SheetReader {
 public:
  SheetReader(const Workbook& book, const Location& where, Diagnostics& diagnostics)
      : book_(book), grid_(where), diagnostics_(diagnostics) {}

  void open(const XmlTag& tag) {
    if (tag.name == "c") {
      open_cell(tag);
    } else if (tag.name == "row") {
      line_ = parse_plain<std::uint32_t>(tag["r"]).value_or(line_ + 1);
      next_column_ = 0;
      row_started_ = false;
      row_hidden_ = is_one_of(tag["hidden"], {"1", "true"});
    } else if (tag.name == "col" && is_one_of(tag["hidden"], {"1", "true"})) {
      hidden_columns_[parse_plain<std::uint32_t>(tag["max"]).value_or(0)] =
          parse_plain<std::uint32_t>(tag["min"]).value_or(0);
    } else if (tag.name == "mergeCell") {
      const std::string_view range = tag["ref"];
      const Address first = address(range.substr(0, range.find(':')));
      const Address last = address(range.substr(range.find(':') + 1));
      merges_.push_back({first.column, last.column, first.line, last.line});
    } else {
      inline_.open(tag.name);
    }
  }

  void close(std::string_view name, std::string_view text) {
    if (name == "v") {
      append_unescaped(value_, text);
      has_value_ = true;
    } else if (name == "c") {
      add_cell();
    } else if (name == "f") {
      formula_ = text;
    } else {
      inline_.close(name, text);
    }
  }

  Grid finish() {
    grid_.set_merges(std::move(merges_));
    return std::move(grid_);
  }

 private:
  struct Address {
    std::uint32_t column;
    std::uint32_t line;
  };

  /// From "B7", "b7" or "$B$7".
  [[nodiscard]] Address address(std::string_view text) const {
    std::string_view digits = text;
    take_prefix(digits, "$");
    const auto letters =
        take_while(digits, [](char c) { return (c | ' ') >= 'a' && (c | ' ') <= 'z'; });
    take_prefix(digits, "$");
    const auto line = parse_plain<std::uint32_t>(digits);
    if (letters.empty() || letters.size() > 3 || !line) {
      book_.archive_.refuse_damaged(quote(text) + " is no cell");
    }
    std::uint32_t column = 0;
    for (const char letter : letters) column = column * 26 + ((letter | ' ') - 'a' + 1);
    return {column - 1, *line};
  }

  void open_cell(const XmlTag& tag) {
    column_ = next_column_;
    if (const std::string_view reference = tag["r"]; !reference.empty()) {
      const Address given = address(reference);
      column_ = given.column;
      if (std::exchange(line_, given.line) != given.line) row_started_ = false;
    }
    next_column_ = column_ + 1;
    type_ = tag["t"];
    style_ = parse_plain<std::size_t>(tag["s"]).value_or(0);
    inline_.text.clear();
    value_.clear();
    has_value_ = false;
    formula_.reset();
  }

  void add_cell() {
    Cell cell = read_cell();
    if (cell.text.empty()) return;
    cell.line = line_;
    if (!std::exchange(row_started_, true)) grid_.start_row(line_);
    grid_.add(column_, cell);
    const auto hidden = hidden_columns_.upper_bound(column_);
    const bool column_hidden = hidden != hidden_columns_.end() && hidden->second <= column_ + 1;
    if ((row_hidden_ || column_hidden) && !std::exchange(warned_of_hidden_[row_hidden_], true)) {
      diagnostics_.warn(grid_.where().at(line_),
                        row_hidden_ ? "hidden and filtered rows are read like any other"
                                    : "hidden columns are read like any other");
    }
  }

  /// An empty text is a result, but only where it is stored.
  [[nodiscard]] bool lacks_result() const {
    if (!formula_ || !inline_.text.empty()) return false;
    if (book_.never_computed_) return is_one_of(value_, {"", "0"});
    return value_.empty() && !(has_value_ && type_ == "str");
  }

  Cell read_cell() {
    if (lacks_result()) return flawed(shown_ = "=" + *formula_, Flaw::no_result);
    const NumberFormat& format = style_ < book_.styles_.size() ? *book_.styles_[style_] : general_;
    if (!inline_.text.empty() && (value_.empty() || type_ == "inlineStr"))
      return format.show(inline_.text, shown_);
    const std::string_view value = trim(value_);
    if (value.empty()) return {};
    if (type_ == "s") {
      const auto index = parse_plain<std::size_t>(value);
      if (!index || *index >= book_.shared_strings_.size()) {
        book_.archive_.refuse_damaged("a cell's text is missing");
      }
      return format.show(book_.shared_strings_[*index], shown_);
    }
    if (type_ == "b") return {is_one_of(value, {"0", "false"}) ? "FALSE" : "TRUE"};
    if (type_ == "e") return flawed(value, Flaw::error);
    const auto number = type_.empty() || type_ == "n" ? parse_plain<double>(value)
                        : type_ == "d" ? serial_of_iso_time(value, book_.dates_from_1904_)
                                       : std::nullopt;
    if (!number || !std::isfinite(*number) || (type_ == "d" && !format.shows_time(*number)))
      return format.show(value_, shown_);
    return format.show(*number, book_.dates_from_1904_, shown_);
  }

  const Workbook& book_;
  Grid grid_;
  Diagnostics& diagnostics_;
  std::vector<Grid::Merge> merges_;
  const NumberFormat general_{"General"};
  std::map<std::uint32_t, std::uint32_t> hidden_columns_;  ///< From last to first, counting from 1.
  std::array<bool, 2> warned_of_hidden_{};                 ///< Columns, and rows.

  std::uint32_t line_ = 0;
  bool row_started_ = false;
  bool row_hidden_ = false;
  std::uint32_t next_column_ = 0;

  std::uint32_t column_ = 0;
  std::string type_;
  std::size_t style_ = 0;
  RichText inline_;
  std::string value_;
  bool has_value_ = false;
  std::string shown_;
  std::optional<std::string> formula_;
};

Grid Workbook::read(const SheetEntry& sheet, Diagnostics& diagnostics) const {
  SheetReader reader(*this, {.file = file_.file, .sheet = sheet.name}, diagnostics);
  archive_.parse(sheet.part, {.open = [&](const XmlTag& tag) { reader.open(tag); },
                              .close = [&](auto name, auto text) { reader.close(name, text); }});
  return reader.finish();
}

}  // namespace eligo::host
