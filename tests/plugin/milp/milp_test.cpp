#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>
#include <sys/wait.h>

#include "plugin/milp/branch_and_cut.hpp"
#include "plugin/milp/child_process.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {

namespace {

Solution solve_milp(const Problem& problem, const Options& options = {}) {
  static const auto solver = bundled_solver("milp", "milp");
  Solution solution = solver->solve(problem, options);
  BOOST_REQUIRE(is_valid(problem, solution.machine_of));
  return solution;
}

/// No quick method reaches the load bound here, and Cbc's first LP alone takes long.
Problem slow_problem() {
  Rng rng(1);
  return random_problem(
      rng,
      {.jobs = 4000, .machines = 400, .sets = Sets::intervals, .shortest = 200, .longest = 600});
}

bool no_child_is_left() { return waitpid(-1, nullptr, WNOHANG) < 0 && errno == ECHILD; }

}  // namespace

BOOST_AUTO_TEST_SUITE(milp_solver)

BOOST_AUTO_TEST_CASE(is_exact_for_small_times_and_never_false_for_large_ones) {
  Rng rng(1);
  for (int round = 0; round < trials(600); ++round) {
    BOOST_TEST_INFO_SCOPE("round " << round);
    const Problem problem = awkward_problem(rng, 9, 4, static_cast<Sets>(round % 4));
    const Ticks optimum = brute_force_optimum(problem);
    const Solution solution = solve_milp(problem);
    // The start is within twice the optimum, and rounding costs a unit for each job and machine.
    const Ticks unit = 2 * optimum / milp::largest_exact_makespan;
    const Ticks slack = unit == 0 ? 0 : 10 * (unit + 1);
    BOOST_TEST(solution.lower_bound <= optimum);
    BOOST_TEST(makespan(problem, solution.machine_of) - solution.lower_bound <= slack);
  }
}

BOOST_AUTO_TEST_CASE(tells_one_tick_apart_at_the_largest_exact_times) {
  Rng rng(2);
  for (int round = 0; round < 60; ++round) {
    BOOST_TEST_INFO_SCOPE("round " << round);
    const Ticks longest = milp::largest_exact_makespan / 8;
    const Problem problem = random_problem(rng, {.jobs = 8,
                                                 .machines = 3,
                                                 .sets = static_cast<Sets>(round % 4),
                                                 .shortest = longest - 12,
                                                 .longest = longest});
    const Solution solution = solve_milp(problem);
    BOOST_TEST(solution.lower_bound == brute_force_optimum(problem));
    BOOST_TEST(makespan(problem, solution.machine_of) == solution.lower_bound);
  }
}

BOOST_AUTO_TEST_CASE(is_exact_for_large_times_with_a_common_divisor) {
  constexpr Ticks day = 86'400'000'000;
  const Problem problem = make_problem(std::vector<JobSpec>(3, {2 * day, {0, 1}}), {0, day / 2});
  BOOST_TEST(solve_milp(problem).lower_bound == 4 * day);
}

BOOST_AUTO_TEST_CASE(is_exact_up_to_a_million_although_its_start_ends_later) {
  const std::vector<Machine> all{0, 1, 2};
  std::vector<JobSpec> jobs;
  for (const Ticks time : {408357, 346285, 259841, 462089, 260689, 282149, 271895, 477701}) {
    jobs.push_back({time, all});
  }
  BOOST_TEST(solve_milp(make_problem(jobs, 3)).lower_bound == 939'790);

  // The optimum is a million exactly.
  const Problem edge = make_problem({{500'001, {0, 1}},
                                     {499'999, {0, 1}},
                                     {333'333, {0, 1}},
                                     {333'333, {0, 1}},
                                     {333'331, {0, 1}}},
                                    2);
  const Solution solution = solve_milp(edge);
  BOOST_TEST(solution.lower_bound == milp::largest_exact_makespan);
  BOOST_TEST(makespan(edge, solution.machine_of) == milp::largest_exact_makespan);
}

BOOST_AUTO_TEST_CASE(proves_the_optimum_with_times_and_speeds) {
  Rng rng(4);
  for (int round = 0; round < trials(300); ++round) {
    TinyShop shop = random_shop(
        rng, {draw(rng, 1U, 6U), draw(rng, 1U, 3U), {{ELIGO_BLOCK_SPEEDS}, {ELIGO_BLOCK_TIMES}}});
    if (round % 4 == 0) shop = at_largest_ticks(shop);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Solution solution = solve_milp(shop.problem());
    BOOST_REQUIRE_EQUAL(fault_in_result(shop, solution), "");
    const Ticks length = milp::makespan_in(1, Model(shop.problem()), solution.machine_of);
    BOOST_REQUIRE(length == best_plan(shop).value().values[0] && length == solution.lower_bound);
  }
}

BOOST_AUTO_TEST_CASE(a_late_machine_counts_only_if_it_is_used) {
  const std::vector<JobSpec> jobs(3, {10, {0, 1, 2}});
  BOOST_TEST(solve_milp(make_problem(jobs, {0, 0, 19})).lower_bound == 20);
  BOOST_TEST(solve_milp(make_problem(jobs, {0, 0, 99})).lower_bound == 20);
  BOOST_TEST(solve_milp(make_problem(jobs, {0, 0, 7})).lower_bound == 17);
}

BOOST_AUTO_TEST_CASE(starts_from_the_hint) {
  const std::vector<Machine> both{0, 1};
  const Problem problem = make_problem({{3, both}, {3, both}, {2, both}, {2, both}, {2, both}}, 2);
  const Assignment partial{1, 1, 0, 0, no_machine};
  const Solution solution = solve_milp(problem.with_start(partial), {.time_limit = 0});
  BOOST_TEST(solution.machine_of == Assignment({1, 1, 0, 0, 0}));
}

BOOST_AUTO_TEST_CASE(reports_each_improvement) {
  Rng rng(3);
  int improved = 0;
  for (int round = 0; round < 10; ++round) {
    const Problem problem =
        random_problem(rng, {.jobs = 10, .machines = 3, .sets = Sets::everywhere});
    std::vector<Ticks> ends;
    const Solution solution =
        solve_milp(problem, {.progress = [&](Ticks end, Ticks) { ends.push_back(end); }});
    improved += ends.at(0) > ends.back() ? 1 : 0;
    BOOST_TEST(std::is_sorted(ends.rbegin(), ends.rend()));
    BOOST_TEST(ends.back() == solution.lower_bound);
  }
  BOOST_TEST(improved > 0);
}

BOOST_AUTO_TEST_CASE(stops_in_the_first_lp_and_leaves_no_process) {
  const Problem problem = slow_problem();
  BOOST_TEST((solve_milp(problem, {.time_limit = 0.3}).stop_reason == StopReason::time_limit));
  BOOST_TEST(no_child_is_left());

  int polls_after_start = 0;
  bool started = false;
  const Options options{.progress = [&](Ticks, Ticks) { started = true; },
                        .should_stop = [&] { return started && ++polls_after_start > 10; }};
  BOOST_TEST((solve_milp(problem, options).stop_reason == StopReason::interrupted));
  BOOST_TEST(no_child_is_left());
}

BOOST_AUTO_TEST_CASE(refuses_a_model_too_large_and_names_another_solver) {
  MachineSets sets;
  const SetId all = sets.add({0, 1000});
  const Problem problem(std::vector<Ticks>(1001, 1), std::vector(1001, all), sets,
                        std::vector<Ticks>(1000));
  BOOST_CHECK_EXCEPTION(solve_milp(problem), Unsuitable, [](const Unsuitable& error) {
    const std::string message = error.what();
    return message.find("1001000 variables") != std::string::npos &&
           message.find("auto") != std::string::npos;
  });
}

BOOST_AUTO_TEST_CASE(a_child_that_dies_still_delivers_what_it_sent) {
  milp::ChildProcess::Record longer_than_a_pipe(100'000);
  std::iota(longer_than_a_pipe.begin(), longer_than_a_pipe.end(), 0);
  milp::ChildProcess child(longer_than_a_pipe.size(), [&](const auto& send) {
    send(longer_than_a_pipe);
    std::abort();
  });
  std::vector<milp::ChildProcess::Record> received;
  while (!child.ended()) {
    if (auto record = child.receive(std::chrono::seconds(1))) received.push_back(*record);
  }
  BOOST_TEST((received == std::vector<milp::ChildProcess::Record>{longer_than_a_pipe}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
