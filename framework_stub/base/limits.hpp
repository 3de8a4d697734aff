// Input past one of these is refused. docs/limits.md states them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace eligo::host::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

inline constexpr std::size_t jobs = 20'000'000;
inline constexpr std::size_t machines = 200'000;
inline constexpr std::size_t capabilities = 2'000'000;
/// Of neighbouring machines, over all distinct eligible sets.
inline constexpr std::size_t runs = 50'000'000;
/// Of `times`, `setups`, `downtime` or `tools`, with each machine of a list counted.
inline constexpr std::size_t entries = 20'000'000;

inline constexpr std::size_t table_bytes = 1024 * mebibyte;
inline constexpr std::size_t cell_bytes = 4 * mebibyte;
inline constexpr std::size_t columns = 250'000;
/// Rows times columns of one table.
inline constexpr std::size_t cells = 200'000'000;

/// Of any one part, such as a sheet.
inline constexpr std::size_t unpacked_workbook_bytes = 512 * mebibyte;
/// With every shared string written out.
inline constexpr std::size_t sheet_text_bytes = 256 * mebibyte;

inline constexpr std::size_t config_bytes = 64 * mebibyte;
/// Of a bracket that begins a line. Above cell_bytes, since a value too is read in one piece.
inline constexpr std::size_t yaml_read_ahead_bytes = 5 * mebibyte;
inline constexpr std::size_t nesting = 64;
/// With every alias written out. Each value counts as its text and 8 bytes more.
inline constexpr std::size_t expanded_config_bytes = 256 * mebibyte;

/// Errors, or warnings, shown at once.
inline constexpr std::size_t messages = 50;

/// "past the limit of 200,000 machines"
inline std::string past(std::size_t limit, std::string_view what) {
  std::string digits = std::to_string(limit);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return "past the limit of " + digits + " " + std::string(what);
}

}  // namespace eligo::host::limits
