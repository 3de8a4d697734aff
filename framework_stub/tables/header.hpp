#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "framework_stub/tables/sheet.hpp"
#include "framework_stub/tables/table_kind.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// The row of a sheet that names the columns.
struct Header {
  std::size_t rows_above = 0;
  std::size_t height = 1;  ///< In rows.
  std::uint32_t line = 0;
  std::vector<std::string> names;
  /// For each field of the kind, the columns that match it best. More than one is a mistake.
  std::vector<std::vector<std::size_t>> matches;
  bool complete = false;  ///< It has a field, and every one that is required.

  /// Which of two readings of a file is the better one.
  [[nodiscard]] bool better_than(const Header& other) const;

  std::size_t fields_found = 0;
  std::size_t rows_as_wide = 0;  ///< Among the first rows. None if there is only one column.
};

/// Of the first rows, the one that has the most fields. If none has those that are required, the
/// first that spans the table, since a title does not. Without names if the sheet is empty.
Header find_header(const Sheet& sheet, const TableKind& kind, const TableSource& source);

}  // namespace eligo::host
