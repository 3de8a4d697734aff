#pragma once

#include <optional>

#include <eligo/problem.hpp>

#include "framework_stub/base/deadline.hpp"

namespace eligo::host {

/// Looks, starting from `start`, for a schedule that ends by `target` with few jobs away from
/// their `home`. A job whose home is no_machine may go anywhere. No machine in `start` or `home`
/// may be free only after the target. Finds one at least as good as `start` if that ends in time.
///
/// A local search: two machines trade up to two jobs each, in the way that costs least, where a job
/// away from home costs 1 and lateness costs a weight. A machine's weight rises slowly while it
/// stays late, so cheap trades come before dear ones. It falls while nothing is late, so chains of
/// moves arise by way of schedules that are late for a while. A small shop also gets kicks: a
/// few jobs of the best schedule are forced home, and the search mends the rest.
///
/// Deterministic unless `deadline` ends it. O(jobs) steps plus a fixed number, each of constant
/// cost.
std::optional<Assignment> fewest_moves(const Problem& problem, const Assignment& home,
                                       const Assignment& start, Ticks target,
                                       const Deadline& deadline);

}  // namespace eligo::host
