// The host's own check of what a solver returns. It shares no code with the solvers.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

/// What a solver returned, in the original machine numbers. Nothing in it is trusted yet.
struct Answer {
  const LoadedSolver* solver = nullptr;
  Solution solution;
  double seconds = 0;                    ///< Of the solver's call alone.
  std::optional<double> seconds_left{};  ///< Of the time limit, when the solver returned.
};

/// A schedule that the host has checked.
struct Verified {
  Assignment machine_of;
  Ticks makespan = 0;
  Ticks lower_bound = 0;  ///< The larger of the load bound and the solver's claim.
  StopReason stop_reason = StopReason::finished;

  [[nodiscard]] bool optimal() const { return makespan == lower_bound; }
};

/// What messages call jobs and machines.
struct Names {
  std::function<std::string(Job)> job = [](Job number) { return std::to_string(number); };
  std::function<std::string(Machine)> machine = job;
};

/// Throws a PluginError that names the library if the schedule or its bound is wrong.
Verified verify(const Problem& problem, Ticks load_bound, Answer answer, const Names& names);

/// The share by which a makespan lies above a bound, where there is one: 0.02 is 2%.
std::optional<double> relative_gap(long double makespan, Ticks lower_bound);

}  // namespace eligo::host
