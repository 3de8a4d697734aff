#include "framework_stub/explain/verified.hpp"

#include <algorithm>
#include <utility>

#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/verify.hpp"

namespace eligo::host {

Verified solve_verified(const Problem& problem, const LoadedSolver& solver,
                        const Options& options) {
  const ArrangedProblem arrangement(problem);
  std::optional<Hint> hint;
  if (auto start = problem.start()) hint = Hint{std::move(*start)};
  Answer answer = call_solver(arrangement, hint, solver, options);
  require_eligible(problem, answer);
  Solution& solution = answer.solution;
  const Ticks last_end = makespan(problem, solution.machine_of);
  require_sound_bound(answer, last_end);
  return {std::move(solution.machine_of), last_end,
          std::max(arrangement.bound().value, solution.lower_bound), solution.stop_reason};
}

}  // namespace eligo::host
