// Solving with an earlier plan at hand, by whichever way is open to the solver.
#pragma once

#include <span>

#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// The result is no worse than `earlier` with each job as early as it can be and the displaced ones
/// added at the end. A solver need not know `moves` if that is the last goal, nor the fixed starts
/// of frozen jobs. Throws as `solve` does.
Solved replan(const Instance& instance, std::span<const Booking> earlier, const Method& method,
              const Monitor& monitor);

}  // namespace eligo::host
