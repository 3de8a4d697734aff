// Slow, plain answers that share nothing with the solvers.
#pragma once

#include <eligo/problem.hpp>

namespace eligo::testing {

/// The least makespan, by trying every assignment that could beat the best so far.
Ticks brute_force_optimum(const Problem& problem);

/// Whether every job has one of its eligible machines.
bool is_valid(const Problem& problem, const Assignment& machine_of);

Ticks longest_duration(const Problem& problem);

}  // namespace eligo::testing
