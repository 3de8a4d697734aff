#pragma once

#include <optional>
#include <span>
#include <vector>

#include <eligo/machine_sets.hpp>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

/// Where sets of machines land in a new order, in time that depends on their runs, not their sizes.
///
/// Of all sets of k distinct positions, consecutive ones alone have the least variance,
/// (k^2 - 1) / 12. So prefix sums of the positions and their squares decide the matter.
class Placement {
 public:
  explicit Placement(std::span<const Machine> order);

  [[nodiscard]] Machine position(Machine machine) const {
    return static_cast<Machine>(sums_[machine + 1] - sums_[machine]);
  }

  /// The positions of a set that is not empty, if they are consecutive.
  [[nodiscard]] std::optional<Run> as_run(MachineSet set) const;

 private:
  std::vector<std::uint64_t> sums_{0};
  std::vector<Wide> square_sums_{0};
};

}  // namespace eligo
