// For machines S, let W(S) be the work that can run nowhere else. A schedule that ends at C has
//
//     sum over i in S of max(0, room(i, C)) >= W(S)    for every S,
//
// where room(i, C) is C - available_from[i], less the time in which the machine is closed.
//
// The least such C is found by Newton's method for ratios (Dinkelbach, 1967): a maximum flow at the
// present C either places all the work, or its minimum cut is an S that demands a larger C.
// Cost: O(jobs) and a few flows on the sets.
#pragma once

#include <optional>
#include <vector>

#include <eligo/model.hpp>
#include <eligo/problem.hpp>

#include "plugin/eligibility/open_time.hpp"

namespace eligo {

/// Machines, and the work that can run nowhere else.
struct Bottleneck {
  std::vector<Machine> machines;  ///< Ascending. Empty only if there is no work.
  Ticks work = 0;
  Ticks bound = 0;    ///< The least multiple of the grain by which the machines can do the work.
  bool full = false;  ///< The work lasts until `bound` with no rounding.
};

/// A time is `never` where the calendars end too soon.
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

/// No schedule ends before this bound, and one ends within the longest duration of it. The
/// problem's blocks are not read.
LoadBound load_bound(const Problem& problem);

/// For machines that are open only at these times.
LoadBound load_bound(const Problem& problem, const OpenTime& open);

/// With the model's calendars, speeds and times. It holds for every plan that places all jobs,
/// whatever the other rules. The bottleneck's work is that of `least_work`.
LoadBound load_bound(const Model& model);

/// The value alone, which saves the flow that narrows the bottleneck down.
Ticks load_bound_value(const Problem& problem);
Ticks load_bound_value(const Problem& problem, const OpenTime& open);

/// For a bound that is `never`: jobs that no plan can all place.
std::vector<Job> conflict_of(const Problem& problem, const LoadBound& bound);

/// The model's jobs without blocks, in which one with a row of times has the least work, at speed
/// 1, that any of these times stands for.
Problem least_work(const Model& model);

/// The greatest common divisor of all durations and times, or 1 if they are all zero.
Ticks time_grain(const Problem& problem);

}  // namespace eligo
