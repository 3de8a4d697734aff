// The same shop in the coarsest unit that holds all of its times, so that the unit of the input
// changes neither the search nor the bounds.
#pragma once

#include <eligo/model.hpp>

namespace eligo::search::sequencing {

/// The greatest divisor of every time.
Ticks common_grain(const Model& model);

/// `grain` must divide every time. The starting schedule carries over.
Model coarsened(const Model& model, Ticks grain);

/// Whether a goal's value is in ticks.
constexpr bool is_timed(Goal goal) {
  return goal == Goal::makespan || goal == Goal::tardiness || goal == Goal::flow_time ||
         goal == Goal::setup_time;
}

}  // namespace eligo::search::sequencing
