#pragma once

#include <span>
#include <string>
#include <vector>

#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// How one solver fared.
struct Trial {
  /// `infeasible` is the solver's proof that no plan exists.
  enum class Outcome { solved, unsuitable, no_plan, infeasible, failed, skipped };

  std::string solver;
  Outcome outcome = Outcome::solved;
  std::string reason{};  ///< Unless it solved. Safe to print.
  Standing standing{};
  double seconds = 0;

  [[nodiscard]] bool solved() const { return outcome == Outcome::solved; }
};

struct Trials {
  std::vector<Trial> trials;
  Wide first_goal_bound = 0;  ///< The best that any of them proved.
  Ticks lower_bound = 0;      ///< Likewise, on the makespan of any plan.
};

/// Runs the solvers one after another, and skips those that are left once the monitor says stop.
/// One whose proof another's plan refutes has failed.
Trials compare_solvers(const Instance& instance, std::span<const Method> methods,
                       const Monitor& monitor);

}  // namespace eligo::host
