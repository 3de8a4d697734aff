#pragma once

#include <vector>

#include "framework_stub/explain/workload.hpp"
#include "plugin/eligibility/even_share.hpp"

namespace eligo::host {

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
