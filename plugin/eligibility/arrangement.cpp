#include "plugin/eligibility/arrangement.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/ordered_partition.hpp"
#include "plugin/eligibility/placement.hpp"

namespace eligo {

namespace {

struct SizedSet {
  SetId set;
  std::uint32_t size;
};

std::vector<SizedSet> largest_first(const MachineSets& sets, std::span<const SetId> chosen) {
  std::vector<SizedSet> sized;
  sized.reserve(chosen.size());
  for (const SetId set : chosen) {
    if (const std::uint32_t size = sets[set].size(); size > 1) sized.push_back({set, size});
  }
  std::stable_sort(sized.begin(), sized.end(),
                   [](SizedSet a, SizedSet b) { return a.size > b.size; });
  return sized;
}

class Refinement {
 public:
  Refinement(const MachineSets& sets, std::span<const SetId> chosen, Machine machine_count)
      : sets_(sets),
        rows_(largest_first(sets, chosen)),
        rows_of_(machine_count,
                 [this](auto put) {
                   for (Row row = 0; row < rows_.size(); ++row) {
                     for (const Machine machine : machines(row)) put(machine, row);
                   }
                 }),
        partition_(machine_count),
        reached_(rows_.size()),
        hits_(rows_.size()) {}

  Arrangement run() {
    for (Row seed = 0; seed < rows_.size(); ++seed) {
      if (reached_[seed] != 0) continue;
      start_component(seed);
      for (std::size_t next = 1; next < component_.size(); ++next) {
        if (!place(component_[next])) return {{}, first_sets(next + 1)};
      }
    }
    return {partition_.order(), {}};
  }

 private:
  using Row = std::uint32_t;
  using Group = OrderedPartition::Group;
  using Side = OrderedPartition::Side;
  using Ends = std::array<Group, 2>;
  static constexpr Side left = OrderedPartition::left;
  static constexpr Side right = OrderedPartition::right;

  [[nodiscard]] MachineSet machines(Row row) const { return sets_[rows_[row].set]; }

  [[nodiscard]] std::vector<SetId> first_sets(std::size_t count) const {
    std::vector<SetId> sets;
    for (const Row row : std::span(component_).first(count)) sets.push_back(rows_[row].set);
    return sets;
  }

  // No earlier component cut the seed, so it lies within one group.
  void start_component(Row seed) {
    component_ = {seed};
    reached_[seed] = 1;
    outside_ = partition_.group_of(*machines(seed).begin());
    for (const Machine machine : machines(seed)) partition_.mark(machine);
    if (partition_.all_marked(outside_)) {
      partition_.unmark(outside_);
    } else {
      ends_.fill(split(outside_, left, outside_));
    }
  }

  bool place(Row row) {
    touched_.clear();
    for (const Machine machine : machines(row)) {
      const Group group = partition_.group_of(machine);
      if (group != outside_ && !partition_.any_marked(group)) touched_.push_back(group);
      partition_.mark(machine);
    }
    std::size_t length = 1;
    const Ends stretch{stretch_end(left, length), stretch_end(right, length)};
    const auto is_full_or_at_an_end = [&](Group group) {
      return partition_.all_marked(group) || group == stretch[left] || group == stretch[right];
    };
    if (length < touched_.size() || !std::ranges::all_of(touched_, is_full_or_at_an_end)) {
      return false;
    }
    if (!partition_.any_marked(outside_)) {
      trim(stretch[left], left);
      trim(stretch[right], right);
    } else if (!extend(stretch, right) && !extend(stretch, left)) {
      return false;
    }
    for (const Group group : touched_) partition_.unmark(group);
    return true;
  }

  // Follows marked groups from a touched one, and adds the steps to `length`.
  Group stretch_end(Side side, std::size_t& length) const {
    Group group = touched_.front();
    for (; group != ends_[side] && partition_.any_marked(partition_.beside(group, side));
         ++length) {
      group = partition_.beside(group, side);
    }
    return group;
  }

  // At one end of a stretch, the marked machines must face inwards.
  void trim(Group group, Side end) {
    if (partition_.all_marked(group)) return;
    const Side inwards = OrderedPartition::opposite(end);
    const Group part = split(group, inwards, group);
    if (ends_[inwards] == group) ends_[inwards] = part;
  }

  // Machines new to the component can only join it at an end that the stretch reaches.
  bool extend(Ends stretch, Side side) {
    const bool reaches = partition_.all_marked(stretch[side]) || stretch[left] == stretch[right];
    if (stretch[side] != ends_[side] || !reaches) return false;
    const Side other_end = OrderedPartition::opposite(side);
    trim(stretch[other_end], other_end);
    ends_[side] = split(outside_, side, ends_[side]);
    return true;
  }

  Group split(Group group, Side side, Group anchor) {
    const Group part = partition_.split_marked(group, side, anchor);
    reach_cut_rows(std::min(partition_.members(group), partition_.members(part),
                            [](auto a, auto b) { return a.size() < b.size(); }));
    return part;
  }

  void reach_cut_rows(std::span<const Machine> half) {
    if (component_.size() == rows_.size()) return;
    std::vector<Row> hit;
    for (const Machine machine : half) {
      for (const Row row : rows_of_[machine]) {
        if (reached_[row] == 0 && hits_[row]++ == 0) hit.push_back(row);
      }
    }
    for (const Row row : hit) {
      if (std::exchange(hits_[row], 0) == rows_[row].size) continue;
      reached_[row] = 1;
      component_.push_back(row);
    }
  }

  const MachineSets& sets_;
  std::vector<SizedSet> rows_;
  Buckets<Row> rows_of_;
  OrderedPartition partition_;
  std::vector<std::uint8_t> reached_;
  std::vector<std::uint32_t> hits_;

  std::vector<Row> component_;  // in the order of placing
  Ends ends_{};                 // the component's outermost groups
  Group outside_ = 0;           // what is left of the group in which the component grows
  std::vector<Group> touched_;
};

}  // namespace

Arrangement arrange(const MachineSets& sets, std::span<const SetId> chosen, Machine machine_count) {
  return Refinement(sets, chosen, machine_count).run();
}

Arrangement arrange_lazily(const MachineSets& sets, std::span<const SetId> chosen,
                           Machine machine_count) {
  std::vector<SizedSet> waiting = largest_first(sets, chosen);
  std::vector<SetId> admitted;
  Arrangement arrangement{indices(machine_count), {}};
  for (std::int64_t budget = 16 * std::int64_t{machine_count};; budget *= 4) {
    const Placement placement(arrangement.order);
    const auto broken = std::stable_partition(waiting.begin(), waiting.end(), [&](SizedSet sized) {
      return placement.as_run(sets[sized.set]).has_value();
    });
    if (broken == waiting.end()) return arrangement;
    // Broken sets come first, small before large. Whole ones fill the budget, to bound the rounds.
    for (std::int64_t room = budget; room > 0 && !waiting.empty(); waiting.pop_back()) {
      admitted.push_back(waiting.back().set);
      room -= waiting.back().size;
    }
    arrangement = arrange(sets, admitted, machine_count);
    if (!arrangement.conflict.empty()) return arrangement;
  }
}

}  // namespace eligo
