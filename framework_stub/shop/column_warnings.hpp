#pragma once

#include "framework_stub/tables/table.hpp"

namespace eligo::host {

/// One warning for the columns that look like constraints that we do not model, such as due dates,
/// and one for each that looks like a field that the table lacks, or like a setting.
void warn_of_unused_columns(const Table& table, const TableKind& kind);

}  // namespace eligo::host
