#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "framework_stub/explain/workload.hpp"
#include "plugin/eligibility/wide.hpp"

namespace eligo::host {

/// Work divided among machines so that they end together, as if jobs could be split.
struct EvenShare {
  std::size_t machines = 0;  ///< Those that are free early enough to take part.
  Wide total = 0;            ///< The work, and the time before each of them is free.

  /// total / machines, rounded up to a multiple of `grain`.
  [[nodiscard]] Ticks end(Ticks grain) const;
};

/// `free_times` ascend. No machine takes part if there is no work.
EvenShare share_evenly(Ticks work, std::span<const Ticks> free_times);

/// Some machines, and the work that can run nowhere else. Every cut bounds the makespan.
struct Cut {
  Cut(const Workload& workload, std::vector<MachineRow> rows);

  std::vector<MachineRow> machines;  ///< Ascending.
  std::vector<KindId> kinds;         ///< Ascending, so most work first.
  Job jobs = 0;
  Ticks work = 0;
  std::vector<Ticks> free_times;  ///< Of the machines, ascending.
  EvenShare share;
};

}  // namespace eligo::host
