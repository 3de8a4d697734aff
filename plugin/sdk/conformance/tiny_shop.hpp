// Shops with rules for tests, so small in time that they can be followed tick by tick.
#pragma once

#include <string>
#include <vector>

#include <eligo/rules.hpp>

#include "plugin/sdk/conformance/random_problems.hpp"

namespace eligo::testing {

struct TinyShop {
  Problem core;
  Rules rules{};

  /// What one of its ticks is to a solver. Bookings and values are always in the solver's ticks.
  Ticks unit = 1;

  /// What a solver is given: the core with the blocks, and every time multiplied by `unit`.
  [[nodiscard]] Problem problem() const;
};

struct ShopShape {
  Job jobs = 5;
  Machine machines = 2;
  std::vector<BlockKind> sometimes = version_2_blocks();
  std::vector<BlockKind> always{};
};

/// Of exactly that size. Times are so close that the edges are common: work that ends at closing
/// time, shifts that wrap around the period, zero durations, dates before the start, no plan.
TinyShop random_shop(Rng& rng, const ShopShape& shape);

/// For a message.
std::string spelled_out(const TinyShop& shop);

}  // namespace eligo::testing
