#include "framework_stub/pipeline/solve.hpp"

#include <limits>
#include <new>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/interrupt.hpp"
#include "framework_stub/pipeline/progress.hpp"
#include "framework_stub/plugins/crash_guard.hpp"
#include "framework_stub/replan/stay_close.hpp"

namespace eligo::host {

namespace {

Answer call_solver(const ArrangedProblem& arrangement, const std::optional<Assignment>& start,
                   const LoadedSolver& solver, const Options& options) {
  if (solver.info.needs_consecutive && !arrangement.order()) {
    throw Unsuitable("it needs consecutive eligibility, and the machines have no such order");
  }
  const Problem problem = arrangement.problem(start);
  Answer answer{&solver, {}};
  try {
    const CrashGuard guard(solver.title() + " crashed or ended the program");
    answer.solution = timed(answer.seconds, [&] { return solver.solver->solve(problem, options); });
  } catch (const Unsuitable&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    throw PluginError(fmt::format("{} failed: {}", solver.title(), printable(error.what())));
  } catch (...) {
    throw PluginError(solver.title() + " failed: it threw an exception");
  }
  for (Machine& machine : answer.solution.machine_of) machine = arrangement.restore(machine);
  return answer;
}

}  // namespace

Answer solve(const Instance& instance, const std::optional<Assignment>& start,
             const Method& method) {
  catch_interrupt();
  Progress progress(method.solver.info.name, instance.shop.scale, instance.bound.value);
  Options options = method.options;
  options.should_stop = interrupted;
  options.progress = [&](Ticks makespan, Ticks bound) { progress.update(makespan, bound); };
  const std::optional<double> limit = options.time_limit;
  if (start && limit) options.time_limit = *limit - time_to_stay_close(instance.problem(), *limit);
  Answer answer = call_solver(instance.arrangement, start, method.solver, options);
  if (limit) answer.seconds_left = *limit - answer.seconds;
  return answer;
}

Answer replan(const Instance& instance, const Assignment& start, Answer answer) {
  constexpr double grace = 0.02;  // so that a small shop is searched under any limit
  const double seconds = answer.seconds_left.value_or(std::numeric_limits<double>::infinity());
  // A Ctrl-C that stopped the solver is no wish for a plan in which every job has moved.
  const Deadline deadline(seconds + grace,
                          [before = interrupted()] { return interrupted() && !before; });
  Verified fresh = verify(instance, answer);
  Solution& solution = answer.solution;
  solution.machine_of =
      stay_close(instance.problem(), start, std::move(fresh.machine_of), deadline);
  if (makespan(instance.problem(), solution.machine_of) > fresh.makespan)
    solution.stop_reason = StopReason::time_limit;
  if (deadline.interrupted()) solution.stop_reason = StopReason::interrupted;
  return answer;
}

Verified verify(const Instance& instance, Answer answer) {
  const Names names{[&](Job job) { return quote(instance.shop.jobs.ids[job]); },
                    [&](Machine machine) { return quote(instance.machine_id(machine)); }};
  return verify(instance.problem(), instance.bound.value, std::move(answer), names);
}

Verified solve_verified(const Problem& problem, const LoadedSolver& solver,
                        const Options& options) {
  const ArrangedProblem arrangement(problem);
  Answer answer = call_solver(arrangement, problem.start(), solver, options);
  return verify(problem, arrangement.bound().value, std::move(answer), {});
}

}  // namespace eligo::host
