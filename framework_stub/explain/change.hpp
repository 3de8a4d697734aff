#pragma once

#include <utility>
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

inline bool adds_machine(Action action) { return action >= Action::add; }

/// One thing that a planner could do, to any one of some machines.
struct Change {
  Action action = Action::qualify;
  Capability capability = 0;  ///< To qualify for. Zero for the other actions.
  std::vector<MachineRow> machines;

  /// What is done, whichever the machine.
  [[nodiscard]] std::pair<Action, Capability> family() const { return {action, capability}; }
};

/// What the change makes of the machine in `row`, or the new machine that it adds like that one.
ShopMachine changed_machine(const Change& change, ShopMachine machine, MachineRow row);

/// The shop's machine table after the change to the first of its machines.
std::vector<ShopMachine> changed_table(const Shop& shop, const Change& change);

}  // namespace eligo::host
