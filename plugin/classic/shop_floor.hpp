// A Timetable that also chooses a job's machine, from a few likely ones however many are eligible.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <span>
#include <unordered_map>
#include <vector>

#include <eligo/timetable.hpp>

#include "plugin/eligibility/machine_ends.hpp"

namespace eligo {

/// How many jobs a machine weighs, and how many machines a job. Small shops can afford more.
inline std::uint32_t breadth(const Model& model) {
  return std::clamp<std::uint32_t>(200'000 / (model.job_count() + 1), 8, 64);
}

class ShopFloor {
 public:
  explicit ShopFloor(const Model& model);

  [[nodiscard]] const Timetable& timetable() const { return timetable_; }

  /// As Timetable::next, but of a tool that hundreds of jobs use it tries only the last few gaps.
  [[nodiscard]] std::optional<Booking> next(Job job, Machine machine) const;
  void place(const Booking& booking);

  /// All that are eligible, if they are few. Otherwise the first that is free, the last to run its
  /// family, and those that the goals favour. Valid until the next call.
  std::span<const Machine> likely_machines(Job job);

  /// Of two bookings for one job: by the goals, where time counts as its end plus what it uses up.
  [[nodiscard]] bool is_better(const Booking& a, const Booking& b) const;

  /// Places each of the jobs, in this order, that is not yet placed and fits after a machine's
  /// last. Where none of the likely machines will do it tries all, within a budget that is linear
  /// in the jobs.
  void append(std::span<const Job> jobs);

 private:
  using Starts = std::priority_queue<Ticks, std::vector<Ticks>, std::greater<>>;

  [[nodiscard]] std::size_t remembered(Rules::Index tool) const;
  std::optional<Booking> best_booking(Job job);

  const Model& model_;
  Timetable timetable_;
  MachineEnds<> ends_;
  std::vector<Machine> last_machine_;                     // of each family
  std::unordered_map<Rules::Index, Starts> last_starts_;  // of the tools that hundreds of jobs use
  std::vector<Machine> likely_;
  std::int64_t spare_tries_;
  bool has_failed_ = false;  // to place a job that is not optional
};

}  // namespace eligo
