// The solver `auto`. From the best quick schedule it works on whichever work centre ends last,
// shortening its schedule and raising the bound until they meet or the budget ends. Then it evens
// out the other machines.
#pragma once

#include <eligo/options.hpp>
#include <eligo/problem.hpp>
#include <eligo/solution.hpp>
#include <optional>

#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Never worse than mffh, lst or the problem's starting schedule, unless it is stopped before it
/// has run them. Without a time limit, the result depends only on the input, seed and threads.
Solution solve_auto(const Problem& problem, const Options& options, std::optional<Work> budget);

}  // namespace eligo::search
