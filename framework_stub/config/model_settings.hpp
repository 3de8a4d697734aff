// The keys of version 2 that are no tables.
#pragma once

#include <vector>

#include "framework_stub/config/config.hpp"
#include "framework_stub/config/setting.hpp"

namespace eligo::host {

std::vector<Goal> read_goals(const Setting& setting);

/// Needs the config's `start` and `date_order`.
std::vector<NamedCalendar> read_calendars(const Setting& setting, const Config& config);

}  // namespace eligo::host
