#include <cmath>
#include <string>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/mffh/ffh.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/plugin/mffh/literal_mffh.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Solution run_mffh(const Problem& problem, int k = 0, bool longest_first = false) {
  static const auto solver = bundled_solver("mffh", "mffh");
  return solver->solve(problem,
                       {.parameters = {{"iterations", std::to_string(k)},
                                       {"ties", longest_first ? "longest_first" : "input_order"}}});
}

Ticks mffh_makespan(const Problem& problem, int k = 0, bool longest_first = false) {
  const Solution solution = run_mffh(problem, k, longest_first);
  BOOST_REQUIRE(is_valid(problem, solution.machine_of));
  return makespan(problem, solution.machine_of);
}

/// The paper's Example 1, scaled by m - 2, with its jobs in the order of preference.
Problem example_1(Machine m) {
  const Ticks one = m - 2;
  std::vector<JobSpec> jobs;
  for (Machine machine = 1; machine < m - 1; ++machine) jobs.push_back({one - 1, {machine}});
  jobs.insert(jobs.end(), m - 2, {1, indices(m - 1)});
  jobs.push_back({one, {m - 1}});
  jobs.push_back({one, indices(m)});
  return make_problem(jobs, m);
}

BOOST_AUTO_TEST_CASE(gives_the_schedule_of_the_literal_figures) {
  Rng rng(1);
  for (int trial = 0; trial < trials(3000); ++trial) {
    const Problem problem = trial % 20 == 0
                                ? random_problem(rng, {600, draw(rng, 250U, 300U), Sets::intervals})
                                : awkward_problem(rng, 60, 20, Sets::intervals);
    const bool longest_first = draw(rng, 0, 1) == 1;
    for (const int k : {1, 2, 5, 12, 30}) {
      BOOST_REQUIRE(run_mffh(problem, k, longest_first).machine_of ==
                    literal_mffh(problem, {k, longest_first, load_bound_value(problem)}));
    }
  }
}

BOOST_AUTO_TEST_CASE(by_default_runs_until_nothing_changes) {
  Rng rng(2);
  for (int trial = 0; trial < trials(2000); ++trial) {
    const Problem problem = random_problem(rng, {30, 6, Sets::intervals});
    BOOST_REQUIRE(run_mffh(problem).machine_of == literal_mffh(problem, {.k = 45}));
  }
}

BOOST_AUTO_TEST_CASE(lemma_1_ffh_succeeds_from_the_optimum_plus_the_longest_job) {
  Rng rng(3);
  for (int trial = 0; trial < trials(3000); ++trial) {
    const Problem problem = awkward_problem(rng, 9, 4, Sets::intervals);
    const Ticks optimum = brute_force_optimum(problem);
    Ffh ffh(problem, Ties::input_order);
    for (const Ticks slack : {Ticks{0}, Ticks{1}, draw<Ticks>(rng, 0, optimum)}) {
      BOOST_REQUIRE(ffh.run(optimum + longest_duration(problem) + slack));
    }
    BOOST_REQUIRE(optimum == 0 || !ffh.run(optimum - 1));
  }
}

BOOST_AUTO_TEST_CASE(theorem_2_bounds_each_k) {
  Rng rng(4);
  for (int trial = 0; trial < trials(2000); ++trial) {
    const Problem problem = random_problem(rng, {9, draw(rng, 1U, 5U), Sets::shuffled_intervals});
    const auto optimum = static_cast<double>(brute_force_optimum(problem));
    const double rho = static_cast<double>(longest_duration(problem)) / optimum;
    for (const int k : {1, 2, 4, 10}) {
      const double ratio = 1 + rho + std::ldexp(std::log2(2.0 * problem.machine_count()), -k);
      BOOST_REQUIRE(static_cast<double>(mffh_makespan(problem, k)) <= ratio * optimum);
    }
  }
}

BOOST_AUTO_TEST_CASE(ends_within_the_longest_job_of_the_load_bound) {
  Rng rng(5);
  for (const Shape& shape :
       {Shape{20'000, 100, Sets::intervals}, Shape{1000, 400, Sets::shuffled_intervals, 500, 1000},
        Shape{5000, 50, Sets::intervals, 0, 10'000'000'000, 900'000'000'000}}) {
    const Problem problem = random_problem(rng, shape);
    BOOST_TEST(run_mffh(problem).lower_bound == load_bound_value(problem));
    BOOST_TEST(mffh_makespan(problem) <= load_bound_value(problem) + longest_duration(problem));
  }
}

BOOST_AUTO_TEST_CASE(without_restrictions_longest_first_is_multifit) {
  Rng rng(6);
  for (int trial = 0; trial < trials(1500); ++trial) {
    const Problem problem = random_problem(rng, {9, draw(rng, 2U, 4U), Sets::everywhere, 10, 60});
    BOOST_REQUIRE(11 * mffh_makespan(problem, 0, true) <= 13 * brute_force_optimum(problem));
  }
}

BOOST_AUTO_TEST_CASE(example_1_is_tight) {
  BOOST_TEST(brute_force_optimum(example_1(4)) == 2);
  for (const Machine m : {4U, 10U, 50U}) {
    const Problem problem = example_1(m);
    const Ticks optimum = m - 2;
    BOOST_TEST(load_bound_value(problem) == optimum);
    Ffh ffh(problem, Ties::input_order);
    for (Ticks deadline = optimum; deadline < 2 * optimum - 1; ++deadline) {
      BOOST_TEST(!ffh.run(deadline));
    }
    BOOST_TEST(ffh.run(2 * optimum - 1).value() == 2 * optimum - 1);
    BOOST_TEST(mffh_makespan(problem) == 2 * optimum - 1);
  }
}

BOOST_AUTO_TEST_CASE(edge_cases) {
  BOOST_TEST(run_mffh(make_problem({}, 3)).machine_of.empty());
  BOOST_TEST(run_mffh(make_problem({}, 0)).machine_of.empty());
  BOOST_TEST(mffh_makespan(make_problem({{4, {0}}, {5, {0}}}, 1)) == 9);
  BOOST_TEST(mffh_makespan(make_problem({{0, {0, 1}}, {0, {1}}}, 2)) == 0);
  BOOST_TEST(mffh_makespan(make_problem({{4, {0, 2}}, {5, {0, 2}}}, 3)) == 5);
  BOOST_TEST(mffh_makespan(make_problem({{4, {0, 1}}, {0, {0, 1}}}, {100, 0})) == 4);
}

BOOST_AUTO_TEST_CASE(refuses_a_ring) {
  BOOST_CHECK_THROW(run_mffh(make_problem({{1, {0, 1}}, {1, {1, 2}}, {1, {0, 2}}}, 3)), Unsuitable);
}

}  // namespace
}  // namespace eligo::testing
