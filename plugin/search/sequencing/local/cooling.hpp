// The temperatures of one run, from the shop's own scale.
//
// A move's risk grows with the length and weight of a job, and with how much of the goal a job
// already causes. The geometric mean of the two kept the best temperatures of very different shops
// within a factor of a few, for each kind of goal.
#pragma once

#include <algorithm>
#include <cstddef>

#include "plugin/search/sequencing/local/lanes.hpp"

namespace eligo::search::sequencing {

class Cooling {
 public:
  /// `budget` is about the work of the whole run: a short one must not stray far from its start.
  Cooling(const Lanes& lanes, const Record& record, std::size_t goal, Work budget);

  /// At that share of the run. It falls geometrically from `heat` times the usual start, and
  /// much faster at the very end.
  [[nodiscard]] double temperature(double progress, double heat) const;

  /// The price of a machine's open tick. Heat breaks batches up and leaves gaps, so this rises with
  /// it. At the end it is too low to keep a job out.
  [[nodiscard]] double guide(double temperature) const {
    return least_guide_ + std::min(thrift_ * temperature, most_added_);
  }

 private:
  double hot_;
  double cold_;
  double least_guide_;
  double thrift_ = 0;
  double most_added_ = too_dear;
};

}  // namespace eligo::search::sequencing
