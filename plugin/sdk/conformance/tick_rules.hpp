// The rules of docs/model.md, followed literally and tick by tick. To judge Model and Timetable
// too, it shares nothing with them. Everything here is in the shop's own ticks.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "plugin/sdk/conformance/tiny_shop.hpp"

namespace eligo::testing {

class TickRules {
 public:
  explicit TickRules(const TinyShop& shop);

  [[nodiscard]] std::span<const Goal> goals() const { return goals_; }
  [[nodiscard]] bool is_optional(Job job) const { return item(r_.optional, job, 0) == 1; }
  [[nodiscard]] std::int64_t weight(Job job) const { return item(r_.weights, job, 1); }

  /// Where a job stands if it comes next on its machine.
  struct Slot {
    Job job;
    Machine machine;
    Ticks free_at;
    Ticks setup;
    Ticks run;
  };
  [[nodiscard]] Slot slot(Job job, Machine machine, std::span<const Booking> plan) const;

  /// The times that go with this start, if the calendar allows it.
  [[nodiscard]] std::optional<Booking> timed(const Slot& slot, Ticks start) const;

  /// The rule that a booking from `timed` breaks, or null.
  [[nodiscard]] const char* broken_rule(const Slot& slot, const Booking& booking,
                                        std::span<const Booking> plan) const;

  /// The first booking from that start on that breaks no rule.
  [[nodiscard]] std::optional<Booking> first_from(Ticks start, const Slot& slot,
                                                  std::span<const Booking> plan) const;

  /// A job starts no later than this.
  [[nodiscard]] Ticks last_start(Job job) const;

  /// No job that `first_from(0, ...)` places ends later, and no time in the shop is greater.
  [[nodiscard]] Ticks horizon() const;

  /// A goal's value with the booking, from its value without.
  [[nodiscard]] std::int64_t with(Goal goal, std::int64_t value, const Slot& slot, Ticks end) const;

  /// A goal's value before any booking, given the weight of the jobs that are left out.
  [[nodiscard]] std::int64_t at_first(Goal goal, std::int64_t left_out) const;

 private:
  static std::int64_t item(const std::vector<std::int64_t>& items, std::size_t i,
                           std::int64_t otherwise) {
    return items.empty() ? otherwise : items[i];
  }

  [[nodiscard]] bool is_down(Machine machine, Ticks tick) const;
  [[nodiscard]] bool is_in_calendar(Machine machine, Ticks tick) const;
  [[nodiscard]] bool is_open(Machine machine, Ticks tick) const;
  [[nodiscard]] Ticks period(Machine machine) const;
  [[nodiscard]] Ticks run_time(Job job, Machine machine) const;
  [[nodiscard]] Ticks setup_time(Job job, Machine machine, Rules::Index last) const;
  [[nodiscard]] std::optional<Booking> timed_with_pauses(const Slot& slot, Ticks start) const;
  [[nodiscard]] bool has_tools(const Booking& booking, std::span<const Booking> plan) const;
  [[nodiscard]] bool prefers(Job job, Machine machine) const;

  const Problem& core_;
  const Rules& r_;
  std::vector<Goal> goals_;
  Ticks settled_ = 0;                    // from here on, the shop only repeats itself
  std::vector<std::vector<char>> open_;  // of each machine, up to a period after that
  std::vector<std::vector<char>> uses_;  // by tool and job
};

}  // namespace eligo::testing
