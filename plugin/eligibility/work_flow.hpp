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
    Machine machine;
    Ticks work;
  };

  explicit WorkFlow(const Problem& problem);

  /// Places as much work as fits the machines' rooms, afresh, and tells whether that is all of it.
  bool fill(std::span<const Ticks> rooms);

  /// After a fill that failed: all machines that the work left over can reach by displacing other
  /// work, which is a minimum cut. Ascending.
  [[nodiscard]] std::vector<Machine> overloaded() const;

  /// The same from one set alone: a part of the cut that is overloaded in its own right.
  [[nodiscard]] std::vector<Machine> overloaded_core() const;

  /// A set may have several shares of one machine.
  [[nodiscard]] std::vector<Share> shares() const;

  /// The work of the sets that lie within `machines`.
  [[nodiscard]] Ticks work_confined_to(std::span<const Machine> machines) const;

 private:
  using SupplyId = std::uint32_t;

  /// A set's whole work. Most sets are one run, which then needs no look-up.
  struct Supply {
    Ticks work;
    Run first_run;
    SetId set;
    bool is_one_run;
  };

  struct Parcel {
    SupplyId supply;
    Ticks work;
  };

  struct Levels;
  class Phase;

  [[nodiscard]] std::span<const Run> runs(SupplyId id) const;
  void first_fit();
  [[nodiscard]] std::vector<SupplyId> unplaced_supplies() const;
  [[nodiscard]] Levels levels_from(std::vector<SupplyId> sources) const;

  Problem problem_;
  Buckets<Supply> supplies_;  // by last machine
  std::vector<Ticks> unplaced_;
  std::vector<Ticks> room_;
  std::vector<std::vector<Parcel>> parcels_;  // on each machine
};

}  // namespace eligo
