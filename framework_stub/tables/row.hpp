#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "framework_stub/base/text.hpp"

namespace eligo::host {

/// What the file knows of a cell beyond its text.
enum class CellKind : std::uint8_t {
  text,
  number,    ///< Its point is a decimal point.
  elapsed,   ///< Its h:mm:ss is a duration, and no time of day.
  unusable,  ///< An error such as #N/A, or a formula without a stored result.
};

struct Cell {
  std::string_view text{};
  std::uint32_t line = 0;
  CellKind kind = CellKind::text;

  [[nodiscard]] bool blank() const { return trim(text).empty(); }
};

/// Its views last until the next row is read.
struct Row {
  std::uint32_t line = 0;
  std::vector<Cell> cells;
  bool has_line_break = false;  ///< Inside quotes.
  bool open_quote = false;      ///< In its last cell.

  [[nodiscard]] bool blank() const { return std::ranges::all_of(cells, &Cell::blank); }
};

/// One pass over the rows of a sheet.
class RowReader {
 public:
  virtual ~RowReader() = default;

  /// False after the last row.
  virtual bool next(Row& row) = 0;
};

}  // namespace eligo::host
