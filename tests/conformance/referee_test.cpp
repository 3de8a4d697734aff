// The referee judges everything else, so it is held to answers that were worked out by hand.
#include "plugin/sdk/conformance/referee.hpp"

#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

/// Open from 2 to 8 of every 10 ticks, with one job.
TinyShop day_shift(Breaks breaks, Ticks release, Ticks setup, Ticks run) {
  return {make_problem({{run, {0}}}, 1),
          {.releases = {release},
           .job_setups = {{0, setup}},
           .machine_families = {Rules::none},
           .machine_calendars = {0},
           .periods = {10},
           .open_each_period = {{0, 2, 8}},
           .breaks = {breaks}}};
}

std::string only_booking(const TinyShop& shop) {
  const auto best = best_plan(shop);
  if (!best) return "none";
  const Booking& b = best->bookings.at(0);
  return std::to_string(b.setup_start) + " " + std::to_string(b.start) + " " +
         std::to_string(b.end);
}

BOOST_AUTO_TEST_SUITE(referee)

BOOST_AUTO_TEST_CASE(knows_each_kind_of_break) {
  BOOST_TEST(only_booking(day_shift(Breaks::avoid, 6, 2, 2)) == "4 6 8");
  BOOST_TEST(only_booking(day_shift(Breaks::avoid, 6, 2, 3)) == "12 14 17");
  BOOST_TEST(only_booking(day_shift(Breaks::avoid, 0, 2, 5)) == "none");
  BOOST_TEST(only_booking(day_shift(Breaks::pause, 6, 2, 3)) == "4 6 13");
  BOOST_TEST(only_booking(day_shift(Breaks::pause, 8, 2, 3)) == "6 12 15");
  BOOST_TEST(only_booking(day_shift(Breaks::pause, 8, 2, 0)) == "6 8 8");
  TinyShop overnight = day_shift(Breaks::unattended, 8, 2, 9);
  BOOST_TEST(only_booking(overnight) == "6 8 17");
  overnight.rules.downtime = {{Rules::none, 10, 11}};
  BOOST_TEST(only_booking(overnight) == "12 14 23");
}

BOOST_AUTO_TEST_CASE(ranks_goals_and_checks_claims) {
  // One tool: either job 0 goes first and job 1 is 2 late, or job 0 waits until 4 and is 3 late.
  TinyShop shop{make_problem({{3, {0}}, {3, {1}}}, 2),
                {.goals = {Goal::tardiness, Goal::makespan},
                 .releases = {0, 1},
                 .dues = {4, 4},
                 .weights = {1, 2},
                 .tool_counts = {1},
                 .tool_uses = {{0, 0}, {1, 0}}}};
  const auto best = best_plan(shop);
  BOOST_REQUIRE(best && best->values == (GoalValues{3, 7}));
  Solution claim{.machine_of = {0, 1}, .bookings = best->bookings, .goal_bounds = {3, 7}};
  BOOST_TEST(fault_in_result(shop, claim) == "");
  claim.bookings = {{0, 0, 0, 0, 3}, {1, 1, 3, 3, 6}};
  BOOST_TEST(fault_in_result(shop, claim) == "its bound on goal 1 is 7, but a plan reaches 6");

  shop.rules.deadlines = {4, 4};
  Solution no_plan{.machine_of = {no_machine, no_machine}, .conflict = {0, 1}};
  BOOST_TEST(fault_in_result(shop, no_plan) == "");
  no_plan.conflict = {1};
  BOOST_TEST(fault_in_result(shop, no_plan) == "a plan places all the jobs of its conflict");
}

BOOST_AUTO_TEST_CASE(finds_any_time_that_is_one_tick_too_early) {
  Rng rng(3);
  for (int trial = 0; trial < trials(500); ++trial) {
    const TinyShop shop = random_shop(rng, {4, 2});
    const auto best = best_plan(shop);
    if (!best || best->bookings.empty()) continue;
    BOOST_REQUIRE_EQUAL(fault_in(shop, best->bookings), "");
    BOOST_REQUIRE(values_of(shop, best->bookings) == best->values);
    for (int fields = 1; fields < 8; ++fields) {
      std::vector<Booking> early = best->bookings;
      early.back().setup_start -= fields & 1;
      early.back().start -= fields >> 1 & 1;
      early.back().end -= fields >> 2;
      BOOST_REQUIRE(!fault_in(shop, early).empty());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
