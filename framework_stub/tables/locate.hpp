#pragma once

#include <string>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/header.hpp"

namespace eligo::host {

struct FoundTable {
  Sheet sheet;
  Header header;
};

/// Tells a workbook from text by its content, and picks the sheet, or the encoding and syntax.
/// `bytes` are those of source.file. Throws BadInput.
FoundTable locate_table(std::string bytes, const TableSource& source, const TableKind& kind,
                        Diagnostics& diagnostics);

/// Reads the file first, unless the source has its own rows.
FoundTable locate_table(const TableSource& source, const TableKind& kind, Diagnostics& diagnostics);

}  // namespace eligo::host
