#pragma once

#include <optional>

#include <eligo/options.hpp>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/pace.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

/// The best of MFFH, flow rounding, the starting schedule and, if there are rules, ATC, with the
/// load bound. Jobs of zero duration are where they cannot add to the makespan. Calibrates `pace`.
Record first_schedule(const LoadProblem& problem, std::optional<Assignment> start,
                      const Options& options, Pace& pace);

}  // namespace eligo::search
