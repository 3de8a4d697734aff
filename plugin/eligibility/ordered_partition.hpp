#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <eligo/machine_sets.hpp>

#include "plugin/eligibility/buckets.hpp"

namespace eligo {

/// Machines in a row of groups. Marking a machine and splitting off the marked ones take O(1) each.
class OrderedPartition {
 public:
  using Group = std::uint32_t;
  enum Side : std::uint8_t { left, right };

  static constexpr Side opposite(Side side) { return side == left ? right : left; }

  explicit OrderedPartition(Machine machine_count)
      : members_(indices(machine_count)),
        slot_of_(members_),
        group_of_(machine_count, 1),
        groups_{{0, 0, 0, {1, 1}}, {0, machine_count, 0, {border, border}}} {}

  [[nodiscard]] Group group_of(Machine machine) const { return group_of_[machine]; }
  [[nodiscard]] Group beside(Group group, Side side) const { return groups_[group].beside[side]; }
  [[nodiscard]] std::span<const Machine> members(Group group) const {
    return std::span(members_).subspan(groups_[group].begin, groups_[group].size);
  }

  [[nodiscard]] bool any_marked(Group group) const { return groups_[group].marked > 0; }
  [[nodiscard]] bool all_marked(Group group) const {
    return groups_[group].marked == groups_[group].size;
  }

  void mark(Machine machine) {
    Entry& group = groups_[group_of_[machine]];
    const std::uint32_t slot = group.begin + group.marked++;
    const Machine displaced = std::exchange(members_[slot], machine);
    const std::uint32_t vacated = std::exchange(slot_of_[machine], slot);
    members_[vacated] = displaced;
    slot_of_[displaced] = vacated;
  }

  void unmark(Group group) { groups_[group].marked = 0; }

  /// Makes the marked machines of `group` a new group, at the given side of `anchor`.
  Group split_marked(Group group, Side side, Group anchor) {
    const auto part = static_cast<Group>(groups_.size());
    Entry entry{groups_[group].begin, std::exchange(groups_[group].marked, 0), 0, {}};
    groups_[group].begin += entry.size;
    groups_[group].size -= entry.size;
    entry.beside[opposite(side)] = anchor;
    entry.beside[side] = std::exchange(groups_[anchor].beside[side], part);
    groups_[entry.beside[side]].beside[opposite(side)] = part;
    groups_.push_back(entry);
    for (const Machine machine : members(part)) group_of_[machine] = part;
    return part;
  }

  /// All machines from left to right, ascending within each group.
  [[nodiscard]] std::vector<Machine> order() const {
    const Buckets<Machine> by_group(groups_.size(), [this](auto put) {
      for (Machine machine = 0; machine < members_.size(); ++machine) {
        put(group_of_[machine], machine);
      }
    });
    std::vector<Machine> order;
    for (Group group = beside(border, right); group != border; group = beside(group, right)) {
      order.insert(order.end(), by_group[group].begin(), by_group[group].end());
    }
    return order;
  }

 private:
  static constexpr Group border = 0;  // empty; closes the row into a ring

  struct Entry {
    std::uint32_t begin;  // in members_, where the marked machines come first
    std::uint32_t size;
    std::uint32_t marked;
    std::array<Group, 2> beside;
  };

  std::vector<Machine> members_;
  std::vector<std::uint32_t> slot_of_;
  std::vector<Group> group_of_;
  std::vector<Entry> groups_;
};

}  // namespace eligo
