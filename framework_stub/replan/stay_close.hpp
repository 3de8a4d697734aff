#pragma once

#include <eligo/problem.hpp>

#include "framework_stub/base/deadline.hpp"

namespace eligo::host {

/// A schedule close to `old` that ends no later than `fresh`, nor than `old` with its gaps filled.
/// `old` has an eligible machine or no_machine for each job. In the result, no job that moved can
/// go back on its own without raising the makespan.
///
/// `deadline` cuts short the search for fewer moves than that. If thousands of moves are then left
/// for a gain of under 0.5%, the result is `old` with its gaps filled, and ends after `fresh`.
///
/// No job moves so as to end before `soon_enough`.
Assignment stay_close(const Problem& problem, const Assignment& old, Assignment fresh,
                      const Deadline& deadline, Ticks soon_enough = 0);

/// The part of a time limit that the solver must leave for stay_close, in seconds.
double time_to_stay_close(const Problem& problem, double time_limit);

}  // namespace eligo::host
