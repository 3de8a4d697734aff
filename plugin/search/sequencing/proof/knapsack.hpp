// The fractional knapsack (Dantzig, 1957), asked from the other side: what is lost at least?
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "plugin/eligibility/goals.hpp"

namespace eligo::search::sequencing::proof {

/// Neither number is negative.
struct Item {
  std::int64_t value;
  std::int64_t size;
  Job job;
};

inline void sort_densest_first(std::span<Item> items) {
  std::ranges::sort(items, [](const Item& a, const Item& b) {
    if ((a.size == 0) != (b.size == 0)) return a.size == 0;
    const Wide lead = Wide{a.value} * b.size - Wide{b.value} * a.size;
    return lead != 0 ? lead > 0 : a.job < b.job;
  });
}

/// The least value of the items that do not fit. They come densest first.
template <class Items>
Cost least_loss(const Items& items, Wide room) {
  Cost loss = 0;
  room = std::max<Wide>(room, 0);
  for (const Item& item : items) {
    if (item.size > room) loss += item.value - (room > 0 ? room * item.value / item.size : 0);
    room = std::max<Wide>(room - item.size, 0);
  }
  return loss;
}

}  // namespace eligo::search::sequencing::proof
