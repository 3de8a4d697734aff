#include "framework_stub/formats/csv_writer.hpp"

#include <algorithm>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/formula_guard.hpp"

namespace eligo::host {

namespace {

/// Spreadsheets in some countries split at semicolons, so those are quoted too.
bool needs_quotes(std::string_view cell) {
  return std::ranges::any_of(cell, [](unsigned char byte) {
    return byte < ' ' || byte == '"' || byte == ',' || byte == ';';
  });
}

/// Letters, digits and the like, as in most ids: nothing to quote, guard or escape.
bool is_plain_cell(std::string_view cell) {
  return std::ranges::all_of(
      cell, [](char byte) { return (byte >= 'A' && byte <= '~') || (byte >= '.' && byte <= ':'); });
}

}  // namespace

void CsvWriter::text(std::string_view cell) {
  if (is_plain_cell(cell)) return literal(cell);
  if (on_terminal_) return guarded(printable(cell));
  guarded(cell);
}

void CsvWriter::guarded(std::string_view cell) {
  const bool quoted = needs_quotes(cell);
  literal(quoted ? "\"" : "");
  if (needs_formula_guard(cell)) sink_.put(formula_guard);
  if (!quoted) return sink_.write(cell);
  for (const char byte : cell) {
    if (byte == '"') sink_.put('"');
    sink_.put(byte);
  }
  sink_.put('"');
}

}  // namespace eligo::host
