// The remedies for a shop with rules, and their trial.
#include <algorithm>
#include <set>

#include <boost/test/unit_test.hpp>

#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/report/explain/json_members.hpp"
#include "framework_stub/schedule/checker.hpp"
#include "tests/framework_stub/explain/full_shop.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {
namespace {

/// A trial of another mould, in which `value_of` stands for the search. It is told whether the shop
/// is the changed one, and whether the plan that it starts from is that shop's.
RemedyTrial scripted_trial(
    const std::function<Wide(bool changed, bool from_changed, Attempt)>& value_of,
    Wide lower_bound = 0) {
  const PlannedShop shop(R"(
version: 2
machines: [{id: P1}, {id: P2}]
jobs: [{id: A, duration: 2, tools: mould}, {id: B, duration: 2, tools: mould}]
)");
  Solved plan = shop.result;
  plan.standing.goals = {{Goal::makespan, 100, lower_bound}};
  const auto solve = [&](const Shop& given, const Schedule& from, const Attempt& attempt) {
    const bool changed = given.rules.tool_counts[0] == 2;
    const Schedule marked(given, {});
    return Solved{changed ? marked : from,
                  {{{Goal::makespan, value_of(changed, from.bookings().empty(), attempt), 0}}}};
  };
  return try_remedies(shop.instance.shop, plan, {AnotherCopy{0}}, solve,
                      {600, [] { return false; }});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(remedies)

BOOST_AUTO_TEST_CASE(a_remedy_takes_nothing_away_and_a_copy_can_do_what_its_machine_does) {
  std::set<std::string_view> actions;
  for (int seed = 0; seed < testing::trials(40); ++seed) {
    testing::Rng rng(seed);
    const PlannedShop shop(random_full_shop(rng));
    for (const Remedy& remedy : suggest_remedies(review(shop.result))) {
      actions.insert(action_name(remedy));
      const Instance changed = prepare(with_remedy(shop.instance.shop, remedy));
      const auto* const change = std::get_if<Change>(&remedy);
      std::vector bookings(shop.result.schedule.bookings().begin(),
                           shop.result.schedule.bookings().end());
      for (Booking& booking : bookings) {
        // M1 has downtime, and its copy has none.
        if (change == nullptr || !adds_machine(change->action) || change->machines[0] == 1)
          continue;
        if (booking.machine == change->machines[0])
          booking.machine = static_cast<MachineRow>(shop.instance.shop.machines.size());
      }
      if (std::holds_alternative<ExtraHours>(remedy)) continue;  // Work that pauses ends sooner.
      check_schedule(changed.rulebook(), {changed.shop, bookings}, [&](const Violation& violation) {
        BOOST_ERROR("seed " << seed << ": " << violation.message);
      });
    }
  }
  BOOST_TEST(actions.size() == 5);
}

BOOST_AUTO_TEST_CASE(a_saving_that_the_unchanged_shop_cannot_match_is_listed) {
  const RemedyTrial trial =
      scripted_trial([](bool changed, bool, Attempt) { return changed ? 60 : 90; });
  BOOST_TEST_REQUIRE(trial.savings.size() == 1);
  BOOST_TEST((trial.before[0].value == 90 && trial.savings[0].after[0].value == 60));
  BOOST_TEST(!trial.savings[0].proved);
  BOOST_TEST(scripted_trial([](bool changed, bool, Attempt) { return changed ? 60 : 90; }, 61)
                 .savings.at(0)
                 .proved);
}

BOOST_AUTO_TEST_CASE(new_machines_do_not_crowd_out_a_cheaper_remedy) {
  const PlannedShop shop(R"(
version: 2
machines: [{id: P1}]
jobs: [{id: A, duration: 2, tools: mould}]
)");
  Solved plan = shop.result;
  plan.standing.goals = {{Goal::makespan, 100, 0}};
  const auto solve = [](const Shop& given, const Schedule& from, const Attempt&) {
    const Wide value = given.machines.size() > 1 ? 50 : 110 - 10 * given.rules.tool_counts[0];
    return Solved{from, {{{Goal::makespan, value, 0}}}};
  };
  std::vector<Remedy> remedies(8, Change{Action::add, 0, {0}});
  remedies.emplace_back(AnotherCopy{0});
  const RemedyTrial trial =
      try_remedies(shop.instance.shop, plan, remedies, solve, {600, [] { return false; }});
  BOOST_TEST_REQUIRE(!trial.savings.empty());
  BOOST_TEST(action_name(trial.savings.back().remedy) == "add_tool");
}

BOOST_AUTO_TEST_CASE(more_search_is_no_saving) {
  const RemedyTrial trial = scripted_trial([](bool, bool, Attempt) { return 70; });
  BOOST_TEST((trial.savings.empty() && trial.before[0].value == 70));
}

BOOST_AUTO_TEST_CASE(luck_that_survives_taking_the_change_back_is_no_saving) {
  const RemedyTrial trial = scripted_trial(
      [](bool changed, bool from_changed, Attempt) { return changed || from_changed ? 60 : 90; });
  BOOST_TEST((trial.savings.empty() && trial.before[0].value == 60));
}

BOOST_AUTO_TEST_CASE(a_gain_within_the_spread_of_two_seeds_is_no_saving) {
  const RemedyTrial trial = scripted_trial([](bool changed, bool, Attempt attempt) {
    return changed ? 75 : 90 - 10 * Wide{attempt.seed};
  });
  BOOST_TEST((trial.savings.empty() && trial.undecided == 1));
}

BOOST_AUTO_TEST_CASE(each_seed_of_the_unchanged_shop_gets_the_effort_of_a_changed_one) {
  double of_changed = 0;
  std::array<double, 2> of_seeds{};
  scripted_trial([&](bool changed, bool from_changed, Attempt attempt) {
    if (changed) of_changed += attempt.share;
    if (!changed && !from_changed) of_seeds.at(attempt.seed) += attempt.share;
    return changed ? 60 : 90;
  });
  BOOST_TEST((of_changed > 0 && of_seeds[0] == of_changed && of_seeds[1] == of_changed));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::host
