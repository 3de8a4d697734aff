#pragma once

#include <eligo/options.hpp>
#include <eligo/problem.hpp>

#include "plugin/search/assignment/pace.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

/// The best of MFFH, flow rounding and the problem's own starting schedule, with the load bound.
/// Jobs of zero duration are where they cannot add to the makespan. Calibrates `pace`.
Record first_schedule(const Problem& problem, const Options& options, Pace& pace);

}  // namespace eligo::search
