// A spreadsheet runs a CSV cell that begins with = + - @, a tab or a return. An apostrophe in front
// keeps it text. A cell that already looks guarded gets one more, so the guard can be undone.
#pragma once

#include <string_view>

namespace eligo::host {

inline constexpr char formula_guard = '\'';

/// Whether to write formula_guard before this cell (inside its quotes, if it has any).
inline bool needs_formula_guard(std::string_view cell) {
  while (cell.starts_with(formula_guard)) cell.remove_prefix(1);
  return !cell.empty() && std::string_view("=+-@\t\r").find(cell.front()) != std::string_view::npos;
}

/// The cell as it was before it was guarded.
inline std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with(formula_guard) && needs_formula_guard(cell) ? cell.substr(1) : cell;
}

}  // namespace eligo::host
