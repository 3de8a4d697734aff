// The one proof about whole jobs that a reader can check by hand: if k * m + 1 long jobs can run
// only on m machines, then one machine gets k + 1 of them (the pigeonhole principle).
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "framework_stub/explain/cut.hpp"

namespace eligo::host {

struct Crowding {
  Cut cut;
  std::size_t jobs = 0;         ///< The longest of the cut's jobs: k * m + 1 of them.
  std::vector<Ticks> shortest;  ///< The durations of the k + 1 shortest of those, descending.
  Ticks bound = 0;              ///< Their sum, from when the first machine is free.
};

/// The strongest such proof among the bottlenecks, the whole shop and the machines of the kinds
/// with most work. Large shops get none: there, whole jobs add next to nothing to the load bound.
std::optional<Crowding> find_crowding(const Workload& workload, std::span<const Cut> bottlenecks);

}  // namespace eligo::host
