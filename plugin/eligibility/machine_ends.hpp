#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

/// The time at which each machine is free, as a tournament tree: O(log machines) for an update and
/// for each run of a query. A Key packs a time above a machine, so one comparison settles ties too;
/// a 64-bit one is faster, where the times leave room.
template <class Key = Wide>
class MachineEnds {
 public:
  explicit MachineEnds(std::span<const Ticks> ends)
      : leaves_(ends.size()), machine_bits_(bit_length(ends.size())), tree_(2 * leaves_ + 1) {
    for (Machine machine = 0; machine < leaves_; ++machine) {
      tree_[leaves_ + machine] = Key{ends[machine]} << machine_bits_ | machine;
    }
    for (std::size_t node = leaves_; node-- > 1;) {
      tree_[node] = std::min(tree_[2 * node], tree_[2 * node + 1]);
    }
  }

  /// The machine of a set, which must not be empty, that is free first; the lowest on a tie.
  [[nodiscard]] Machine earliest(MachineSet set) const {
    Key best = tree_[leaves_ + set.runs().front().begin];
    for (const Run run : set.runs()) best = std::min(best, least(run));
    return static_cast<Machine>(best & ((Key{1} << machine_bits_) - 1));
  }

  void add(Machine machine, Ticks duration) {
    std::size_t node = leaves_ + machine;
    Key winner = tree_[node] += Key{duration} << machine_bits_;
    for (; node > 1; node /= 2) tree_[node / 2] = winner = std::min(winner, tree_[node ^ 1U]);
  }

 private:
  // A minimum may count a node twice, which spares the usual test of each end's parity.
  [[nodiscard]] Key least(Run run) const {
    std::size_t left = leaves_ + run.begin;
    std::size_t right = leaves_ + run.end - 1;
    Key best = tree_[left];
    for (; left <= right; left = (left + 1) / 2, right = (right - 1) / 2) {
      best = std::min({best, tree_[left], tree_[right]});
    }
    return best;
  }

  std::size_t leaves_;
  int machine_bits_;
  std::vector<Key> tree_;
};

}  // namespace eligo
