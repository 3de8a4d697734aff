#pragma once

#include <optional>

#include "plugin/search/meter.hpp"

namespace eligo::search {

/// How a local search behaves. No one setting suits both full and sparse machines.
struct Temper {
  double roomy_steps;  ///< The part of all steps that start at a machine with time to spare.
  double idle_steps;   ///< The part that start anywhere, only to stir the schedule.
  double straying;     ///< The chance that any other step moves on to a neighbour before it starts.
  double swaps;        ///< The part of all steps that are the Swapper's, not the Exchanger's.
  int square_roots;    ///< Taken of a deviation to give its cost.
  double fading;       ///< Of the weights, for each raise per machine.
  std::optional<Work> stamina;  ///< For each machine, before it retreats from a deadline.
  double thrift = 0;  ///< The weight of all time, in raises. If there is any, all steps barter.
};

/// For many jobs to a machine: almost any fault can be mended, but there is no time to waste.
inline constexpr Temper mending{.roomy_steps = 0.2,
                                .idle_steps = 0,
                                .straying = 0.25,
                                .swaps = 0,
                                .square_roots = 3,
                                .fading = 6e-4,
                                .stamina = std::nullopt};

/// For some five jobs to a machine: no machine can be filled exactly, so only lateness costs.
inline constexpr Temper draining{.roomy_steps = 0,
                                 .idle_steps = 0.1,
                                 .straying = 0.25,
                                 .swaps = 0,
                                 .square_roots = 2,
                                 .fading = 6e-4,
                                 .stamina = std::nullopt};

/// For two or three: there is spare time, but it must turn up in the right place.
inline constexpr Temper stirring{.roomy_steps = 0,
                                 .idle_steps = 0.8,
                                 .straying = 0.5,
                                 .swaps = 0.9,
                                 .square_roots = 0,
                                 .fading = 2e-4,
                                 .stamina = 250 * microsecond};

/// For times that differ by machine. Many jobs to a machine call for much thrift, and few for less.
constexpr Temper bartering(double thrift) {
  return {.roomy_steps = 0,
          .idle_steps = 0.3,
          .straying = 0,
          .swaps = 0,
          .square_roots = 0,
          .fading = 2e-3,
          .stamina = std::nullopt,
          .thrift = thrift};
}

}  // namespace eligo::search
