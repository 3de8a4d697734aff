#include <cmath>
#include <string>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/mffh/ffh.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/plugin/mffh/literal_mffh.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/closing_shop.hpp"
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

/// Its sets are intervals in the machines' own order, or only in another.
TinyShop shop_with_shifts(Rng& rng, Job jobs, Machine machines, Sets sets) {
  const Shape shape{draw(rng, 1U, jobs), draw(rng, 1U, machines), sets, 0, 6, 5};
  const Rules rules =
      random_shop(rng, {shape.jobs, shape.machines, {}, {{ELIGO_BLOCK_CALENDARS}}}).rules;
  const TinyShop shop{random_problem(rng, shape), rules};
  return draw(rng, 0, 3) == 0 ? closing_for_good(shop, rng) : shop;
}

/// The first deadline that Lemma 1 promises, if it promises any.
Ticks deadline_of_lemma_1(const Model& model) {
  const Ticks bound = load_bound(model).value;
  Ticks deadline = bound;
  for (Machine machine = 0; machine < model.machine_count(); ++machine) {
    const Calendar& calendar = model.calendar(machine);
    const Ticks open = calendar.open_before(bound);
    if (open <= calendar.open_before(model.available_from(machine))) continue;
    deadline = std::max(deadline, calendar.reach(open + longest_duration(model.problem())));
  }
  return deadline;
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

BOOST_AUTO_TEST_CASE(lemma_1_holds_in_open_time) {
  Rng rng(7);
  int promised = 0;
  for (int trial = 0; trial < trials(2000); ++trial) {
    const TinyShop shop = shop_with_shifts(rng, 40, 8, Sets::intervals);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Model model(shop.problem());
    const Ticks deadline = deadline_of_lemma_1(model);
    if (deadline == never) continue;
    ++promised;
    Ffh ffh(shop.core, OpenTime(model), trial % 2 == 0 ? Ties::input_order : Ties::longest_first);
    for (const Ticks slack : {0, 1, draw(rng, 2, 30)}) BOOST_REQUIRE(ffh.run(deadline + slack));
  }
  BOOST_TEST(promised > trials(1000));
}

BOOST_AUTO_TEST_CASE(with_shifts_ends_by_the_deadline_of_lemma_1_or_finds_no_plan) {
  Rng rng(8);
  int conflicts = 0;
  for (int trial = 0; trial < trials(1500); ++trial) {
    TinyShop shop = shop_with_shifts(rng, 5, 4, Sets::shuffled_intervals);
    if (trial % 4 == 0) shop = at_largest_ticks(shop);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Solution solution = run_mffh(shop.problem());
    BOOST_REQUIRE_EQUAL(fault_in_result(shop, solution), "");
    std::vector<Booking> bookings;
    for (Job job = 0; job < shop.core.job_count() && solution.machine_of[job] != no_machine;
         ++job) {
      bookings.push_back(earliest_booking(shop, bookings, job, solution.machine_of[job]).value());
    }
    const GoalValue end = is_complete(shop, bookings) ? values_of(shop, bookings)[0] : never;
    BOOST_REQUIRE(end <= deadline_of_lemma_1(Model(shop.problem())));
    conflicts += solution.conflict.empty() ? 0 : 1;
  }
  BOOST_TEST(conflicts > trials(50));
}

BOOST_AUTO_TEST_CASE(a_calendar_that_never_closes_changes_nothing) {
  Rng rng(9);
  const Problem problem = random_problem(rng, {200, 10, Sets::shuffled_intervals});
  const Rules rules{.machine_calendars = std::vector<Rules::Index>(10, 0),
                    .periods = {24},
                    .open_each_period = {{0, 0, 8}, {0, 8, 24}}};
  BOOST_TEST(run_mffh(with_rules(problem, rules)).machine_of == run_mffh(problem).machine_of);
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
