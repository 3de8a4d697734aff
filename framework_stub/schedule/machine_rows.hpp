// From a machine's id to its row, and from its row to its number in a problem.
#pragma once

#include <vector>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {

inline StringIndex machine_index(const Shop& shop) {
  StringIndex index;
  for (const ShopMachine& machine : shop.machines) index.add(machine.id);
  return index;
}

/// A machine that is down has no_machine.
inline std::vector<Machine> machines_by_row(const Shop& shop, const Eligibility& eligibility) {
  std::vector<Machine> machines(shop.machines.size(), no_machine);
  for (Machine machine = 0; machine < eligibility.machine_rows.size(); ++machine) {
    machines[eligibility.machine_rows[machine]] = machine;
  }
  return machines;
}

}  // namespace eligo::host
