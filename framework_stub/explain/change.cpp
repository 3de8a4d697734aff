#include "framework_stub/explain/change.hpp"

#include <utility>

namespace eligo::host {

void make_change(const Change& change, MachineRow row, std::vector<ShopMachine>& table) {
  if (change.action == Action::qualify) {
    table[row].capabilities.push_back(change.capability);
  } else if (change.action == Action::bring_up) {
    table[row].up = true;
  } else {
    ShopMachine added = table[row];
    added.available_from = 0;
    if (change.action == Action::add_and_name) added.named_like = row;
    table.push_back(std::move(added));
  }
}

}  // namespace eligo::host
