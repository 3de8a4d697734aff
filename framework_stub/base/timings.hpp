#pragma once

#include <chrono>

namespace eligo::host {

/// Seconds spent in each stage.
struct Timings {
  double read = 0;
  double eligibility = 0;
  double order = 0;
  double bound = 0;
  double solve = 0;  ///< The solver's call alone.
  double replan = 0;
  double verify = 0;
  double dispatch = 0;
};

/// Returns what `stage` returns, and adds the time that it took to `seconds`.
template <class Stage>
auto timed(double& seconds, const Stage& stage) {
  const auto started = std::chrono::steady_clock::now();
  auto value = stage();
  seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  return value;
}

}  // namespace eligo::host
