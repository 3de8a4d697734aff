// LS, Graham's (1966) list scheduling: each job in turn goes to the eligible machine that is free
// first, the lowest on a tie. It is within log2(2 machines) of the optimum on any eligibility
// (Azar, Naor and Rom, 1995). Cost: O(log machines) for each run of each job's set.
#pragma once

#include <span>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo {

/// Takes the jobs in input order.
Assignment list_schedule(const Problem& problem);

/// Takes the jobs that have no_machine in `partial` in the given order, after all the others.
Assignment list_schedule(const Problem& problem, std::span<const Job> order, Assignment partial);

/// All jobs; those of equal duration stay in input order.
std::vector<Job> longest_first(const Problem& problem);

}  // namespace eligo
