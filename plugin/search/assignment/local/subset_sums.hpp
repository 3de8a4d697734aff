// The subsets of a few signed numbers whose sums lie nearest to a goal, on either side.
//
// Meet in the middle (Horowitz and Sahni, 1974): O(2^(n/2)), however large the numbers are.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/meter.hpp"

namespace eligo::search {

class SubsetSums {
 public:
  static constexpr std::size_t most_numbers = 28;

  struct Subset {
    Ticks sum = 0;
    std::uint32_t members = 0;  ///< One bit for each number. Zero: there is no such subset.
  };

  struct Bracket {
    Subset below;  ///< Of the greatest sum that is at most the goal.
    Subset above;  ///< Of the least sum that is greater. Of no use if `below` hits the goal.
  };

  /// The empty subset does not count.
  Bracket around(std::span<const Ticks> numbers, Ticks goal, Meter& meter);

 private:
  void list_ascending(std::span<const Ticks> numbers, std::size_t first_bit,
                      std::vector<Subset>& sums);

  std::vector<Subset> low_;
  std::vector<Subset> high_;
  std::vector<Subset> merged_;
};

}  // namespace eligo::search
