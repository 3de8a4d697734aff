#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace eligo::host {

/// A column that means something to us.
struct Field {
  std::string_view name;
  bool required = false;
  /// Headers that stand for it where no column has its name, best first, as header_key gives them.
  std::vector<std::string_view> aliases{};
  bool may_be_declined = false;  ///< A column that `unused_columns` lists is not taken for it.
};

/// What the reader must know to find a table in a file.
struct TableKind {
  std::string_view name;                      ///< Such as "jobs".
  std::vector<std::string_view> sheet_names;  ///< Looked for where the user names no sheet.
  std::vector<Field> fields;
  std::size_t most_rows = 0;
  bool may_be_matrix = false;  ///< Without the required fields, any header will do.
  bool may_be_ours = false;    ///< We write such tables, in UTF-8, and later columns may repeat.
};

}  // namespace eligo::host
