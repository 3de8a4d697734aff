#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "framework_stub/tables/row.hpp"

namespace eligo::host {

/// RFC 4180 with any separator, any line ends, and spaces around quotes. Cells are views into the
/// text, unless they hold doubled quotes. After an open quote, reading goes on with the next line.
/// A row is cut off at one cell past limits::columns.
class CsvReader final : public RowReader {
 public:
  CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  bool next(Row& row) override;

 private:
  std::string_view take(std::size_t length);
  std::string_view take_plain();
  bool take_quoted(std::string_view& cell);
  void skip_line();

  std::string_view rest_;
  char separator_;
  std::uint32_t line_ = 1;
  std::deque<std::string> unescaped_;
};

}  // namespace eligo::host
