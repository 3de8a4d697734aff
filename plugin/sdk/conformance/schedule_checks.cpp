#include <cstdint>
#include <string>
#include <vector>

#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/check.hpp"
#include "plugin/sdk/conformance/tiny_shop.hpp"

namespace eligo::testing {

namespace {

/// Holds the result and every report of progress against the optimum. False if the solver refuses.
bool solves(const Solver& solver, const Problem& problem, Options options = limited_options()) {
  const Ticks optimum = brute_force_optimum(problem);
  const auto require_around_optimum = [optimum](Ticks end, Ticks bound) {
    require(bound <= optimum && optimum <= end,
            "it reports a bound of " + std::to_string(bound) + " and a makespan of " +
                std::to_string(end) + ", but the optimum is " + std::to_string(optimum));
  };
  options.progress = require_around_optimum;
  try {
    const Solution solution = solver.solve(problem, options);
    require_sound(problem, solution);
    require_around_optimum(makespan(problem, solution.machine_of), solution.lower_bound);
    return true;
  } catch (const Unsuitable&) {
    return false;
  } catch (const std::exception& error) {
    throw std::runtime_error(error.what() + spelled_out({problem}));
  }
}

void require_solved(const Solver& solver, const Problem& problem) {
  require(solves(solver, problem), "it refuses this problem:" + spelled_out({problem}));
}

void edge_cases(const Subject& subject) {
  const std::vector<Problem> problems{
      make_problem({}, 0),
      make_problem({}, std::vector<Ticks>{0, 5}),
      make_problem({{3, {0}}, {4, {0}}}, 1),
      make_problem({{0, {0, 1}}, {0, {1}}}, 2),
      make_problem({{5, {0}}, {2, {0, 1}}}, 3),
      make_problem({{5, {0, 1}}, {5, {0, 1}}}, std::vector<Ticks>{0, 100}),
      make_problem({{5, {0}}, {0, {1}}}, std::vector<Ticks>{0, 100})};
  for (const Problem& problem : problems) require_solved(subject.solver, problem);
}

void unused_sets(const Subject& subject) {
  MachineSets sets;
  sets.add_machines({});
  sets.add_machines({0, 2});  // would spoil the consecutive order if a job used it
  const SetId low = sets.add_machines({0, 1});
  const SetId high = sets.add_machines({1, 2});
  const SetId high_again = sets.add_machines({1, 2});
  require_solved(subject.solver, Problem({4, 5, 6}, {low, high, high_again}, sets, {0, 0, 0}));
}

/// A solver may refuse some, such as those with huge times, but not most.
void random_problems(const Solver& solver, Sets sets) {
  constexpr int count = 100;
  Rng rng(static_cast<std::uint64_t>(sets));
  int refused = 0;
  for (int i = 0; i < count; ++i)
    refused += solves(solver, awkward_problem(rng, 8, 4, sets)) ? 0 : 1;
  require(refused <= count / 2,
          "it refuses " + std::to_string(refused) + " small problems of " + std::to_string(count));
}

void any_sets(const Subject& subject) {
  const Problem triangle = make_problem({{2, {0, 1}}, {3, {1, 2}}, {4, {0, 2}}}, 3);
  if (subject.solver.info().needs_consecutive) {
    require(!solves(subject.solver, triangle),
            "it says that it needs a consecutive order, but takes a problem without one");
  } else {
    require_solved(subject.solver, triangle);
  }
  random_problems(subject.solver, Sets::any);
}

void largest_times(const Subject& subject) {
  const Ticks quarter = max_ticks / 4;
  solves(subject.solver, make_problem({{max_ticks, {0, 1}}}, 2));
  solves(subject.solver,
         make_problem({{quarter + 1, {0, 1}}, {quarter - 1, {0, 1}}, {quarter, {1}}},
                      std::vector<Ticks>{quarter, 0}));
}

void every_choice(const Subject& subject) {
  for (const Parameter& parameter : subject.solver.info().parameters) {
    const bool boolean = parameter.type == ParameterType::boolean;
    for (const auto& value :
         boolean ? std::vector<std::string>{"true", "false"} : parameter.choices) {
      Options options = limited_options();
      options.parameters[parameter.name] = value;
      solves(subject.solver, ordinary_problem(), options);
    }
  }
}

void starting_schedules(const Subject& subject) {
  const Problem problem = ordinary_problem();
  Assignment start(problem.job_count());
  for (Job job = 0; job < problem.job_count(); ++job) start[job] = *problem.eligible(job).begin();
  require_solved(subject.solver, problem.with_start(start));
  start[0] = no_machine;
  start[1] = problem.machine_count();
  require_solved(subject.solver, problem.with_start(start));
}

}  // namespace

std::vector<Check> schedule_checks() {
  return {
      {"takes no jobs, one machine, zero durations, and idle and late machines", edge_cases},
      {"takes sets that are repeated, empty or unused", unused_sets},
      {"is valid, with a true bound, on intervals",
       [](const Subject& subject) { random_problems(subject.solver, Sets::intervals); }},
      {"is valid, with a true bound, on machines in any order",
       [](const Subject& subject) { random_problems(subject.solver, Sets::shuffled_intervals); }},
      {"takes any sets, or declares that it does not and refuses them", any_sets},
      {"does not overflow at the largest times", largest_times},
      {"is valid with each choice of its parameters", every_choice},
      {"is valid from a whole or a partial starting schedule", starting_schedules}};
}

}  // namespace eligo::testing
