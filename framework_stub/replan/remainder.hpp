// What a replan leaves for the solver to decide.
//
// Kept jobs are settled: they leave the problem, and their machines are free after them, set up for
// the last. That would lose the plans in which another job runs before a frozen one. So from the
// first gap on that a job might use, a machine's frozen jobs stay in the problem, pinned: each has
// that one machine, a fixed start, and a family of its own, to which no machine can change over in
// time unless that takes just as long as the job's kept setup.
#pragma once

#include <vector>

#include "framework_stub/schedule/goal_values.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {

/// Whether other jobs may run before a frozen one. With `closed`, a bound proves nothing.
enum class Gaps { open, closed };

struct Remainder {
  /// A copy in which the settled jobs have left their mark on the machines and tools. Its `kept`
  /// still lists them, and the pinned ones.
  Shop shop;
  std::vector<Job> settled{};  ///< Ascending.
  std::vector<Booking> pinned{};
  GoalValues settled_values{};  ///< Its `unplaced` means nothing.
};

/// For a shop that has `now`, and whose kept jobs are settled.
Remainder remainder_of(const Rulebook& rules, Gaps gaps);

/// Makes the pinned jobs keep their bookings, and returns the eligibility that goes with that. The
/// shop's families then have no names.
Eligibility pin_frozen_jobs(Remainder& remainder, const Rulebook& rules);

}  // namespace eligo::host
