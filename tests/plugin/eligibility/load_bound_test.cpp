#include "plugin/eligibility/load_bound.hpp"

#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/wide.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Ticks work_within(const Problem& problem, const std::vector<Machine>& machines) {
  Ticks work = 0;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (std::ranges::includes(machines, problem.eligible(job))) work += problem.duration(job);
  }
  return work;
}

bool has_time(const Problem& problem, const std::vector<Machine>& machines, Ticks deadline) {
  Wide time = 0;
  for (const Machine machine : machines) {
    time += std::max<Ticks>(0, deadline - problem.available_from()[machine]);
  }
  return time >= work_within(problem, machines);
}

bool every_subset_has_time(const Problem& problem, Ticks deadline) {
  for (unsigned subset = 1; subset < 1U << problem.machine_count(); ++subset) {
    std::vector<Machine> machines;
    for (Machine machine = 0; machine < problem.machine_count(); ++machine) {
      if ((subset >> machine & 1U) != 0) machines.push_back(machine);
    }
    if (!has_time(problem, machines, deadline)) return false;
  }
  return true;
}

BOOST_AUTO_TEST_SUITE(load_bounds)

BOOST_AUTO_TEST_CASE(is_the_least_time_that_every_subset_allows) {
  Rng rng(1);
  for (int trial = 0; trial < trials(4000); ++trial) {
    const Problem problem =
        awkward_problem(rng, 30, 8, trial % 2 == 0 ? Sets::any : Sets::intervals);
    const LoadBound bound = load_bound(problem);
    const Bottleneck& neck = bound.bottleneck;
    BOOST_REQUIRE(every_subset_has_time(problem, neck.bound));
    BOOST_REQUIRE(neck.bound % bound.grain == 0);
    BOOST_REQUIRE(neck.work == work_within(problem, neck.machines));
    BOOST_REQUIRE(neck.bound == 0 || !has_time(problem, neck.machines, neck.bound - bound.grain));
    BOOST_REQUIRE(bound.value == load_bound_value(problem));
  }
}

BOOST_AUTO_TEST_CASE(lies_within_the_longest_job_below_the_optimum) {
  Rng rng(2);
  for (int trial = 0; trial < trials(4000); ++trial) {
    const Problem problem = awkward_problem(rng, 8, 4, Sets::any);
    const Ticks optimum = brute_force_optimum(problem);
    BOOST_REQUIRE(load_bound_value(problem) <= optimum);
    BOOST_REQUIRE(load_bound_value(problem) + longest_duration(problem) >= optimum);
  }
}

BOOST_AUTO_TEST_CASE(names_one_of_two_bottlenecks_that_tie) {
  const LoadBound bound = load_bound(
      make_problem({{5, {0}}, {4, {0}}, {9, {2, 3}}, {9, {2, 3}}, {1, {0, 1, 2, 3}}}, 4));
  BOOST_TEST(bound.value == 9);
  BOOST_TEST(bound.bottleneck.work == 9 * static_cast<Ticks>(bound.bottleneck.machines.size()));
  BOOST_TEST(bound.bottleneck.machines.size() <= 2U);
}

BOOST_AUTO_TEST_CASE(rounds_up_to_the_common_divisor) {
  const LoadBound bound = load_bound(make_problem({{10, {0, 1}}, {10, {0, 1}}, {10, {0, 1}}}, 2));
  BOOST_TEST(bound.grain == 10);
  BOOST_TEST(bound.value == 20);
}

BOOST_AUTO_TEST_CASE(a_late_machine_counts_only_if_a_job_needs_it) {
  BOOST_TEST(load_bound(make_problem({{3, {0, 1}}}, {0, 50})).value == 3);
  const LoadBound bound = load_bound(make_problem({{3, {0, 1}}, {0, {1}}}, {0, 50}));
  BOOST_TEST(bound.value == 50);
  BOOST_TEST(*bound.latest_job == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
