#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

/// SplitMix64 (Steele, Lea and Flood, 2014). Unlike the standard distributions, it gives the same
/// numbers with every library, and it is cheap enough for the innermost loops.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  template <class Integer>
  Integer below(Integer bound) {
    return static_cast<Integer>(Wide{bound} * (next() >> 1) >> 63);
  }

  /// From 0 up to, but without, 1.
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  /// With a mean of 1, from a table: a logarithm would cost as much as the move that it is for.
  double exponential() {
    static const auto table = [] {
      std::array<float, 4096> values{};
      for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / 4096));
      }
      return values;
    }();
    return table[next() % table.size()];
  }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

 private:
  std::uint64_t state_;
};

}  // namespace eligo::search
