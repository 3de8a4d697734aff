#pragma once

#include <string_view>

#include "framework_stub/values/fraction.hpp"
#include "framework_stub/values/notation.hpp"
#include "framework_stub/values/parsed.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

struct DurationStyle {
  TimeUnit plain_unit = TimeUnit::minutes;  ///< Of a number that names none.
  bool minutes_and_seconds = false;         ///< 1:30 is m:ss, and not h:mm.
  DecimalMark mark = DecimalMark::unknown;
};

struct Duration {
  Fraction length;
  bool rounded = false;  ///< By more than noise.
};

/// Takes 90, 90.5, 1:30, 1:30:00, 90 min, 1h 30m, 1h30, 1 day 2:30:00 and PT1H30M, and gives the
/// length in `unit`.
///
/// A number with up to 9 decimals is exact. A longer one has come out of binary arithmetic: it
/// becomes the whole second that is within 10 µs of it, or else is rounded to 6 decimals.
Parsed<Duration> parse_duration(std::string_view text, const DurationStyle& style, TimeUnit unit);

/// In lowest terms. Too large if the numerator is past max_ticks.
Parsed<Fraction> nanoseconds_in(TimeUnit unit, Wide nanoseconds);

inline constexpr std::int64_t nanoseconds_per_second = 1'000'000'000;

}  // namespace eligo::host
