// Which workers a problem gets, and how much each is worth on it.
#pragma once

#include <cstdint>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/worker.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// From 0.1 to 1.
double promise_of_exact_search(const LoadProblem& problem);

/// Local and exact searches, enough to keep the threads busy. Durations must be positive.
Crew basic_crew(const LoadProblem& problem, std::uint32_t threads, Random& random);

}  // namespace eligo::search
