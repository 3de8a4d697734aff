#pragma once

#include <eligo/problem.hpp>

namespace eligo::host {

/// A schedule close to `old` that ends no later than `fresh`, nor than `old` with its gaps filled.
/// `old` has an eligible machine or no_machine for each job. In the result, no job that moved can
/// go back on its own without raising the makespan.
Assignment stay_close(const Problem& problem, const Assignment& old, Assignment fresh);

}  // namespace eligo::host
