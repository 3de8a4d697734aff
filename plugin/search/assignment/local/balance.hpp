#pragma once

#include <eligo/problem.hpp>

#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Moves and swaps jobs until none lowers the later of two machines' ends, or the meter runs out.
/// The makespan never rises. A pass costs O(pairs of machines * jobs on a machine).
Assignment balance(const Problem& problem, const Assignment& machine_of, Meter& meter);

}  // namespace eligo::search
