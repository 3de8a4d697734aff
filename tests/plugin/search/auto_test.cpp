#include <algorithm>
#include <string>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/consecutive_order.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Solution run_auto(const Problem& problem, double effort, Options options = {}) {
  static const auto solver = bundled_solver("search", "auto");
  options.parameters["effort"] = std::to_string(effort);
  Solution solution = solver->solve(problem, options);
  BOOST_REQUIRE(is_valid(problem, solution.machine_of));
  return solution;
}

/// Three jobs a machine with fine durations: far from closed within a small budget.
Problem hard_problem(std::uint64_t seed) {
  Rng rng(seed);
  return random_problem(rng, {150, 50, Sets::intervals, 20'000, 60'000});
}

bool a_move_or_swap_helps(const Problem& problem, const Assignment& machine_of) {
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  for (Job job = 0; job < problem.job_count(); ++job)
    ends[machine_of[job]] += problem.duration(job);
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Machine high = machine_of[job];
    const auto helps = [&](Machine low, Ticks shift) {
      return problem.eligible(job).contains(low) && shift > 0 && ends[low] + shift < ends[high];
    };
    for (const Machine low : problem.eligible(job)) {
      if (helps(low, problem.duration(job))) return true;
    }
    for (Job other = 0; other < problem.job_count(); ++other) {
      const Ticks shift = problem.duration(job) - problem.duration(other);
      if (problem.eligible(other).contains(high) && helps(machine_of[other], shift)) return true;
    }
  }
  return false;
}

BOOST_AUTO_TEST_SUITE(auto_solver)

BOOST_AUTO_TEST_CASE(proves_the_optimum_that_brute_force_finds) {
  Rng rng(1);
  for (int trial = 0; trial < trials(6000); ++trial) {
    const auto sets = static_cast<Sets>(trial % 4);
    const Problem problem = awkward_problem(rng, 10, 4, sets);
    const Solution solution = run_auto(problem, 10, {.seed = rng()});
    const Ticks optimum = brute_force_optimum(problem);
    BOOST_REQUIRE_EQUAL(makespan(problem, solution.machine_of), optimum);
    BOOST_REQUIRE_EQUAL(solution.lower_bound, optimum);
    BOOST_REQUIRE(solution.stop_reason == StopReason::finished);
  }
}

BOOST_AUTO_TEST_CASE(is_never_worse_than_mffh_lst_or_its_start) {
  const auto mffh = bundled_solver("mffh", "mffh");
  const auto lst = bundled_solver("classic", "lst");
  Rng rng(2);
  for (int trial = 0; trial < trials(200); ++trial) {
    const Problem problem = awkward_problem(rng, 60, 15, static_cast<Sets>(trial % 4));
    const auto length = [&](const Solution& solution) {
      return makespan(problem, solution.machine_of);
    };
    const Ticks unimproved = length(run_auto(problem, 0));
    BOOST_REQUIRE(unimproved <= length(lst->solve(problem, {})));
    if (find_consecutive_order(problem))
      BOOST_REQUIRE(unimproved <= length(mffh->solve(problem, {})));
    const Solution good = run_auto(problem, 0.001);
    BOOST_REQUIRE(length(run_auto(problem.with_start(good.machine_of), 0)) <= length(good));
  }
}

BOOST_AUTO_TEST_CASE(leaves_an_optimal_start_alone) {
  const Problem problem = make_problem({{100, {0}}, {5, {1, 2}}, {5, {1, 2}}}, 3);
  const Assignment start{0, 2, 2};
  BOOST_TEST(run_auto(problem.with_start(start), 1).machine_of == start);
}

BOOST_AUTO_TEST_CASE(repeats_itself_with_any_number_of_threads) {
  const Problem problem = hard_problem(3);
  for (const std::uint32_t threads : {1U, 2U, 5U}) {
    const Solution first = run_auto(problem, 0.02, {.seed = 7, .threads = threads});
    const Solution second = run_auto(problem, 0.02, {.seed = 7, .threads = threads});
    BOOST_TEST((first.stop_reason == StopReason::work_limit));
    BOOST_TEST(first.machine_of == second.machine_of);
    BOOST_TEST(first.lower_bound == second.lower_bound);
  }
}

BOOST_AUTO_TEST_CASE(does_not_depend_on_the_time_unit) {
  const Problem minutes = hard_problem(4);
  std::vector<Ticks> durations;
  for (const Ticks duration : minutes.durations()) durations.push_back(60 * duration);
  const Problem seconds(durations, {minutes.job_sets().begin(), minutes.job_sets().end()},
                        minutes.sets(), std::vector<Ticks>(minutes.machine_count()));
  const Solution coarse = run_auto(minutes, 0.01);
  const Solution fine = run_auto(seconds, 0.01);
  BOOST_TEST(fine.machine_of == coarse.machine_of);
  BOOST_TEST(fine.lower_bound == 60 * coarse.lower_bound);
}

BOOST_AUTO_TEST_CASE(balances_the_machines_beside_a_long_pinned_job) {
  Rng rng(5);
  for (int trial = 0; trial < 60; ++trial) {
    const Problem base = random_problem(rng, {120, 12, static_cast<Sets>(trial % 4), 0, 500, 900});
    std::vector<JobSpec> jobs{{1'000'000, {0}}};
    for (Job job = 0; job < base.job_count(); ++job) {
      jobs.push_back({base.duration(job), {base.eligible(job).begin(), base.eligible(job).end()}});
    }
    const Problem problem =
        make_problem(jobs, {base.available_from().begin(), base.available_from().end()});
    BOOST_REQUIRE(!a_move_or_swap_helps(problem, run_auto(problem, 1).machine_of));
  }
}

BOOST_AUTO_TEST_CASE(solves_a_centre_that_does_not_set_the_makespan) {
  Rng rng(6);
  for (int trial = 0; trial < trials(100); ++trial) {
    std::vector<JobSpec> jobs(9, {0, {0, 1, 2}});
    for (JobSpec& job : jobs) job.duration = draw(rng, 10, 99);
    const Problem centre = make_problem(jobs, 3);
    jobs.push_back({10'000, {3}});
    BOOST_REQUIRE_EQUAL(makespan(centre, run_auto(make_problem(jobs, 4), 1).machine_of),
                        brute_force_optimum(centre));
  }
}

BOOST_AUTO_TEST_CASE(says_why_it_stopped) {
  const Problem problem = hard_problem(7);
  BOOST_TEST((run_auto(problem, 1, {.time_limit = 0.0}).stop_reason == StopReason::time_limit));
  int reports = 0;
  const Solution stopped = run_auto(
      problem, 100,
      {.progress = [&](Ticks, Ticks) { ++reports; }, .should_stop = [&] { return reports >= 20; }});
  BOOST_TEST((stopped.stop_reason == StopReason::interrupted));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
