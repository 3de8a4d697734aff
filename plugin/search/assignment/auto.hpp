// `auto` where only the machines matter. From the best quick schedule it works on whichever work
// centre ends last, shortening its schedule and raising the bound until they meet or the budget
// ends. Then it evens out the other machines. Times are divided by their common divisor, so their
// unit does not matter.
#pragma once

#include <eligo/options.hpp>
#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

namespace eligo::search {

/// Whether the only rules are times, speeds and calendars in which work pauses, the only goal is
/// the makespan, and no choice of machines takes the total time past max_ticks.
bool only_machines_matter(const Problem& problem);

/// For such a problem. It gives no bookings, since any order of a machine's jobs will do.
///
/// Without a time limit the search ends after about 2 s of work for each unit of `effort`, and the
/// result depends only on the input, the seed and the number of threads.
Solution solve_auto(const Problem& given, const Options& options, double effort);

}  // namespace eligo::search
