#pragma once

#include <string>

#include "framework_stub/tables/table.hpp"
#include "tests/framework_stub/base/refusal.hpp"

namespace eligo::testing {

/// A file as a table with the fields id, duration and machines: its header and rows, with commas
/// and semicolons between. Then "warning: ..." for each warning. Or else only "error: ...".
inline std::string table_text(const std::string& bytes, const host::TableSource& source = {"t"}) {
  using namespace host;
  const TableKind kind{"jobs", {"jobs"}, {{"id", true}, {"duration"}, {"machines"}}, 100};
  Diagnostics diagnostics;
  try {
    const Table table(locate_table(bytes, source, kind, diagnostics), source, kind, diagnostics);
    std::string text;
    for (const std::string& name : table.header().names) text += (text.empty() ? "" : ",") + name;
    table.for_each_row([&](const Row& row) {
      for (Column column = 0; column < row.cells.size(); ++column)
        text.append(column == 0 ? "; " : ",").append(table.text(row, column));
    });
    diagnostics.throw_if_errors();
    for (const std::string& warning : diagnostics.warnings()) text += " warning: " + warning;
    return text;
  } catch (const BadInput& error) {
    return std::string("error: ") + error.what();
  }
}

}  // namespace eligo::testing
