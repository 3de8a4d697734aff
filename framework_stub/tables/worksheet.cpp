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
      column_ = tag["r"].empty() ? next_column_ : address(tag["r"]).column;
      next_column_ = column_ + 1;
      type_ = tag["t"];
      style_ = parse_plain<std::size_t>(tag["s"]).value_or(0);
      value_.text.clear();
      formula_.reset();
    } else if (tag.name == "row") {
      line_ = parse_plain<std::uint32_t>(tag["r"]).value_or(line_ + 1);
      next_column_ = 0;
      row_started_ = false;
      row_hidden_ = is_one_of(tag["hidden"], {"1", "true"});
    } else if (tag.name == "mergeCell") {
      const std::string_view range = tag["ref"];
      const Address first = address(range.substr(0, range.find(':')));
      const Address last = address(range.substr(range.find(':') + 1));
      if (last.line > first.line) merges_.push_back({first.column, first.line, last.line});
    } else {
      value_.open(tag.name);
    }
  }

  void close(std::string_view name, std::string_view text) {
    if (name == "v") {
      append_unescaped(value_.text, text);
    } else if (name == "c") {
      add_cell();
    } else if (name == "f") {
      formula_ = text;
    } else {
      value_.close(name, text);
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

  /// From "B7".
  [[nodiscard]] Address address(std::string_view text) const {
    std::string_view digits = text;
    const auto letters = take_while(digits, [](char c) { return c >= 'A' && c <= 'Z'; });
    const auto line = parse_plain<std::uint32_t>(digits);
    if (letters.empty() || letters.size() > 3 || !line) {
      book_.archive_.refuse_damaged(quote(text) + " is no cell");
    }
    std::uint32_t column = 0;
    for (const char letter : letters) column = column * 26 + (letter - 'A' + 1);
    return {column - 1, *line};
  }

  void add_cell() {
    const Cell cell = read_cell();
    if (cell.text.empty()) return;
    if (!std::exchange(row_started_, true)) grid_.start_row(line_);
    grid_.add(column_, cell);
    if (row_hidden_ && !std::exchange(warned_of_hidden_, true)) {
      diagnostics_.warn(grid_.where().at(line_),
                        "hidden and filtered rows are read like any other");
    }
  }

  Cell read_cell() {
    std::string& text = value_.text;
    const bool no_result = text.empty() ? type_ != "str" : text == "0" && book_.never_computed_;
    if (formula_ && no_result) {
      text = "=" + *formula_;
      return {text, line_, CellKind::unusable};
    }
    if (text.empty()) return {};
    if (type_ == "s") {
      const auto index = parse_plain<std::size_t>(trim(text));
      if (!index || *index >= book_.shared_strings_.size()) {
        book_.archive_.refuse_damaged("a cell's text is missing");
      }
      return {book_.shared_strings_[*index], line_};
    }
    if (type_ == "b") return {is_one_of(text, {"0", "false"}) ? "FALSE" : "TRUE", line_};
    if (type_ == "e") return {text, line_, CellKind::unusable};
    const auto number = type_.empty() || type_ == "n" ? parse_plain<double>(text) : std::nullopt;
    if (!number || !std::isfinite(*number)) return {text, line_};
    const auto format = style_ < book_.styles_.size() ? book_.styles_[style_] : NumberFormat{};
    const CellKind kind = format.show(*number, book_.dates_from_1904_, text);
    return {text, line_, kind};
  }

  const Workbook& book_;
  Grid grid_;
  Diagnostics& diagnostics_;
  std::vector<Grid::Merge> merges_;
  bool warned_of_hidden_ = false;

  std::uint32_t line_ = 0;
  bool row_started_ = false;
  bool row_hidden_ = false;
  std::uint32_t next_column_ = 0;

  std::uint32_t column_ = 0;
  std::string type_;
  std::size_t style_ = 0;
  RichText value_;
  std::optional<std::string> formula_;
};

Grid Workbook::read(const SheetEntry& sheet, Diagnostics& diagnostics) const {
  SheetReader reader(*this, {.file = file_.file, .sheet = sheet.name}, diagnostics);
  archive_.parse(sheet.part, {.open = [&](const XmlTag& tag) { reader.open(tag); },
                              .close = [&](auto name, auto text) { reader.close(name, text); }});
  return reader.finish();
}

}  // namespace eligo::host
