#pragma once

#include <cstdint>
#include <vector>

#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Items for one machine of a bin, and on how many machines the LP puts them.
struct Pattern {
  std::size_t bin = 0;
  Items items;
  double level = 0;
};

/// What one configuration LP leaves for the next, whose packing has another deadline or more
/// choices made.
class Hints {
 public:
  Hints() = default;

  /// The loads of a schedule, for a packing in which nothing is placed yet.
  Hints(const Packing& packing, const Assignment& machine_of);

  void remember(const Packing& packing, const Pattern& pattern);

  /// What is left of the patterns in another packing. Those in use are trimmed to fit.
  [[nodiscard]] std::vector<Pattern> recall(const Packing& packing, Meter& meter) const;

  /// Each item's prize over its size, from 0 to 1. Empty at first.
  std::vector<double> rates;

 private:
  struct Load {
    std::uint32_t family;
    Items items;  // all of one machine, placed ones included
    double level;
  };

  std::vector<Load> loads_;
};

}  // namespace eligo::search
