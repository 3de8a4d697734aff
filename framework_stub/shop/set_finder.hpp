#pragma once

#include <map>
#include <span>
#include <tuple>
#include <vector>

#include "framework_stub/shop/number_index.hpp"
#include "framework_stub/shop/shop.hpp"
#include "plugin/capabilities/capability_graph.hpp"

namespace eligo::host {

inline constexpr SetId no_set = UINT32_MAX;

/// Up or down.
std::vector<MachineRow> all_rows(const Shop& shop);

/// Over the machines in `rows`, numbered by their place there.
CapabilityGraph make_capability_graph(const Shop& shop, std::span<const ShopMachine> machines,
                                      std::span<const MachineRow> rows);

/// Finds the machines that meet requirements, among those in `rows` and numbered by their place
/// there. It works on runs, and never visits all machines for one requirement.
class SetFinder {
 public:
  /// The arguments must outlive it. `rows` ascend. Throws BadInput past limits::runs.
  SetFinder(const Shop& shop, std::span<const ShopMachine> machines,
            std::span<const MachineRow> rows);

  /// The set of a requirement of the shop, or no_set if it is empty. It is added to `found`, which
  /// must be the same in each call, unless an earlier call has added it.
  SetId find(const Requirement& requirement, MachineSets& found);

  /// The parts that `find` intersects.
  [[nodiscard]] SetId having(Capability capability) const { return set_of_capability_[capability]; }
  SetId meeting(const Condition& condition);
  SetId named(MachineSet named_rows);

  [[nodiscard]] const MachineSets& sets() const { return sets_; }

 private:
  SetId intersection(const Requirement& requirement, std::span<const SetId> parts,
                     MachineSets& found);
  const NumberIndex& index_of(std::uint32_t attribute);
  SetId at_places(std::uint32_t attribute, NumberIndex::Places places, bool outside);
  std::vector<SetId> parts_of(const Requirement& requirement);
  void place_named(MachineSet named_rows);

  std::span<const ShopMachine> machines_;
  std::span<const MachineRow> rows_;
  std::vector<Machine> places_before_;  ///< For each row, how many of `rows` come before it.
  std::vector<std::pair<MachineRow, Machine>> named_like_;
  MachineSets sets_;
  std::vector<SetId> set_of_capability_;
  std::map<std::uint32_t, NumberIndex> indexes_;
  std::map<std::tuple<std::uint32_t, NumberIndex::Places, bool>, SetId> selections_;
  std::map<std::vector<SetId>, SetId> intersections_;
  std::vector<Run> runs_;
};

}  // namespace eligo::host
