// The call of a solver.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include <eligo/options.hpp>
#include <eligo/solution.hpp>

#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

/// A solver with options that have been checked against its declaration.
struct Method {
  LoadedSolver solver;
  Options options;
};

/// How a caller follows a solver and stops it. The first two may be called from any of the solver's
/// threads; what they throw ends the solve and reaches the caller as it is.
struct Monitor {
  std::function<bool()> should_stop = [] { return false; };
  std::function<void(Ticks makespan, Ticks lower_bound)> progress = [](Ticks, Ticks) {};
  /// Called as a solver begins. What it returns is kept until that solver ends.
  std::function<std::shared_ptr<void>(const SolverInfo&)> attend = [](const SolverInfo&) {
    return nullptr;
  };
  /// As `explain` begins each solve of a changed shop. `planned` is a guess, or 0.
  std::function<void(std::size_t number, std::size_t planned)> trying = [](std::size_t,
                                                                           std::size_t) {};
};

/// What a solver returned, in the problem's numbers. Nothing in it is trusted yet.
struct Answer {
  const LoadedSolver* solver = nullptr;
  Solution solution;
  double seconds = 0;                    ///< Of the solver's call alone.
  std::optional<double> seconds_left{};  ///< Of the time limit, when the solver returned.
};

/// Throws Unsuitable if the solver cannot take the problem, and a PluginError if it fails. The
/// answer points to the solver.
Answer call_solver(const ArrangedProblem& arrangement, const std::optional<Hint>& hint,
                   const LoadedSolver& solver, const Options& options);

/// Likewise, as the monitor watches. `spare_seconds` of the time limit are kept from the solver.
Answer ask_solver(const Instance& instance, const std::optional<Hint>& hint, const Method& method,
                  const Monitor& monitor, double spare_seconds = 0);

/// Throws the PluginError of a solver that returned a wrong schedule.
[[noreturn]] void reject_answer(const LoadedSolver& solver, const std::string& fault);

}  // namespace eligo::host
