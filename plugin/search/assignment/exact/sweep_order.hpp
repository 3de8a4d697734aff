#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Machines in an order that leaves few items open between those before and those after.
struct SweepOrder {
  struct Stage {
    Machine machine;
    std::size_t bin;
    Items open;    ///< Allowed on an earlier machine, and on this or a later one.
    Items closed;  ///< Allowed on this machine, and on no later one.
  };

  std::vector<Stage> stages;
  int width = 0;  ///< The most bits needed to say how many copies of each open item are left.
};

/// Greedy, in O(machines * size of the packing). Nothing if the width would pass 64.
std::optional<SweepOrder> sweep_order(const Packing& packing, Meter& meter);

}  // namespace eligo::search
