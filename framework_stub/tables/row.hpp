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
  number,     ///< Its point is a decimal point.
  percent,    ///< A number that is shown as a percentage: its text is 0.85 for 85%.
  labelled,   ///< A number with the text that its format puts around it, such as 1.5 h.
  truncated,  ///< A number whose format shows no decimals, though it is small and has some.
  elapsed,    ///< Its h:mm:ss is a duration, and no time of day.
  unusable,   ///< It has a Flaw.
};

enum class Flaw : std::uint8_t {
  none,
  error,          ///< Such as #N/A.
  no_result,      ///< Of a formula.
  negative_time,  ///< Which a spreadsheet shows as ####.
  not_a_date,     ///< A number such as 45 in a date's format.
  merged,         ///< With a cell of another meaning.
  nested,         ///< An object in JSON.
};

/// The part that a cell has in a merged one, if it is not the first.
enum class Merged : std::uint8_t { no, from_above, from_left };

struct Cell {
  std::string_view text{};
  std::uint32_t line = 0;
  CellKind kind = CellKind::text;
  Flaw flaw = Flaw::none;
  Merged merged = Merged::no;

  [[nodiscard]] bool blank() const { return trim(text).empty(); }
};

inline Cell flawed(std::string_view text, Flaw flaw, std::uint32_t line = 0) {
  return {text, line, CellKind::unusable, flaw};
}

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
