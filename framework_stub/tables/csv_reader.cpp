#include "framework_stub/tables/csv_reader.hpp"

#include <bit>
#include <cstring>

#include "framework_stub/base/limits.hpp"

namespace eligo::host {
namespace {

std::uint32_t count_line_ends(std::string_view text) {
  std::uint32_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    count += text[i] == '\n' || (text[i] == '\r' && text.substr(i, 2) != "\r\n") ? 1 : 0;
  }
  return count;
}

/// Its lowest set bit is in the lowest byte of `word` that is `c`. Zero if there is none.
std::uint64_t first_match(std::uint64_t word, char c) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  word ^= ones * static_cast<unsigned char>(c);
  return (word - ones) & ~word & ones << 7;
}

std::string with_single_quotes(std::string_view text) {
  std::string single;
  for (std::size_t i = 0; i < text.size(); i += text[i] == '"' ? 2 : 1) single += text[i];
  return single;
}

}  // namespace

bool CsvReader::next(Row& row) {
  if (rest_.empty()) return false;
  row.line = line_;
  row.cells.clear();
  row.open_quote = false;
  if (!unescaped_.empty()) unescaped_.clear();
  while (true) {
    const std::string_view from_here = rest_;
    Cell& cell = row.cells.emplace_back();
    cell.line = line_;
    cell.text = take_plain();
    std::size_t first = 0;
    while (first < cell.text.size() && cell.text[first] == ' ') ++first;
    // Exports write ="007" to keep a spreadsheet from dropping the zeros.
    if (cell.text.starts_with("=\"") && cell.text.find('"', 2) == cell.text.size() - 1) first = 1;
    if (first < cell.text.size() && cell.text[first] == '"') {
      rest_ = from_here.substr(first + 1);
      row.open_quote = !take_quoted(cell.text);
    }
    if (row.open_quote || row.cells.size() > limits::columns || !rest_.starts_with(separator_))
      break;
    rest_.remove_prefix(1);
  }
  row.has_line_break = line_ != row.line;
  skip_line();
  return true;
}

inline std::string_view CsvReader::take_plain() {
  std::size_t length = 0;
  // Eight bytes at a time, so that the length of a short cell is no branch to predict.
  for (; std::endian::native == std::endian::little && length + 8 <= rest_.size(); length += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, rest_.data() + length, sizeof word);
    const auto ends =
        first_match(word, separator_) | first_match(word, '\r') | first_match(word, '\n');
    if (ends != 0) return take(length + std::countr_zero(ends) / 8);
  }
  return take(
      std::min(rest_.find_first_of(std::string{separator_, '\r', '\n'}, length), rest_.size()));
}

std::string_view CsvReader::take(std::size_t length) {
  const std::string_view text(rest_.data(), length);
  rest_.remove_prefix(length);
  return text;
}

bool CsvReader::take_quoted(std::string_view& cell) {
  const std::string_view from_here = rest_;
  std::size_t close = rest_.find('"');
  const std::size_t first_quote = close;
  while (close != rest_.npos && rest_.substr(close, 2) == "\"\"")
    close = rest_.find('"', close + 2);
  if (close == rest_.npos) return false;
  rest_.remove_prefix(close + 1);
  if (!trim(take_plain()).empty()) {  // That quote opens a later cell.
    rest_ = from_here;
    return false;
  }
  cell = from_here.substr(0, close);
  line_ += count_line_ends(cell);
  if (first_quote != close) cell = unescaped_.emplace_back(with_single_quotes(cell));
  return true;
}

void CsvReader::skip_line() {
  while (!rest_.empty() && rest_.front() != '\r' && rest_.front() != '\n') rest_.remove_prefix(1);
  if (!take_prefix(rest_, "\r\n") && !rest_.empty()) rest_.remove_prefix(1);
  ++line_;
}

}  // namespace eligo::host
