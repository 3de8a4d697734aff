#include "plugin/search/sequencing/solve.hpp"

#include <algorithm>
#include <functional>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using search::sequencing::solve;

std::vector<Ticks> starts_of(const Solution& solution) {
  std::vector<Ticks> starts(solution.machine_of.size(), never);
  for (const Booking& booking : solution.bookings) starts[booking.job] = booking.start;
  return starts;
}

/// Too large to be proved soon.
TinyShop busy_shop(std::uint64_t seed) {
  Rng rng(seed);
  TinyShop shop = random_shop(
      rng, {80, 4, {}, {{ELIGO_BLOCK_SETUPS}, {ELIGO_BLOCK_RELEASES}, {ELIGO_BLOCK_DUES}}});
  shop.rules.goals = {Goal::flow_time, Goal::makespan};
  shop.rules.tool_counts = {1, 2};
  for (Job job = 0; job < 80; job += 3) shop.rules.tool_uses.push_back({job, job % 2});
  return shop;
}

BOOST_AUTO_TEST_SUITE(auto_solver)

BOOST_AUTO_TEST_CASE(proves_a_tiny_shop_optimal_or_impossible) {
  Rng rng(1);
  for (int trial = 0; trial < trials(400); ++trial) {
    TinyShop shop = random_shop(rng, {draw<Job>(rng, 1, 5), draw<Machine>(rng, 1, 3)});
    if (trial % 8 == 7) shop = at_largest_ticks(shop);
    BOOST_TEST_CONTEXT(spelled_out(shop)) {
      const Solution solution = solve(shop.problem(), {}, 1);
      BOOST_REQUIRE_EQUAL(fault_in_result(shop, solution), "");
      BOOST_REQUIRE(solution.stop_reason == StopReason::finished);
      const auto best = best_plan(shop);
      BOOST_REQUIRE_EQUAL(best.has_value(), solution.conflict.empty());
      if (best) BOOST_REQUIRE(values_of(shop, solution.bookings) == best->values);
    }
  }
}

BOOST_AUTO_TEST_CASE(is_never_worse_than_atc_and_lets_no_job_wait_without_a_reason) {
  Rng rng(2);
  for (int trial = 0; trial < trials(120); ++trial) {
    TinyShop shop = random_shop(rng, {draw<Job>(rng, 6, 50), draw<Machine>(rng, 1, 6)});
    if (trial % 8 == 7) shop = at_largest_ticks(shop);
    const Model model(shop.problem());
    const Solution solution = solve(shop.problem(), {.threads = trial % 4 == 0 ? 2U : 1U}, 0.002);
    BOOST_REQUIRE_EQUAL(fault_in(shop, solution.bookings), "");
    if (const auto rule = dispatch_atc(model, StopWatch({})).bookings; is_complete(shop, rule)) {
      BOOST_REQUIRE(is_complete(shop, solution.bookings));
      BOOST_REQUIRE(values_of(shop, solution.bookings) <= values_of(shop, rule));
    }
    Timetable timetable(model);
    for (const Booking& booking : solution.bookings) {
      const auto earliest = timetable.next(booking.job, booking.machine);
      BOOST_REQUIRE(earliest && earliest->start == booking.start);
      timetable.place(booking);
    }
  }
}

BOOST_AUTO_TEST_CASE(meets_deadlines_that_leave_no_slack) {
  Rng rng(3);
  int beyond_the_rule = 0;
  for (int trial = 0; trial < trials(10); ++trial) {
    // The deadlines and fixed starts are those of a good plan.
    TinyShop shop = random_shop(rng, {24, 3, {}, {{ELIGO_BLOCK_SETUPS}}});
    shop.rules.goals = {Goal::makespan};
    const Solution planted = solve(shop.problem(), {}, 0.001);
    shop.rules.deadlines.assign(24, std::ranges::max(planted.bookings, {}, &Booking::end).end);
    shop.rules.fixed_starts.assign(24, never);
    for (const Booking& booking : planted.bookings) {
      if (booking.job % 8 == 0) shop.rules.fixed_starts[booking.job] = booking.start;
      if (booking.job % 8 == 1) shop.rules.deadlines[booking.job] = booking.end;
    }
    shop.rules.goals = {Goal::preference};
    BOOST_TEST(is_complete(shop, solve(shop.problem(), {}, 1).bookings));
    const Solution rule = dispatch_atc(Model(shop.problem()), StopWatch({}));
    beyond_the_rule += is_complete(shop, rule.bookings) ? 0 : 1;
  }
  BOOST_TEST(beyond_the_rule > 0);
}

BOOST_AUTO_TEST_CASE(repeats_itself_in_any_unit_of_time) {
  for (const std::uint32_t threads : {1U, 3U}) {
    TinyShop shop = busy_shop(4);
    const Solution minutes = solve(shop.problem(), {.threads = threads}, 0.01);
    BOOST_TEST((minutes.stop_reason == StopReason::work_limit));
    shop.unit = 60;
    const Solution seconds = solve(shop.problem(), {.threads = threads}, 0.01);
    std::vector<Ticks> starts = starts_of(minutes);
    for (Ticks& start : starts) start *= 60;
    BOOST_TEST(starts_of(seconds) == starts);
    BOOST_TEST(seconds.machine_of == minutes.machine_of);
    BOOST_TEST(seconds.goal_bounds[0] == 60 * minutes.goal_bounds[0]);
  }
}

BOOST_AUTO_TEST_CASE(is_never_worse_than_its_start) {
  TinyShop shop = busy_shop(5);
  const Solution earlier = solve(shop.problem(), {}, 0.01);
  for (const Booking& booking : earlier.bookings) shop.rules.start_order.push_back(booking.job);
  const GoalValues reached = values_of(shop, earlier.bookings);
  const Problem resumed = shop.problem().with_start(earlier.machine_of);
  BOOST_TEST((values_of(shop, solve(resumed, {}, 0).bookings) <= reached));
  BOOST_TEST((values_of(shop, solve(busy_shop(5).problem(), {}, 0).bookings) > reached));
}

BOOST_AUTO_TEST_CASE(says_why_it_stopped_and_has_a_plan_by_then) {
  const TinyShop shop = busy_shop(6);
  const Solution at_once = solve(shop.problem(), {.time_limit = 0.0}, 1);
  BOOST_TEST((at_once.stop_reason == StopReason::time_limit));
  BOOST_TEST(is_complete(shop, at_once.bookings));
  std::vector<Ticks> values;
  const Solution stopped = solve(shop.problem(),
                                 {.progress = [&](Ticks value, Ticks) { values.push_back(value); },
                                  .should_stop = [&] { return values.size() >= 3; }},
                                 100);
  BOOST_TEST((stopped.stop_reason == StopReason::interrupted));
  BOOST_TEST(std::ranges::is_sorted(values, std::greater()));
  BOOST_TEST((values_of(shop, stopped.bookings)[0] <= values.back()));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
