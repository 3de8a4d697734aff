// The solver `auto`. From the best quick schedule it works on whichever work centre ends last,
// shortening its schedule and raising the bound until they meet or the budget ends. Then it evens
// out the other machines. Times are divided by their common divisor, so their unit does not matter.
#pragma once

#include <eligo/options.hpp>
#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

namespace eligo::search {

/// Without a time limit the search ends after about 2 s of work for each unit of `effort`, and the
/// result depends only on the input, the seed and the number of threads.
Solution solve_auto(const Problem& problem, const Options& options, double effort);

}  // namespace eligo::search
