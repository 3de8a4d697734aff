#include "framework_stub/shop/table_opener.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {

Table TableOpener::open(TableSource source, TableKind kind) {
  // Only the table's own list declines a field of version 1: the jobs' "Status" is not the
  // machines'.
  for (const std::string& header : source.settings.unused_columns) {
    const auto field = std::ranges::find(kind.fields, field_of_header(kind, header), &Field::name);
    if (field != kind.fields.end() && !field->required && config_.version > 1)
      field->may_be_declined = true;
  }
  source.settings = source.settings.or_else(config_.settings);
  Table table(source, kind, diagnostics_);
  // A matrix of qualifications may well be the list of machines too, and the times that of jobs.
  const bool may_share =
      kind.name == "qualifications" || (kind.name == "times" && !source.columns.empty());
  if (table.is_inline() || may_share) return table;
  books_[table.where().file] = table.sheets();
  const auto [first, fresh] = opened_.try_emplace(to_string(table.where()), kind.name);
  if (fresh) return table;
  diagnostics_.fail(table.where(), fmt::format("one table cannot be both the {} and the {}; give "
                                               "each its own file or `sheet:`",
                                               first->second, kind.name));
}

void TableOpener::warn_of_unread_sheets() const {
  for (const auto& [source, kind] : {std::pair(&config_.times, time_table()),
                                     {&config_.setups, setup_table()},
                                     {&config_.downtime, downtime_table()},
                                     {&config_.tools, tool_table()}}) {
    if (source->given()) continue;
    for (const auto& [file, sheets] : books_) {
      for (const std::string& sheet : sheets) {
        const Location where{.file = file, .sheet = sheet};
        if (std::ranges::count(kind.sheet_names, header_key(sheet)) == 0 ||
            opened_.contains(to_string(where)))
          continue;
        diagnostics_.warn(where, fmt::format("no effect on the plan, unless a config with "
                                             "`version: 2` names this file under `{}:`",
                                             kind.name));
      }
    }
  }
}

}  // namespace eligo::host
