// One number for the search to lower, while it works on one goal.
//
// That goal counts in its own unit. Each earlier goal costs far more than a move can gain on the
// later ones, and a broken deadline more than that. Prices are doubles and only steer: the Record
// judges every plan in integers.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "plugin/search/sequencing/local/tables.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing {

struct JobPrices {
  Ticks ready = 0;
  Ticks limit = 0;  ///< An end up to this needs no closer look.
  Ticks due = 0;
  double tardy = 0;  ///< For each tick past its due.
  double late = 0;   ///< For being past it at all.
  double flow = 0;   ///< For each tick since its release.
  double left_out = 0;
};

struct Prices {
  /// For that goal of the record. Without a plan, the aim is to keep the deadlines instead.
  Prices(const Tables& tables, const Record& record, std::size_t goal);

  std::optional<Goal> aim;
  std::vector<JobPrices> jobs;
  double setup = 0;
  double unpreferred = 0;
  double moved = 0;
  double overdue = 1;  ///< For each tick past a deadline or a fixed start.

  Ticks target = never;  ///< For the makespan.
  double past_target = 0;
  double guide = 0;  ///< For each open tick up to a machine's end. It leads across plateaus.

  double scale = 1;          ///< About what one job matters to the aim.
  bool only_tardy = true;    ///< Whether a placed job has no other price.
  bool ends_matter = false;  ///< Whether any job's price depends on when it ends.
  /// Whether a delay passes unchanged along a machine, and each job's price is convex in it.
  bool rigid = true;
};

}  // namespace eligo::search::sequencing
