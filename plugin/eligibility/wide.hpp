#pragma once

namespace eligo {

/// Holds the product of any two 64-bit integers.
__extension__ using Wide = __int128;

template <class Integer>
constexpr Integer divide_up(Integer dividend, Integer divisor) {
  return (dividend + divisor - 1) / divisor;
}

}  // namespace eligo
