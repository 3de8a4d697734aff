// A quick solve of a changed problem without rules, for which only the machine of each job matters.
#pragma once

#include <eligo/options.hpp>
#include <eligo/solution.hpp>

#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

struct Verified {
  Assignment machine_of;
  Ticks makespan = 0;
  Ticks lower_bound = 0;  ///< The larger of the load bound and the solver's claim.
  StopReason stop_reason = StopReason::finished;
};

/// Throws Unsuitable or a PluginError. The problem's start is only a hint to the solver.
Verified solve_verified(const Problem& problem, const LoadedSolver& solver, const Options& options);

}  // namespace eligo::host
