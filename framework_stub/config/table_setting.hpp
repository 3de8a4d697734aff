#pragma once

#include <string_view>
#include <vector>

#include "framework_stub/config/setting.hpp"
#include "framework_stub/tables/table_kind.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// Reads a list of entries, a file name, or a map with `file`, whose `columns` may rename the
/// fields. Those that only the `latest` version has are refused with needing_version_2.
Setting::Key table_key(TableSource& source, const TableKind& kind, const TableKind& latest = {});

/// Says how to opt in.
Setting::Key needing_version_2(std::string_view key);

/// The map without `file`, for a table that the command line names.
TableSource read_layout_setting(const Setting& setting, const TableKind& kind);

/// The keys that the config and each table may have, such as `encoding`.
std::vector<Setting::Key> keys_of(ReadSettings& settings);

}  // namespace eligo::host
