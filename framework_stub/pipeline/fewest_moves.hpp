#pragma once

#include <optional>

#include <eligo/problem.hpp>

namespace eligo::host {

/// Looks, starting from `start`, for a schedule that ends by `deadline` with few jobs away from
/// their `home`. A job whose home is no_machine may go anywhere. No machine in `start` or `home`
/// may be free only after the deadline. Finds one at least as good as `start` if that ends in time.
///
/// A local search: it takes two machines and a few of their jobs, and picks the split that costs
/// least, where a job away from home costs 1 and lateness costs a weight. A machine's weight rises
/// while it stays late and falls while nothing is, so that swaps and chains of moves arise by way
/// of schedules that are late for a while. Deterministic; O(jobs) steps plus a fixed number.
std::optional<Assignment> fewest_moves(const Problem& problem, const Assignment& home,
                                       const Assignment& start, Ticks deadline);

}  // namespace eligo::host
