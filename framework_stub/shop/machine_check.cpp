#include "framework_stub/shop/machine_check.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {
namespace {

bool is_named(const Requirement& requirement, const ShopMachine& machine, MachineRow row) {
  return requirement.named.empty() || requirement.named.contains(machine.named_like.value_or(row));
}

bool has_time(const Requirement& requirement, const ShopMachine& machine, MachineRow row) {
  return !requirement.timed || requirement.timed->contains(machine.named_like.value_or(row));
}

const Capability* first_lacking(const Requirement& requirement, std::span<const Capability> held) {
  for (const Capability& capability : requirement.capabilities) {
    if (!std::ranges::binary_search(held, capability)) return &capability;
  }
  return nullptr;
}

const Condition* first_failing(const Requirement& requirement, const ShopMachine& machine) {
  for (const Condition& condition : requirement.conditions) {
    const auto number = machine.numbers[condition.attribute];
    if (!number || !condition.holds_for(*number)) return &condition;
  }
  return nullptr;
}

}  // namespace

ImpliedCapabilities::ImpliedCapabilities(const Shop& shop) : sorted_(shop.implications) {
  std::ranges::sort(sorted_);
}

std::vector<Capability> ImpliedCapabilities::of(std::span<const Capability> own) const {
  std::set<Capability> found(own.begin(), own.end());
  for (std::vector<Capability> open(found.begin(), found.end()); !open.empty();) {
    const Capability capability = open.back();
    open.pop_back();
    auto edge = std::ranges::lower_bound(sorted_, std::pair(capability, Capability{0}));
    for (; edge != sorted_.end() && edge->first == capability; ++edge) {
      if (found.insert(edge->second).second) open.push_back(edge->second);
    }
  }
  return {found.begin(), found.end()};
}

bool meets(const Requirement& requirement, const ShopMachine& machine, MachineRow row,
           std::span<const Capability> capabilities) {
  return is_named(requirement, machine, row) && has_time(requirement, machine, row) &&
         first_lacking(requirement, capabilities) == nullptr &&
         first_failing(requirement, machine) == nullptr;
}

std::string condition_text(const Shop& shop, const Condition& condition) {
  return fmt::format("{}{}{}", shorten(shop.attributes[condition.attribute], 80),
                     comparison_signs[static_cast<std::size_t>(condition.comparison)],
                     condition.value);
}

std::string why_ineligible(const Shop& shop, Job job, MachineRow row) {
  const Requirement requirement = shop.requirement_of(job);
  const ShopMachine& machine = shop.machines[row];
  if (!is_named(requirement, machine, row))
    return "the job is limited to " + quote(requirement.machines_text);
  if (!has_time(requirement, machine, row)) return "the job has no time on it in `times`";
  if (const auto* lacking =
          first_lacking(requirement, ImpliedCapabilities(shop).of(machine.capabilities))) {
    return "it lacks " + quote(shop.capabilities[*lacking]);
  }
  if (const auto* failing = first_failing(requirement, machine)) {
    const std::string attribute = shorten(shop.attributes[failing->attribute], 80);
    const auto number = machine.numbers[failing->attribute];
    return (number ? fmt::format("its {} is {}", attribute, *number) : "it has no " + attribute) +
           ", and the job needs " + condition_text(shop, *failing);
  }
  return machine.up ? "" : "it is down";
}

}  // namespace eligo::host
