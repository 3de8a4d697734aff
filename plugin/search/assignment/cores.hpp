// Guesses at the machines that make a problem hard.
#pragma once

#include <vector>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/weights.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// Each is ascending, and well short of all machines.
using Cores = std::vector<std::vector<Machine>>;

/// The bottleneck, and the minimum cuts that form as the deadline falls below the load bound.
Cores overloaded_cores(const LoadProblem& problem, Meter& meter);

/// Ever larger sets of the machines that a search most often left late.
Cores hot_cores(const Weights& weights, Machine machine_count, Random& random);

}  // namespace eligo::search
