#include "plugin/classic/atc.hpp"

#include <algorithm>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "plugin/sdk/conformance/referee.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Solution atc(const TinyShop& shop, const Options& options = {}) {
  return dispatch_atc(Model(shop.problem()), StopWatch(options));
}

std::vector<Job> order_of(const TinyShop& shop) {
  std::vector<Job> order;
  for (const Booking& booking : atc(shop).bookings) order.push_back(booking.job);
  return order;
}

void require_tight_and_full(const TinyShop& shop, const Solution& solution) {
  const Model model(shop.problem());
  Timetable timetable(model);
  for (const Booking& booking : solution.bookings) {
    const auto again = timetable.next(booking.job, booking.machine);
    BOOST_REQUIRE(again && again->start == booking.start);
    timetable.place(booking);
  }
  for (Job job = 0; job < model.job_count(); ++job) {
    if (timetable.is_placed(job)) continue;
    for (const Machine machine : model.eligible(job)) BOOST_REQUIRE(!timetable.next(job, machine));
  }
}

BOOST_AUTO_TEST_SUITE(atc_rule)

BOOST_AUTO_TEST_CASE(keeps_every_rule_waits_for_nothing_and_leaves_out_nothing_that_fits) {
  Rng rng(1);
  for (int trial = 0; trial < trials(3000); ++trial) {
    const bool large = trial % 100 == 0;
    TinyShop shop = random_shop(
        rng, {draw<Job>(rng, 0, large ? 300 : 12), draw<Machine>(rng, 1, large ? 100 : 4)});
    if (trial % 7 == 0) shop = at_largest_ticks(shop);
    const Solution solution = atc(shop);
    BOOST_REQUIRE_EQUAL(fault_in_result(shop, solution), "");
    require_tight_and_full(shop, solution);
  }
}

BOOST_AUTO_TEST_CASE(seldom_misses_a_plan) {
  Rng rng(2);
  int possible = 0;
  int missed = 0;
  for (int trial = 0; trial < trials(1500); ++trial) {
    const TinyShop shop = random_shop(
        rng, {5, 2, version_2_blocks(), {{ELIGO_BLOCK_DEADLINES}, {ELIGO_BLOCK_FIXED_STARTS}}});
    const bool found = is_complete(shop, atc(shop).bookings);
    if (!found && !best_plan(shop)) continue;
    ++possible;
    missed += found ? 0 : 1;
  }
  BOOST_TEST_MESSAGE(missed << " of " << possible);
  BOOST_TEST(missed <= possible / 25);
}

BOOST_AUTO_TEST_CASE(follows_the_first_goal) {
  TinyShop shop{make_problem({{2, {0}}, {9, {0}}, {4, {0}}}, 1), {.dues = {90, 50, 4}}};
  const auto order_for = [&](Goal goal) {
    shop.rules.goals = {goal};
    return order_of(shop);
  };
  BOOST_TEST(order_for(Goal::tardiness) == (std::vector<Job>{2, 1, 0}));
  BOOST_TEST(order_for(Goal::flow_time) == (std::vector<Job>{0, 2, 1}));
  BOOST_TEST(order_for(Goal::makespan) == (std::vector<Job>{1, 2, 0}));
  shop.rules.dues[2] = 3;
  BOOST_TEST(order_for(Goal::late_jobs).back() == 2U);
  shop.rules.job_setups = {{0, 1}, {1, 1}, {0, 1}};
  shop.rules.machine_families = {0};
  BOOST_TEST(order_for(Goal::setup_time).back() == 1U);
}

BOOST_AUTO_TEST_CASE(works_on_while_a_tool_is_busy) {
  // Far more urgent jobs want the tool than a machine looks at.
  constexpr Job urgent = 200;
  TinyShop shop{make_problem(std::vector<JobSpec>(2 * urgent, {3, {0, 1}}), 2),
                {.goals = {Goal::flow_time}, .tool_counts = {1}}};
  shop.rules.weights.assign(urgent, 100);
  shop.rules.weights.resize(2 * urgent, 1);
  for (Job job = 0; job < urgent; ++job) shop.rules.tool_uses.push_back({job, 0});
  BOOST_TEST(std::ranges::max(atc(shop).bookings, {}, &Booking::end).end == 3 * urgent);
}

BOOST_AUTO_TEST_CASE(fills_the_time_before_a_fixed_job) {
  const TinyShop shop{make_problem({{2, {0}}, {9, {0}}, {4, {0}}}, 1),
                      {.fixed_starts = {5, never, never}}};
  BOOST_TEST(order_of(shop) == (std::vector<Job>{2, 0, 1}));
}

BOOST_AUTO_TEST_CASE(places_every_job_when_it_is_stopped) {
  Rng rng(3);
  const TinyShop shop = random_shop(rng, {3000, 20, {}, {{ELIGO_BLOCK_SETUPS}}});
  const Solution solution = atc(shop, {.should_stop = [] { return true; }});
  BOOST_TEST((solution.stop_reason == StopReason::interrupted));
  BOOST_TEST(solution.bookings.size() == 3000U);
  require_tight_and_full(shop, solution);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
