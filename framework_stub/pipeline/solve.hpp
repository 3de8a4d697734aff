#pragma once

#include <optional>

#include <eligo/options.hpp>
#include <eligo/problem.hpp>

#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/verify.hpp"
#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

/// A solver with options that have been checked against its declaration.
struct Method {
  LoadedSolver solver;
  Options options;
};

/// Solves as the user watches, with progress on a terminal and Ctrl-C for the best so far. Throws
/// Unsuitable if the solver cannot take the instance, and a PluginError if it fails.
Answer solve(const Instance& instance, const std::optional<Assignment>& start,
             const Method& method);

/// The answer with as many jobs where `start` has them as its makespan allows, found in the time
/// that the solver left. Throws as verify does.
Answer replan(const Instance& instance, const Assignment& start, Answer answer);

/// verify, with the user's names in its messages.
Verified verify(const Instance& instance, Answer answer);

/// Orders the machines, solves quietly and verifies; throws as solve and verify do. The problem's
/// start is only a hint to the solver. Several threads may call this at once.
Verified solve_verified(const Problem& problem, const LoadedSolver& solver, const Options& options);

}  // namespace eligo::host
