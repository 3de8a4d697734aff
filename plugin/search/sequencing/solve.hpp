// `auto` for a shop in which the order of the jobs matters: from the better of `atc` and the
// starting schedule, it improves the plan and the bounds until they meet or the budget ends.
#pragma once

#include <eligo/model.hpp>
#include <eligo/options.hpp>
#include <eligo/solution.hpp>

namespace eligo::search::sequencing {

/// Without a time limit the search ends after about 2 s of work for each unit of `effort`, and the
/// result depends only on the input, the seed and the number of threads.
Solution solve(const Problem& problem, const Options& options, double effort);

}  // namespace eligo::search::sequencing
