#pragma once

#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

/// Turns exact times into ticks. The tick starts as the time unit, and is divided whenever a time
/// needs it: at most 60 times, since each division at least halves it.
struct TickLedger {
  Ticks ticks_per_unit = 1;
  std::vector<Ticks> durations;
  std::vector<Ticks> free_times;

  /// Each adds nothing and is false if the durations and the latest free time would together be
  /// past max_ticks.
  [[nodiscard]] bool add_duration(Fraction duration) { return fit(duration, Kind::duration); }
  [[nodiscard]] bool add_free_time(Fraction time) { return fit(time, Kind::free_time); }

  /// For a time that is kept elsewhere, and may be negative: divides the tick as it needs. False
  /// if any time would then be past max_ticks.
  [[nodiscard]] bool admit(Fraction time) { return fit(time, Kind::other); }

  /// Of a time that was admitted. It holds until the next one is.
  [[nodiscard]] Ticks ticks(Fraction time) const {
    return time.numerator * (ticks_per_unit / time.denominator);
  }

 private:
  enum class Kind { duration, free_time, other };

  bool fit(Fraction time, Kind kind);

  Ticks total_duration_ = 0;
  Ticks latest_free_time_ = 0;
  Ticks largest_time_ = 0;
};

}  // namespace eligo::host
