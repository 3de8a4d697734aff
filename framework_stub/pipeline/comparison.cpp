#include "framework_stub/pipeline/comparison.hpp"

#include <algorithm>
#include <utility>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/interrupt.hpp"

namespace eligo::host {

namespace {

Trial run_trial(const Instance& instance, const std::optional<Assignment>& start,
                const Method& method) {
  const std::string& name = method.solver.info.name;
  if (interrupted()) return {name, Trial::Outcome::skipped, "not run, after Ctrl-C"};
  try {
    Answer answer = solve(instance, start, method);
    const double seconds = answer.seconds;
    if (start) answer = replan(instance, *start, std::move(answer));
    Verified schedule = verify(instance, std::move(answer));
    schedule.machine_of = Assignment();
    return {name, Trial::Outcome::solved, {}, std::move(schedule), seconds};
  } catch (const Unsuitable& error) {
    return {name, Trial::Outcome::unsuitable, printable(error.what())};
  } catch (const PluginError& error) {
    return {name, Trial::Outcome::failed, error.what()};
  }
}

}  // namespace

Trials compare_solvers(const Instance& instance, const std::optional<Assignment>& start,
                       std::span<const Method> methods) {
  Trials all{{}, instance.bound.value};
  Ticks shortest = max_ticks;
  for (const Method& method : methods) {
    const Trial& trial = all.trials.emplace_back(run_trial(instance, start, method));
    if (trial.solved()) {
      shortest = std::min(shortest, trial.schedule.makespan);
    }
  }
  for (std::size_t i = 0; i < methods.size(); ++i) {
    Trial& trial = all.trials[i];
    if (trial.schedule.lower_bound > shortest) {
      trial = {trial.solver, Trial::Outcome::failed,
               methods[i].solver.title() + " claims a lower bound above another solver's makespan"};
    }
    all.lower_bound = std::max(all.lower_bound, trial.schedule.lower_bound);
  }
  return all;
}

}  // namespace eligo::host
