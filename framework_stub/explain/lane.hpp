// Where the time of one machine, or of one copy of a tool, goes.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "framework_stub/schedule/rulebook.hpp"

namespace eligo::host {

/// A stretch of time, split up without a rest.
struct Spent {
  Ticks running = 0;
  Ticks setting_up = 0;
  Ticks away = 0;  ///< Before the machine's available_from, or after its available_until.
  Ticks down = 0;
  Ticks closed = 0;
  Ticks free = 0;

  void add(const Spent& other, int sign = 1);
};

/// The time between two moments of a machine that has no job then.
Spent without_work(const Rulebook& rules, MachineRow machine, Ticks begin, Ticks end);

/// The spans before `end` in which the clock stands: the first `most` of them.
OpenHours::Spans closed_spans(const OpenHours& hours, Ticks end, std::size_t most);

/// Bookings one after another. Each question takes a binary search.
class Lane {
 public:
  /// The time before a booking follows that booking's calendar, and the time after the last follows
  /// that of `last_machine`. Where settled work overlaps, the earlier booking has the time.
  Lane(const Rulebook& rules, std::vector<Booking> bookings, MachineRow last_machine);

  [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }

  /// Those that take up some of the time between two moments.
  [[nodiscard]] std::span<const Booking> during(Ticks begin, Ticks end) const;

  [[nodiscard]] Spent between(Ticks begin, Ticks end) const;

  /// When all the bookings before the one in this place have ended.
  [[nodiscard]] Ticks free_before(std::size_t place) const { return ends_[place]; }

  /// The places of the bookings that have free time before them, ascending.
  [[nodiscard]] std::span<const std::size_t> gaps() const { return gaps_; }

 private:
  [[nodiscard]] std::size_t first_ending_after(Ticks time) const;

  /// From 0 to a time that is not past the end of the booking in this place, if there is one.
  [[nodiscard]] Spent until(std::size_t place, Ticks time) const;

  const Rulebook* rules_;
  std::vector<Booking> bookings_;
  MachineRow last_machine_;
  std::vector<Ticks> ends_{0};
  std::vector<Spent> totals_{1};  ///< Up to each of ends_.
  std::vector<std::size_t> gaps_;
};

}  // namespace eligo::host
