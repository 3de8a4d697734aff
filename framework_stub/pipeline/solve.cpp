#include "framework_stub/pipeline/solve.hpp"

#include <exception>
#include <new>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/rule_names.hpp"
#include "framework_stub/plugins/crash_guard.hpp"

namespace eligo::host {

namespace {

/// Keeps what the caller's own callback threw from being blamed on the plugin.
struct CallbackFailure {
  std::exception_ptr thrown;
};

auto marking_failures(const auto& callback) {
  return [&callback](auto... values) {
    try {
      return callback(values...);
    } catch (...) {
      throw CallbackFailure{std::current_exception()};
    }
  };
}

}  // namespace

Answer call_solver(const ArrangedProblem& arrangement, const std::optional<Hint>& hint,
                   const LoadedSolver& solver, const Options& options) {
  if (solver.info.needs_consecutive && !arrangement.order()) {
    throw Unsuitable("it needs consecutive eligibility, and the machines have no such order");
  }
  const Problem problem = arrangement.problem(hint);
  Answer answer{&solver, {}};
  try {
    const CrashGuard guard(solver.title() + " crashed or ended the program");
    answer.solution = timed(answer.seconds, [&] { return solver.solver->solve(problem, options); });
  } catch (const CallbackFailure& failure) {
    std::rethrow_exception(failure.thrown);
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

Answer ask_solver(const Instance& instance, const std::optional<Hint>& hint, const Method& method,
                  const Monitor& monitor, double spare_seconds) {
  const SolverInfo& info = method.solver.info;
  if (const std::string lacking = rules_lacking(info, instance); !lacking.empty()) {
    throw Unsuitable(fmt::format("{} does not handle {}", info.name, lacking));
  }
  const std::optional<double> limit = method.options.time_limit;
  Options options = method.options;
  options.should_stop = marking_failures(monitor.should_stop);
  options.progress = marking_failures(monitor.progress);
  if (limit) options.time_limit = *limit - spare_seconds;
  const std::shared_ptr<void> attendant = monitor.attend(info);
  Answer answer = call_solver(instance.arrangement, hint, method.solver, options);
  if (limit) answer.seconds_left = *limit - answer.seconds;
  return answer;
}

void reject_answer(const LoadedSolver& solver, const std::string& fault) {
  throw PluginError(fmt::format("{} returned a wrong schedule: {}", solver.title(), fault));
}

}  // namespace eligo::host
