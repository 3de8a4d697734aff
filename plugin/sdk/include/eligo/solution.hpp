#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/abi.h>
#include <eligo/problem.hpp>

namespace eligo {

enum class StopReason : std::uint32_t {
  finished = ELIGO_STOP_FINISHED,
  time_limit = ELIGO_STOP_TIME_LIMIT,
  work_limit = ELIGO_STOP_WORK_LIMIT,
  interrupted = ELIGO_STOP_INTERRUPTED,
};

struct Solution {
  Assignment machine_of;
  Ticks lower_bound = 0;  ///< Proved: no schedule ends earlier. Zero claims nothing.
  StopReason stop_reason = StopReason::finished;

  /// For a problem with rules, as in eligo_result. A Timetable fills in the bookings.
  std::vector<eligo_booking> bookings{};
  std::vector<std::int64_t> goal_bounds{};
  std::vector<Job> conflict{};
};

/// The end of the last job. A machine without jobs does not count, however late it is free.
inline Ticks makespan(const Problem& problem, std::span<const Machine> machine_of) {
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  Ticks last = 0;
  for (Job job = 0; job < problem.job_count(); ++job) {
    last = std::max(last, ends[machine_of[job]] += problem.duration(job));
  }
  return last;
}

}  // namespace eligo
