#include "plugin/sdk/conformance/check.hpp"

#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/raw_call.hpp"

namespace eligo::testing {

void require_sound(const Problem& problem, const Solution& solution) {
  require(is_valid(problem, solution.machine_of), "a job has no machine, or an ineligible one");
  const Ticks end = makespan(problem, solution.machine_of);
  require(0 <= solution.lower_bound && solution.lower_bound <= end,
          "its bound is " + std::to_string(solution.lower_bound) + ", but its makespan is " +
              std::to_string(end));
}

void require_refusal(const Subject& subject, const Problem& problem, const BlockKind& kind) {
  RawCall call(problem, limited_options());
  const std::string block = "block '" + kind.name + "', version " + std::to_string(kind.version);
  require(call.send_to(subject.abi) == ELIGO_UNSUITABLE,
          "it does not return ELIGO_UNSUITABLE for the required " + block);
  require(std::string(call.message.data()).find(kind.name) != std::string::npos,
          "its message does not name the " + block);
}

Solution solve_in_time(const Solver& solver, const Problem& problem, const Options& options) {
  const StopWatch watch(options);
  Solution solution = solver.solve(problem, options);
  require(watch.elapsed() < patience_seconds,
          "it went on for " + std::to_string(watch.elapsed()) + " s");
  return solution;
}

Problem ordinary_problem() {
  Rng rng(1);
  return random_problem(rng, {.jobs = 12, .machines = 4, .sets = Sets::intervals});
}

Options limited_options() { return {.time_limit = 1.0}; }

}  // namespace eligo::testing
