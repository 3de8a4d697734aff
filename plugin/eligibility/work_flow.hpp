// Spreads each set's work over its machines, as if jobs could be split: a maximum flow.
//
// A first fit in the order of each set's last machine is already a maximum flow when the sets are
// intervals (Glover, 1967): O(sets log machines). Dinic's (1970) blocking flows complete it for any
// other sets. Both walk the runs, so the arcs from sets to machines, which may number in the
// billions, are never listed; that is why this is not a Boost.Graph flow.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/eligibility/buckets.hpp"

namespace eligo {

class WorkFlow {
 public:
  struct Share {
    SetId set;
    Ticks work;
  };

  explicit WorkFlow(const Problem& problem);

  /// Places as much work as fits before `deadline`, afresh, and tells whether that is all of it.
  bool fill(Ticks deadline);

  /// After a fill that failed: all machines that the work left over can reach by displacing other
  /// work, which is a minimum cut. Ascending.
  [[nodiscard]] std::vector<Machine> overloaded() const;

  /// The same from one set alone: a part of the cut that is overloaded in its own right.
  [[nodiscard]] std::vector<Machine> overloaded_core() const;

  /// A set may have several shares of one machine.
  [[nodiscard]] std::span<const Share> shares(Machine machine) const { return shares_[machine]; }

  /// The work of the sets that lie within `machines`.
  [[nodiscard]] Ticks work_confined_to(std::span<const Machine> machines) const;

 private:
  struct Levels;
  class Phase;

  void first_fit();
  [[nodiscard]] std::vector<SetId> unplaced_sets() const;
  [[nodiscard]] Levels levels_from(std::vector<SetId> sources) const;

  Problem problem_;
  Buckets<Share> supplies_;  // each set's whole work, by its last machine

  std::vector<Ticks> unplaced_;
  std::vector<Ticks> room_;
  std::vector<std::vector<Share>> shares_;
};

}  // namespace eligo
