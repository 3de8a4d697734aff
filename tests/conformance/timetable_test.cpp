// Model, Timetable and the solvers' scores, against the referee.
#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "plugin/eligibility/goals.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

std::array<Ticks, 3> times_of(const std::optional<Booking>& booking) {
  if (!booking) return {never, never, never};
  return {booking->setup_start, booking->start, booking->end};
}

/// Places the jobs in a random way, and asks about every machine at each step.
void follow_a_random_plan(Rng& rng, const TinyShop& shop) {
  const Model model(shop.problem());
  Timetable timetable(model);
  for (Job job = 0; job < model.job_count(); ++job) {
    std::vector<Booking> choices;
    for (const Machine machine : model.eligible(job)) {
      const auto booking = timetable.next(job, machine);
      const auto expected = earliest_booking(shop, timetable.bookings(), job, machine);
      if (times_of(booking) != times_of(expected)) {
        BOOST_FAIL("job " << job << " on machine " << machine << " starts at "
                          << times_of(booking)[1] << ", not " << times_of(expected)[1]
                          << spelled_out(shop));
      }
      if (booking) choices.push_back(*booking);
    }
    if (!choices.empty()) timetable.place(choices[draw<std::size_t>(rng, 0, choices.size() - 1)]);
  }
  BOOST_REQUIRE_EQUAL(fault_in_result(shop, timetable.solution()), "");
  const Score score = score_of(model, timetable.bookings());
  BOOST_REQUIRE(score.values == values_of(shop, timetable.bookings()));
  BOOST_REQUIRE((score.missing == 0) == is_complete(shop, timetable.bookings()));
}

BOOST_AUTO_TEST_SUITE(timetable)

BOOST_AUTO_TEST_CASE(places_each_job_as_early_as_the_rules_allow) {
  Rng rng(1);
  for (int trial = 0; trial < trials(5000); ++trial) {
    const TinyShop shop = random_shop(rng, {draw<Job>(rng, 0, 8), draw<Machine>(rng, 1, 3)});
    follow_a_random_plan(rng, trial % 3 == 0 ? at_largest_ticks(shop) : shop);
  }
}

BOOST_AUTO_TEST_CASE(loses_no_optimum_by_starting_early) {
  Rng rng(2);
  int without_plan = 0;
  for (int trial = 0; trial < trials(1500); ++trial) {
    const TinyShop shop = random_shop(rng, {3, draw<Machine>(rng, 1, 2)});
    const auto early = best_plan(shop);
    const auto any = best_plan(shop, Starts::every);
    BOOST_REQUIRE_MESSAGE(early ? any && any->values == early->values : !any, spelled_out(shop));
    without_plan += early ? 0 : 1;
  }
  BOOST_TEST(without_plan > trials(1500) / 20);
  BOOST_TEST(without_plan < trials(1500) / 2);
}

BOOST_AUTO_TEST_CASE(ends_no_job_after_the_largest_tick) {
  const Problem problem = make_problem({{max_ticks - 5, {0}}}, 1);
  for (const Breaks breaks : {Breaks::pause, Breaks::avoid, Breaks::unattended}) {
    const auto next = [&](Rules rules) {
      rules.breaks = {breaks};
      const Model model(problem, rules);
      return times_of(Timetable(model).next(0, 0))[2];
    };
    BOOST_TEST(next({.releases = {5}}) == max_ticks);
    BOOST_TEST(next({.releases = {6}}) == never);
    BOOST_TEST(next({.speeds = {{1, never, max_ticks}}}) == never);
    BOOST_TEST(next({.job_times = {{0, never}}, .times = {{0, 0, max_ticks}}}) == never);
    BOOST_TEST(next({.releases = {max_ticks},
                     .job_setups = {{0, max_ticks}},
                     .machine_families = {Rules::none}}) == never);
    const Rules one_tick_in_ten{
        .machine_calendars = {0}, .periods = {10}, .open_each_period = {{0, 9, 10}}};
    BOOST_TEST(next(one_tick_in_ten) == never);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
