#pragma once

#include <vector>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// From the least costly to the most.
enum class Action {
  bring_up,     ///< Bring back a machine that is down.
  qualify,      ///< Give a machine one more capability.
  add,          ///< Add a machine with another's capabilities and numbers, free from the start.
  add_and_name  ///< The same, and let the jobs that name the other machine use it too.
};

/// One thing that a planner could do, to any one of some machines.
struct Change {
  Action action = Action::qualify;
  Capability capability = 0;  ///< To qualify for. Zero for the other actions.
  std::vector<MachineRow> machines;
};

/// Makes the change to the machine `row` of the table.
void make_change(const Change& change, MachineRow row, std::vector<ShopMachine>& table);

}  // namespace eligo::host
