// A shop small enough for brute force, whose eligibility is worked out apart from the host's.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "framework_stub/explain/change.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"

namespace eligo::host {

/// Capabilities are c0 to c3, as bits, and c0 implies c1. Machines are M0, M1 and so on.
struct SmallShop {
  static constexpr unsigned capability_count = 4;

  struct Station {
    unsigned capabilities = 0;
    unsigned size = 0;
    Ticks free_at = 0;
    bool up = true;
    unsigned names = 0;  ///< The bits by which jobs may name it.
  };

  struct Task {
    Ticks duration = 0;
    unsigned needs = 0;
    unsigned least_size = 0;
    unsigned named = 0;
  };

  /// Every job has a machine.
  static SmallShop draw(testing::Rng& rng);

  [[nodiscard]] std::string yaml() const;
  [[nodiscard]] std::vector<Machine> eligible(const Task& job) const;

  /// Of the jobs that have a machine.
  [[nodiscard]] Ticks optimum() const;

  /// Nothing if the action does not apply to that machine.
  [[nodiscard]] std::optional<SmallShop> after(Action action, unsigned capability,
                                               std::size_t machine) const;

  std::vector<Station> machines;
  std::vector<Task> jobs;
};

}  // namespace eligo::host
