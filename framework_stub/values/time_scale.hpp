#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <eligo/problem.hpp>

namespace eligo::host {

/// Each has its length in seconds as its value.
enum class TimeUnit { seconds = 1, minutes = 60, hours = 3600, days = 86400 };

constexpr std::int64_t seconds_in(TimeUnit unit) { return static_cast<std::int64_t>(unit); }

/// "minutes"
std::string_view unit_name(TimeUnit unit);

/// Takes "h", "hrs", "Hours" and the like.
std::optional<TimeUnit> parse_time_unit(std::string_view word);

/// Room for any formatted time, so that formatting allocates nothing.
using TimeBuffer = std::array<char, 48>;

/// What a tick is. Each input gets the longest tick of which all its times are whole multiples.
struct TimeScale {
  TimeUnit unit = TimeUnit::minutes;
  Ticks ticks_per_unit = 1;

  /// A plain decimal in the unit, valid in JSON: "412.5". It is exact if it ends within 18
  /// decimals, and otherwise rounded to 9. The view points into `buffer`.
  std::string_view format(Ticks ticks, TimeBuffer& buffer) const;
  [[nodiscard]] std::string format(Ticks ticks) const;

  [[nodiscard]] double in_units(Ticks ticks) const {
    return static_cast<double>(ticks) / static_cast<double>(ticks_per_unit);
  }
};

}  // namespace eligo::host
