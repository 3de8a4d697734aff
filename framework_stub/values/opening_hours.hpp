#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "framework_stub/values/notation.hpp"
#include "framework_stub/values/parsed.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

inline constexpr std::int64_t seconds_in_day = seconds_in(TimeUnit::days);
inline constexpr std::int64_t seconds_in_week = 7 * seconds_in_day;

/// Open from `begin` to `end`, in seconds: since 1970 if it is once, and otherwise since a Monday
/// began. One that repeats is at most a week long, and may reach into the next week.
struct Opening {
  enum class Days { unnamed, weekdays, dates };

  Days days = Days::unnamed;  ///< How its days were written. Hours alone hold for every day.
  std::int64_t begin = 0;
  std::int64_t end = 0;

  [[nodiscard]] bool repeats() const { return days != Days::dates; }
};

/// Takes days and hours, such as "Mon-Fri 06:00-22:00", "Sat, Sun 8am-12pm, 1pm-5pm",
/// "2026-03-09..2026-03-13 22:00-06:00" and "06:00-14:00", or one long span, such as
/// "Mon 06:00 - Fri 22:00". Hours that end no later than they begin end on the next day.
Parsed<std::vector<Opening>> parse_opening_hours(std::string_view text, DateOrder order);

}  // namespace eligo::host
