#pragma once

#include <cstddef>
#include <span>

#include <eligo/problem.hpp>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

/// Work divided among machines so that they end together, as if jobs could be split.
struct EvenShare {
  std::size_t machines = 0;  ///< Those that are free early enough to take part.
  Wide total = 0;            ///< The work, and the time before each of them is free.

  /// total / machines, rounded up to a multiple of `grain`.
  [[nodiscard]] Ticks end(Ticks grain) const {
    if (machines == 0) return 0;
    return static_cast<Ticks>(divide_up<Wide>(total, Wide{grain} * machines)) * grain;
  }
};

/// `free_times` ascend. No machine takes part if there is no work.
inline EvenShare share_evenly(Ticks work, std::span<const Ticks> free_times) {
  EvenShare share{.machines = 0, .total = work};
  for (const Ticks free_at : free_times) {
    if (Wide{free_at} * share.machines >= share.total) break;
    share.total += free_at;
    ++share.machines;
  }
  return share;
}

}  // namespace eligo
