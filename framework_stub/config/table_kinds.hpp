// The tables that eligo reads, and the headers that it knows without `columns:`.
#pragma once

#include <string_view>

#include "framework_stub/tables/table_kind.hpp"

namespace eligo::host {

TableKind machine_table(int version);
TableKind job_table(int version);
TableKind qualification_table();
TableKind plan_table();

TableKind time_table();
TableKind setup_table();
TableKind downtime_table();
TableKind tool_table();

/// The field that has this header as its name or an alias, or nothing.
std::string_view field_of_header(const TableKind& kind, std::string_view header);

}  // namespace eligo::host
