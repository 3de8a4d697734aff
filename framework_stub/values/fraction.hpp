#pragma once

#include <cstdint>

#include "plugin/eligibility/wide.hpp"

namespace eligo::host {

/// To the nearest whole number; halves go up. For a dividend of zero or more.
inline Wide divide_rounding(Wide dividend, Wide divisor) {
  return (dividend + divisor / 2) / divisor;
}

/// An exact time in some unit, in lowest terms.
struct Fraction {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;

  [[nodiscard]] double value() const {
    return static_cast<double>(numerator) / static_cast<double>(denominator);
  }

  friend bool operator==(const Fraction&, const Fraction&) = default;
};

}  // namespace eligo::host
