#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace eligo::host {

class Table;

/// The columns of a table that had no effect, but for those that its `unused_columns` lists.
struct UnusedColumns {
  std::string table;
  std::vector<std::string> headers;
};

/// Names them in one warning, which ends in `advice`. They are the columns that are none of the
/// table's fields, and not among the headers that its reader has `used` in another way.
UnusedColumns warn_of_unused_columns(const Table& table, const std::set<std::string>& used = {},
                                     std::string_view advice = {});

}  // namespace eligo::host
