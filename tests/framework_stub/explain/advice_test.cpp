// The advice against trying everything by brute force.
#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include <boost/test/unit_test.hpp>

#include "tests/framework_stub/explain/explained.hpp"
#include "tests/framework_stub/explain/small_shop.hpp"
#include "tests/support/trials.hpp"

namespace eligo::host {
namespace {

using OneChange = std::tuple<Action, unsigned, std::size_t>;

std::map<OneChange, Ticks> try_every_change(const SmallShop& shop) {
  std::map<OneChange, Ticks> optima;
  for (const Action action :
       {Action::bring_up, Action::qualify, Action::add, Action::add_and_name}) {
    const unsigned capabilities = action == Action::qualify ? SmallShop::capability_count : 1;
    for (unsigned capability = 0; capability < capabilities; ++capability) {
      for (std::size_t machine = 0; machine < shop.machines.size(); ++machine) {
        if (const auto changed = shop.after(action, capability, machine)) {
          optima[{action, capability, machine}] = changed->optimum();
        }
      }
    }
  }
  return optima;
}

Ticks in_minutes(const Explained& explained, Ticks ticks) {
  return ticks / explained.instance.shop.scale.ticks_per_unit;
}

std::map<OneChange, Ticks> listed_changes_of(const Explained& explained) {
  std::map<OneChange, Ticks> listed;
  for (const auto& [change, after] : explained.explanation.advice->ranking.improvements) {
    const unsigned capability =
        change.action == Action::qualify
            ? explained.instance.shop.capabilities[change.capability][1] - '0'
            : 0;
    for (const MachineRow row : change.machines) {
      listed[{change.action, capability, row}] = in_minutes(explained, after.makespan);
    }
  }
  return listed;
}

/// The lesser change that stands for this one when it does as well.
OneChange lesser(const OneChange& change) {
  const auto [action, capability, machine] = change;
  if (action == Action::add_and_name) return {Action::add, 0, machine};
  return {action, action == Action::qualify && capability == 0 ? 1 : capability, machine};
}

void check_ranking(const SmallShop& shop, const Explained& explained) {
  const Ranking& ranking = explained.explanation.advice->ranking;
  const auto optima = try_every_change(shop);
  const auto listed = listed_changes_of(explained);
  BOOST_TEST_REQUIRE((ranking.complete() && ranking.undecided == 0));
  BOOST_TEST(std::ranges::is_sorted(ranking.improvements, {},
                                    [](const Improvement& one) { return one.after.makespan; }));
  const Ticks before = shop.optimum();
  for (const auto& [change, after] : listed) {
    BOOST_TEST_REQUIRE(after == optima.at(change));
    BOOST_TEST_REQUIRE(after < before);
  }
  const Ticks worth_listing =
      ranking.improvements.size() < 10
          ? before
          : in_minutes(explained, ranking.improvements.back().after.makespan);
  for (const auto& [change, after] : optima) {
    if (after >= worth_listing || listed.contains(change)) continue;
    BOOST_TEST_REQUIRE((listed.contains(lesser(change)) && listed.at(lesser(change)) == after));
  }
}

void check_losses(const SmallShop& shop, const Explained& explained) {
  const std::vector<Loss>& losses = explained.explanation.advice->losses;
  BOOST_TEST(std::ssize(losses) ==
             std::ranges::count(shop.machines, true, &SmallShop::Station::up));
  for (const Loss& loss : losses) {
    SmallShop without = shop;
    without.machines[loss.machine].up = false;
    std::vector<Job> stranded;
    for (Job job = 0; job < shop.jobs.size(); ++job) {
      if (without.eligible(shop.jobs[job]).empty()) stranded.push_back(job);
    }
    BOOST_TEST_REQUIRE(loss.stranded == stranded);
    BOOST_TEST_REQUIRE(in_minutes(explained, loss.after.value().makespan) == without.optimum());
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(advice)

BOOST_AUTO_TEST_CASE(agrees_with_trying_every_change_and_every_loss) {
  testing::Rng rng(1);
  std::map<Cause, int> helped;
  for (int round = 0; round < testing::trials(500); ++round) {
    const SmallShop shop = SmallShop::draw(rng);
    BOOST_TEST_CONTEXT(shop.yaml()) {
      // A poor first schedule must not change the advice.
      const Explained explained(shop.yaml(), {solving_with(round % 2 == 0 ? "auto" : "list")});
      check_ranking(shop, explained);
      check_losses(shop, explained);
      if (const auto& crowding = explained.explanation.diagnosis.crowding) {
        BOOST_TEST_REQUIRE(in_minutes(explained, crowding->bound) <= shop.optimum());
      }
      if (!explained.explanation.advice->ranking.improvements.empty()) {
        ++helped[explained.explanation.diagnosis.cause()];
      }
    }
  }
  for (const Cause cause : {Cause::bottleneck, Cause::long_job, Cause::indivisible_jobs}) {
    BOOST_TEST(helped[cause] >= testing::trials(10));
  }
}

BOOST_AUTO_TEST_CASE(a_weak_solver_never_credits_a_change_that_does_not_help) {
  testing::Rng rng(2);
  std::size_t credited = 0;
  std::size_t undecided = 0;
  for (int round = 0; round < testing::trials(300); ++round) {
    const SmallShop shop = SmallShop::draw(rng);
    const Explained explained(shop.yaml(), {solving_with("list"), solving_with("lpt")});
    for (const auto& [change, after] : listed_changes_of(explained)) {
      BOOST_TEST_REQUIRE(after < shop.optimum(), shop.yaml());
      ++credited;
    }
    undecided += explained.explanation.advice->ranking.undecided;
  }
  BOOST_TEST(std::cmp_greater(credited, testing::trials(100)));
  BOOST_TEST(std::cmp_greater(undecided, testing::trials(10)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::host
