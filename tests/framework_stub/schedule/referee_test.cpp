// The checker against the SDK's referee, which follows a tiny shop tick by tick.
#include "plugin/sdk/conformance/referee.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "framework_stub/schedule/checker.hpp"
#include "plugin/eligibility/buckets.hpp"
#include "tests/framework_stub/schedule/shops.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {

namespace {

/// Some of its jobs may be late, and some left out.
std::vector<Booking> random_plan(const Model& model, testing::Rng& rng) {
  Timetable timetable(model);
  for (Job job = 0; job < model.job_count(); ++job) {
    const std::vector<Machine> machines(model.eligible(job).begin(), model.eligible(job).end());
    const auto booking = timetable.next_even_if_late(job, machines[rng() % machines.size()]);
    if (booking && (model.is_in_time(*booking) || rng() % 4 == 0)) timetable.place(*booking);
  }
  return {timetable.bookings().begin(), timetable.bookings().end()};
}

/// Moves some of one booking's three times by a little.
void nudge(std::vector<Booking>& bookings, Ticks unit, testing::Rng& rng) {
  Booking& booking = bookings[rng() % bookings.size()];
  const Ticks shift = (static_cast<Ticks>(rng() % 9) - 4) * unit;
  const auto which = std::min<std::uint64_t>(rng() % 14, 7);
  if ((which & 1) != 0) booking.setup_start += shift;
  if ((which & 2) != 0) booking.start += shift;
  if ((which & 4) != 0) booking.end += shift;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_checker_and_the_referee_agree_on_nudged_plans) {
  std::set<std::string_view> kinds;
  int valid = 0;
  for (int seed = 0; seed < testing::trials(1000); ++seed) {
    testing::Rng rng(seed);
    testing::TinyShop tiny = testing::random_shop(rng, {4, 2});
    if (seed % 4 == 0) tiny = testing::at_largest_ticks(tiny);
    const Shop shop = shop_from(tiny);
    const Eligibility eligibility = derive_eligibility(shop);
    const Rulebook rules(shop, eligibility);
    const std::vector<Booking> plan = random_plan(Model(tiny.problem()), rng);
    for (int round = 0; round < 12 && !plan.empty(); ++round) {
      std::vector<Booking> bookings = plan;
      if (round > 0) nudge(bookings, tiny.unit, rng);
      std::string found;
      const GoalValues values =
          check_schedule(rules, Schedule(shop, bookings), [&](const Violation& violation) {
            kinds.insert(violation.kind);
            if (violation.kind != "missing") found = violation.message;
          });
      const std::string fault = testing::fault_in(tiny, bookings);
      if (found.empty() != fault.empty()) {
        BOOST_FAIL("seed " << seed << ": '" << found << "' against '" << fault << "'\n"
                           << testing::spelled_out(tiny));
      }
      if (!fault.empty()) continue;
      ++valid;
      testing::GoalValues ours;
      for (const Goal goal : shop.rules.goals) ours.push_back(values.of(goal));
      BOOST_TEST_REQUIRE((ours == testing::values_of(tiny, bookings)), "seed " << seed);
    }
  }
  BOOST_TEST(valid > testing::trials(1000));
  BOOST_TEST(kinds.size() >= 11U);
}

}  // namespace eligo::host
