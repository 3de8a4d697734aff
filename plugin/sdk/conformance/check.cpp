#include "plugin/sdk/conformance/check.hpp"

#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"

namespace eligo::testing {

void require_sound(const Problem& problem, const Solution& solution) {
  require(is_valid(problem, solution.machine_of), "a job has no machine, or an ineligible one");
  const Ticks end = makespan(problem, solution.machine_of);
  require(0 <= solution.lower_bound && solution.lower_bound <= end,
          "its bound is " + std::to_string(solution.lower_bound) + ", but its makespan is " +
              std::to_string(end));
}

Problem ordinary_problem() {
  Rng rng(1);
  return random_problem(rng, {.jobs = 12, .machines = 4, .sets = Sets::intervals});
}

Options limited_options() { return {.time_limit = 1.0}; }

}  // namespace eligo::testing
