// Eligibility of one machine at a time, for messages and for screening changes.
#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// Follows the shop's implications.
class ImpliedCapabilities {
 public:
  explicit ImpliedCapabilities(const Shop& shop);

  /// These and all that they imply, ascending. The cost follows the size of the answer.
  [[nodiscard]] std::vector<Capability> of(std::span<const Capability> own) const;

 private:
  std::vector<std::pair<Capability, Capability>> sorted_;
};

/// Whether the machine in `row` would meet the requirement if it were up and had `capabilities`,
/// which ascend and include the implied ones.
bool meets(const Requirement& requirement, const ShopMachine& machine, MachineRow row,
           std::span<const Capability> capabilities);

/// "pins>=512", printable.
std::string condition_text(const Shop& shop, const Condition& condition);

}  // namespace eligo::host
