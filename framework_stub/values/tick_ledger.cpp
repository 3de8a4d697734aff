#include "framework_stub/values/tick_ledger.hpp"

#include <algorithm>
#include <numeric>

namespace eligo::host {

bool TickLedger::fit(Fraction time, Kind kind) {
  const bool whole = time.denominator == 1;
  const Ticks finer = whole || ticks_per_unit % time.denominator == 0
                          ? 1
                          : time.denominator / std::gcd(ticks_per_unit, time.denominator);
  if (Wide{ticks_per_unit} * finer > max_ticks) return false;
  const Ticks per_unit = ticks_per_unit * finer;
  const Wide ticks = Wide{time.numerator} * (whole ? per_unit : per_unit / time.denominator);
  const Wide total = Wide{total_duration_} * finer + (kind == Kind::duration ? ticks : 0);
  const Wide latest =
      std::max(Wide{latest_free_time_} * finer, kind == Kind::free_time ? ticks : 0);
  const Wide largest = std::max({Wide{largest_time_} * finer, ticks, -ticks});
  if (total + latest > max_ticks || largest > max_ticks) return false;

  if (finer > 1) {
    for (Ticks& duration : durations) duration *= finer;
    for (Ticks& free_time : free_times) free_time *= finer;
  }
  ticks_per_unit = per_unit;
  total_duration_ = static_cast<Ticks>(total);
  latest_free_time_ = static_cast<Ticks>(latest);
  largest_time_ = static_cast<Ticks>(largest);
  if (kind != Kind::other)
    (kind == Kind::duration ? durations : free_times).push_back(static_cast<Ticks>(ticks));
  return true;
}

}  // namespace eligo::host
