#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// Spreadsheets count days from 1899-12-30.
inline constexpr std::int64_t serial_of_1970 = 25569;

/// What a wall clock shows. Every day has 24 hours: daylight saving is not applied.
struct ClockTime {
  std::int64_t seconds = 0;  ///< Since 1970-01-01 00:00, or since midnight if there is no date.
  bool has_date = true;
  std::optional<std::int32_t> utc_offset{};  ///< In seconds, if one was written.

  /// The time `ticks` later, to the nearest second. It stays within the years 1000 to 9999.
  [[nodiscard]] ClockTime after(Ticks ticks, const TimeScale& scale) const;

  /// "2026-03-02 06:00:00". Without a date, "06:00:00", and on later days "06:00:00 +1d".
  /// The view points into `buffer`.
  std::string_view format(TimeBuffer& buffer) const;

  /// The same for people to read: seconds are left out when they are zero.
  [[nodiscard]] std::string format_short() const;
};

}  // namespace eligo::host
