#pragma once

#include <string_view>

#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/notation.hpp"
#include "framework_stub/values/parsed.hpp"

namespace eligo::host {

/// Takes a date, a time of day or both: 2026-03-02 06:00, 2026-03-02T06:00:00+09:00, 2 Mar 2026
/// 6 am, March 2, 2026, 2026년 3월 2일 오전 6시, 25.03.2026, 6:30 PM. `order` only decides what can
/// be read in two ways. Parts of a second are rounded.
Parsed<ClockTime> parse_clock_time(std::string_view text, DateOrder order);

/// Whether the text is a date without a time of day, in whichever order.
bool is_date_alone(std::string_view text);

/// The order that this text shows, if it is a date such as 25/03/2026.
DateOrder evident_order(std::string_view text);

}  // namespace eligo::host
