#pragma once

#include <cstdint>
#include <vector>

#include "plugin/eligibility/buckets.hpp"

namespace eligo {

/// The numbers below `count`, less those removed. Skipping removed ones is amortised O(log count).
class Survivors {
 public:
  explicit Survivors(std::uint32_t count) : next_(indices(count + 1)) {}

  void remove(std::uint32_t number) { next_[number] = number + 1; }

  /// The least survivor that is not below `number`, or `count`.
  std::uint32_t from(std::uint32_t number) {
    while (next_[number] != number) number = next_[number] = next_[next_[number]];
    return number;
  }

 private:
  std::vector<std::uint32_t> next_;
};

}  // namespace eligo
