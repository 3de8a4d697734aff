#pragma once

#include <bit>
#include <cstdint>

namespace eligo {

/// Holds the product of any two 64-bit integers.
__extension__ using Wide = __int128;

template <class Integer>
constexpr Integer divide_up(Integer dividend, Integer divisor) {
  return (dividend + divisor - 1) / divisor;
}

/// Of a number that is not negative.
template <class Integer>
constexpr int bit_length(Integer number) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(number)));
}

}  // namespace eligo
