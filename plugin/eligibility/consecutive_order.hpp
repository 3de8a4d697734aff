#pragma once

#include <optional>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo {

/// Machines from first to last.
using MachineOrder = std::vector<Machine>;

/// Whether every job's machines already stand side by side. O(jobs + sets).
bool is_consecutive(const Problem& problem);

/// An order of all machines in which every job's machines stand side by side, if there is one.
/// The problem's own order is kept when it is such an order.
std::optional<MachineOrder> find_consecutive_order(const Problem& problem);

/// The same problem, without blocks, in which machine i is the old machine order[i].
/// Jobs and sets keep their numbers.
Problem reorder_machines(const Problem& problem, std::span<const Machine> order);

}  // namespace eligo
