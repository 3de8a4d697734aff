#include "framework_stub/explain/change.hpp"

namespace eligo::host {

ShopMachine changed_machine(const Change& change, ShopMachine machine, MachineRow row) {
  machine.up = true;
  if (change.action == Action::qualify) machine.capabilities.push_back(change.capability);
  if (adds_machine(change.action)) machine.available_from = 0;
  if (change.action == Action::add_and_name) machine.named_like = row;
  return machine;
}

std::vector<ShopMachine> changed_table(const Shop& shop, const Change& change) {
  std::vector<ShopMachine> table = shop.machines;
  const MachineRow row = change.machines.front();
  ShopMachine& place = adds_machine(change.action) ? table.emplace_back() : table[row];
  place = changed_machine(change, shop.machines[row], row);
  return table;
}

}  // namespace eligo::host
