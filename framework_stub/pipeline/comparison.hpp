#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/solve.hpp"

namespace eligo::host {

/// How one solver fared.
struct Trial {
  enum class Outcome { solved, unsuitable, failed, skipped };

  std::string solver;
  Outcome outcome = Outcome::solved;
  std::string reason{};  ///< Unless it solved. Safe to print.
  Verified schedule{};   ///< Without its assignment.
  double seconds = 0;

  [[nodiscard]] bool solved() const { return outcome == Outcome::solved; }
};

struct Trials {
  std::vector<Trial> trials;
  Ticks lower_bound = 0;  ///< The best that any of them proved.
};

/// Runs the solvers one after another. After Ctrl-C, those that are left are skipped. One whose
/// bound is above another's makespan has failed.
Trials compare_solvers(const Instance& instance, const std::optional<Assignment>& start,
                       std::span<const Method> methods);

}  // namespace eligo::host
