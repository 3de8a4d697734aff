#pragma once

#include <string>
#include <string_view>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/sheet.hpp"
#include "framework_stub/tables/table_kind.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// By the file's name, or by a beginning that no header has.
bool is_json(std::string_view text, const std::filesystem::path& file);

/// The table in a JSON text (RFC 8259), with the keys as its first row. It is an array of objects
/// or ids, or an object from ids to objects or values. It may be a member of an outer object, named
/// as a sheet would be, and that object's `time_unit` holds for it. Numbers stay as written.
/// Throws BadInput.
Sheet read_json_sheet(const std::string& text, const TableSource& source, const TableKind& kind,
                      Diagnostics& diagnostics);

}  // namespace eligo::host
