// For machines S, let W(S) be the work that can run nowhere else. A schedule that ends at C has
//
//     sum over i in S of max(0, C - available_from[i]) >= W(S)    for every S.
//
// The least such C is found by Newton's method for ratios (Dinkelbach, 1967): a maximum flow at the
// present C either places all the work, or its minimum cut is an S that demands a larger C.
// Cost: O(jobs) and a few flows on the sets.
#pragma once

#include <optional>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo {

/// Machines, and the work that can run nowhere else.
struct Bottleneck {
  std::vector<Machine> machines;  ///< Ascending. Empty only if there is no work.
  Ticks work = 0;
  Ticks bound = 0;    ///< The least multiple of the grain by which the machines can do the work.
  bool full = false;  ///< The work lasts until `bound` with no rounding.
};

struct LoadBound {
  Ticks value = 0;  ///< The larger of the bottleneck's bound and the latest job's earliest end.
  Ticks grain = 1;  ///< The common divisor of the times; every makespan is a multiple of it.
  Bottleneck bottleneck;
  std::optional<Job> latest_job;  ///< The job whose earliest possible end is latest.
  Ticks latest_job_end = 0;

  [[nodiscard]] bool set_by_job() const { return value > 0 && latest_job_end == value; }

  /// Not where the bottleneck ties with a job only by being rounded up.
  [[nodiscard]] bool set_by_machines() const {
    return value > 0 && bottleneck.bound == value && (bottleneck.full || !set_by_job());
  }
};

/// No schedule ends before this bound, and one ends within the longest duration of it.
LoadBound load_bound(const Problem& problem);

/// The value alone, which saves the flow that narrows the bottleneck down.
Ticks load_bound_value(const Problem& problem);

/// The greatest common divisor of all durations and times, or 1 if they are all zero.
Ticks time_grain(const Problem& problem);

}  // namespace eligo
