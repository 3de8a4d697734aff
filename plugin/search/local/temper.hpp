#pragma once

namespace eligo::search {

/// How an exchange search behaves. No one setting suits both full and sparse machines.
struct Temper {
  double roomy_steps;  ///< The part of all steps that start at a machine with time to spare.
  double idle_steps;   ///< The part that start anywhere, only to stir the schedule.
  int square_roots;    ///< Taken of a deviation to give its cost.
  double fading;       ///< Of the weights, for each raise per machine.
};

/// For many jobs to a machine: almost any fault can be mended, but there is no time to waste.
inline constexpr Temper mending{
    .roomy_steps = 0.2, .idle_steps = 0, .square_roots = 2, .fading = 6e-4};

/// For few jobs to a machine: there is spare time, but it must turn up in the right place.
inline constexpr Temper stirring{
    .roomy_steps = 0, .idle_steps = 0.6, .square_roots = 1, .fading = 1e-4};

}  // namespace eligo::search
