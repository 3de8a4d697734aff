// The plan of --from, in the numbers of today's shop.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

struct EarlierPlan {
  /// Of the jobs and machines that the shop still has, in the plan's order. Times are `never` where
  /// it gives none, and in version 1.
  std::vector<Booking> bookings;
  std::vector<std::pair<Job, std::string>> on_unknown_machines;
  std::vector<Job> without_machine;  ///< Ascending.
  std::vector<std::string> gone;     ///< Jobs that the shop no longer has.
};

/// Reads the config's plan. A version 2 shop gets from it the goal `moves`, each job's earlier
/// machine, `now`, and the bookings to keep, which are yet to be settled. Throws BadInput.
EarlierPlan read_earlier_plan(const Config& config, Shop& shop, Diagnostics& diagnostics);

}  // namespace eligo::host
