// How much each machine can do by a deadline, if its work pauses while it is closed. The order of
// its jobs then makes no difference, so that is all there is to know about its time.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/model.hpp>

namespace eligo {

class OpenTime {
 public:
  /// Machines with equal clocks have the same room at every deadline.
  struct Clock {
    Ticks first = 0;                     ///< The earliest end of a job of zero duration.
    const Calendar* calendar = nullptr;  ///< Null if it is always open.
    Ticks missed = 0;                    ///< The calendar's open time before `first`.
    std::int64_t numerator = 1;
    std::int64_t denominator = 1;

    friend auto operator<=>(const Clock&, const Clock&) = default;
  };

  /// Each machine is open from its available_from on, whatever blocks the problem has.
  explicit OpenTime(const Problem& problem);

  /// With the calendars of the model, which must outlive it. No way to treat breaks gives a machine
  /// more time than this: one that runs unattended counts as always open.
  explicit OpenTime(const Model& model);

  /// With room in work, not time: more than fits where run times are rounded up.
  [[nodiscard]] OpenTime at_speeds(std::span<const Rules::Speed> speeds) const;

  /// These machines, in this order, with all times divided by a divisor of the grain.
  [[nodiscard]] OpenTime of(std::span<const Machine> machines, Ticks divisor = 1) const;

  /// Whether room is just the deadline less available_from.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  /// Divides every run time of the model and every end. Zero for a problem's: see time_grain.
  [[nodiscard]] Ticks grain() const { return grain_; }

  [[nodiscard]] const Clock& clock(Machine machine) const { return clocks_[machine]; }

  /// The most work that ends by the deadline. Negative if not even a job of zero duration does.
  [[nodiscard]] Ticks room(Machine machine, Ticks deadline) const {
    return is_plain_ ? deadline - clocks_[machine].first : room_by(clocks_[machine], deadline);
  }
  [[nodiscard]] std::vector<Ticks> rooms(Ticks deadline) const;

  /// The first deadline with room for the work, or `never`.
  [[nodiscard]] Ticks end(Machine machine, Ticks work) const {
    return is_plain_ ? clocks_[machine].first + work : end_by(clocks_[machine], work);
  }

 private:
  OpenTime() = default;
  [[nodiscard]] Ticks room_by(const Clock& clock, Ticks deadline) const;
  [[nodiscard]] Ticks end_by(const Clock& clock, Ticks work) const;

  std::vector<Clock> clocks_;
  Ticks unit_ = 1;  // in the calendars' ticks
  Ticks grain_ = 0;
  bool is_plain_ = true;
};

/// The first deadline from 0 up to, but without, `limit` that is enough, or else `limit`.
template <class IsEnough>
Ticks first_deadline(Ticks limit, const IsEnough& is_enough) {
  for (Ticks low = 0; low < limit;) {
    const Ticks middle = low + (limit - low) / 2;
    if (is_enough(middle)) {
      limit = middle;
    } else {
      low = middle + 1;
    }
  }
  return limit;
}

}  // namespace eligo
