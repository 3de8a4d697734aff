#include "framework_stub/pipeline/comparison.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/no_plan.hpp"
#include "framework_stub/pipeline/pipeline.hpp"

namespace eligo::host {

namespace {

Trial run_trial(const Instance& instance, const Method& method, const Monitor& monitor) {
  const std::string& name = method.solver.info.name;
  if (monitor.should_stop()) return {name, Trial::Outcome::skipped, "not run, after Ctrl-C"};
  try {
    Solved solved = solve(instance, method, monitor);
    return {name, Trial::Outcome::solved, {}, std::move(solved.standing), solved.timings.solve};
  } catch (const Unsuitable& error) {
    return {name, Trial::Outcome::unsuitable, printable(error.what())};
  } catch (const NoPlan& error) {
    const std::string message = error.what();
    return {name, error.proved ? Trial::Outcome::infeasible : Trial::Outcome::no_plan,
            message.substr(0, message.find('\n'))};
  } catch (const PluginError& error) {
    return {name, Trial::Outcome::failed, error.what()};
  }
}

/// What the other's plan shows to be false, if anything.
std::string refuted_claim(const Trial& trial, const Standing& other) {
  if (trial.outcome == Trial::Outcome::infeasible) {
    return "that no plan exists, but another solver found one";
  }
  for (std::size_t i = 0; i < trial.standing.goals.size(); ++i) {
    const auto& [goal, value, lower_bound] = trial.standing.goals[i];
    if (lower_bound > other.goals[i].value) {
      return fmt::format("a lower bound above another solver's {}", goal_name(goal));
    }
    if (other.goals[i].value > value) break;
  }
  return "";
}

}  // namespace

Trials compare_solvers(const Instance& instance, std::span<const Method> methods,
                       const Monitor& monitor) {
  Trials all{{}, 0, instance.bound.value};
  std::vector<Standing> plans;
  for (const Method& method : methods) {
    const Trial& trial = all.trials.emplace_back(run_trial(instance, method, monitor));
    if (trial.solved()) plans.push_back(trial.standing);
  }
  for (std::size_t i = 0; i < methods.size(); ++i) {
    Trial& trial = all.trials[i];
    for (const Standing& other : plans) {
      const std::string claim = refuted_claim(trial, other);
      if (claim.empty()) continue;
      trial = {trial.solver, Trial::Outcome::failed,
               methods[i].solver.title() + " claims " + claim};
    }
    if (!trial.solved()) continue;
    all.first_goal_bound = std::max(all.first_goal_bound, trial.standing.goals[0].lower_bound);
  }
  if (goals_of(instance.shop).front() == Goal::makespan) {
    all.lower_bound = std::max(all.lower_bound, static_cast<Ticks>(all.first_goal_bound));
    all.first_goal_bound = all.lower_bound;
  }
  return all;
}

}  // namespace eligo::host
