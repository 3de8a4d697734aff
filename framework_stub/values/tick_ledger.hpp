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
  [[nodiscard]] bool add_duration(Fraction duration) { return add(duration, true); }
  [[nodiscard]] bool add_free_time(Fraction time) { return add(time, false); }

 private:
  bool add(Fraction time, bool is_duration);

  Ticks total_duration_ = 0;
  Ticks latest_free_time_ = 0;
};

}  // namespace eligo::host
