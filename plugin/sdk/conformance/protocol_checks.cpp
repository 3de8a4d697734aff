#include <cstddef>
#include <future>
#include <string>
#include <vector>

#include "plugin/sdk/conformance/check.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/raw_call.hpp"

namespace eligo::testing {

namespace {

void describes_itself(const Subject& subject) {
  const SolverInfo info = subject.solver.info();
  require(!info.summary.empty(), "it has no summary");
  for (const Parameter& parameter : info.parameters) {
    require(!parameter.help.empty(), "parameter '" + parameter.name + "' has no help");
  }
}

void require_schedule(const RawCall& call, std::uint32_t status, const Problem& problem) {
  require(status == ELIGO_OK,
          "it returns status " + std::to_string(status) + ": " + call.message.data());
  require_sound(problem, {call.machine_of, call.result.lower_bound});
}

void unknown_hint(const Subject& subject) {
  const Problem problem = ordinary_problem().with_block({{"conformance.hint", 1}, false, {{}}});
  RawCall call(problem, limited_options());
  require_schedule(call, call.send_to(subject.abi), problem);
}

void unknown_constraint(const Subject& subject) {
  for (const BlockKind& kind : {BlockKind{"conformance.rule", 1}, {ELIGO_BLOCK_START, 9999}}) {
    require_refusal(subject, ordinary_problem().with_block({kind, true, {{}}}), kind);
  }
}

void bare_host(const Subject& subject) {
  RawCall call(ordinary_problem(), limited_options());
  call.options.threads = 0;
  call.options.progress = nullptr;
  call.options.should_stop = nullptr;
  require_schedule(call, call.send_to(subject.abi), ordinary_problem());
}

void first_host(const Subject& subject) {
  RawCall call(ordinary_problem(), limited_options());
  call.result = {};
  call.result.struct_size = offsetof(eligo_result, booking_count);
  call.result.machine_of = call.machine_of.data();
  call.result.message = call.message.data();
  call.result.message_capacity = call.message.size();
  require_schedule(call, call.send_to(subject.abi), ordinary_problem());
  require(call.result.booking_count == 0, "it writes past the result");
}

void later_host(const Subject& subject) {
  RawCall call(ordinary_problem(), limited_options());
  const Grown problem(call.problem);
  const Grown options(call.options);
  Grown result(call.result);
  const auto status =
      subject.abi.solve(subject.abi.state, &problem.known, &options.known, &result.known);
  call.result = result.known;
  require_schedule(call, status, ordinary_problem());
  require(result.later_field == Grown<eligo_result>::untouched, "it writes past the result");
}

/// Gives the solver a problem that it is unlikely to finish, and options that should stop it.
StopReason stops(const Solver& solver, const Options& options) {
  Rng rng(2);
  const Problem problem = random_problem(rng, {.jobs = 250,
                                               .machines = 100,
                                               .sets = Sets::intervals,
                                               .shortest = 200'000,
                                               .longest = 600'000});
  const Solution solution = solve_in_time(solver, problem, options);
  require_sound(problem, solution);
  return solution.stop_reason;
}

void time_limit(const Subject& subject) {
  for (const double seconds : {0.0, 0.1}) {
    require(stops(subject.solver, {.time_limit = seconds}) != StopReason::interrupted,
            "it says that it was interrupted");
  }
}

void request_to_stop(const Subject& subject) {
  const Options options{.time_limit = 2.0 * patience_seconds, .should_stop = [] { return true; }};
  require(stops(subject.solver, options) != StopReason::time_limit,
          "it says that it reached its time limit");
}

void threads_at_once(const Subject& subject) {
  const auto solve_some = [&subject](std::uint64_t seed) {
    Rng rng(seed);
    std::vector<Solution> solutions;
    for (int i = 0; i < 10; ++i) {
      const Problem problem =
          random_problem(rng, {.jobs = 9, .machines = 3, .sets = Sets::intervals});
      solutions.push_back(subject.solver.solve(problem, limited_options()));
      require_sound(problem, solutions.back());
    }
    return solutions;
  };
  std::vector<std::future<std::vector<Solution>>> threads;
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    threads.push_back(std::async(std::launch::async, solve_some, seed));
  }
  for (std::size_t seed = 0; seed < threads.size(); ++seed) {
    const std::vector<Solution> together = threads[seed].get();
    const std::vector<Solution> again = solve_some(seed);
    for (std::size_t i = 0; i < again.size(); ++i) {
      const bool timed_out = together[i].stop_reason == StopReason::time_limit ||
                             again[i].stop_reason == StopReason::time_limit;
      require(timed_out || together[i].machine_of == again[i].machine_of,
              "the same problem and seed gave two schedules");
    }
  }
}

}  // namespace

std::vector<Check> protocol_checks() {
  return {{"describes itself and its parameters", describes_itself},
          {"ignores an unknown hint", unknown_hint},
          {"refuses an unknown required block by name", unknown_constraint},
          {"needs no callbacks", bare_host},
          {"takes the shorter result of an earlier host", first_host},
          {"takes the longer structs of a later host", later_host},
          {"returns a schedule at its time limit", time_limit},
          {"returns a schedule when asked to stop", request_to_stop},
          {"repeats its schedules, with several threads at once", threads_at_once}};
}

}  // namespace eligo::testing
