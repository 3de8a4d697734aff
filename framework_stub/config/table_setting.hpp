#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "framework_stub/config/setting.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// A list of entries, a file name, or a map with `file`. `columns` may rename the `fields`.
TableSource read_table_setting(const Setting& setting,
                               std::initializer_list<std::string_view> fields);

/// The map without `file`, for a table that the command line names.
TableSource read_layout_setting(const Setting& setting,
                                std::initializer_list<std::string_view> fields);

/// The keys that the config and each table may have, such as `encoding`.
std::vector<Setting::Key> keys_of(ReadSettings& settings);

}  // namespace eligo::host
