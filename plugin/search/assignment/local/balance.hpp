#pragma once

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Moves and swaps jobs until none lowers the later of two machines' ends, or the meter runs out.
/// The makespan never rises. A pass costs O(pairs of machines * jobs on a machine).
Assignment balance(const LoadProblem& problem, const Assignment& machine_of, Meter& meter);

}  // namespace eligo::search
