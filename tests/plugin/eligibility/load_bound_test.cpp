#include "plugin/eligibility/load_bound.hpp"

#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/wide.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "tests/support/closing_shop.hpp"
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

bool has_time(const Model& model, const std::vector<Machine>& machines, Ticks deadline) {
  Wide time = 0;
  for (const Machine machine : machines) {
    const Calendar& calendar = model.calendar(machine);
    time += std::max<Ticks>(
        0, calendar.open_before(deadline) - calendar.open_before(model.available_from(machine)));
  }
  return time >= work_within(model.problem(), machines);
}

bool every_subset_has_time(const Model& model, Ticks deadline) {
  for (unsigned subset = 1; subset < 1U << model.machine_count(); ++subset) {
    std::vector<Machine> machines;
    for (Machine machine = 0; machine < model.machine_count(); ++machine) {
      if ((subset >> machine & 1U) != 0) machines.push_back(machine);
    }
    if (!has_time(model, machines, deadline)) return false;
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
    BOOST_REQUIRE(every_subset_has_time(Model(problem), neck.bound));
    BOOST_REQUIRE(neck.bound % bound.grain == 0);
    BOOST_REQUIRE(neck.work == work_within(problem, neck.machines));
    BOOST_REQUIRE(neck.bound == 0 ||
                  !has_time(Model(problem), neck.machines, neck.bound - bound.grain));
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

BOOST_AUTO_TEST_CASE(with_calendars_is_the_least_time_that_every_subset_and_job_allows) {
  Rng rng(3);
  int impossible = 0;
  for (int trial = 0; trial < trials(2000); ++trial) {
    TinyShop shop =
        random_shop(rng, {draw(rng, 1U, 20U), draw(rng, 1U, 5U), {}, {{ELIGO_BLOCK_CALENDARS}}});
    if (trial % 4 == 0) shop = closing_for_good(shop, rng);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Model model(shop.problem());
    const LoadBound bound = load_bound(model);
    const Bottleneck& neck = bound.bottleneck;
    BOOST_REQUIRE(neck.bound == never || every_subset_has_time(model, neck.bound));
    BOOST_REQUIRE(neck.bound == 0 || !has_time(model, neck.machines, neck.bound - bound.grain));
    Ticks latest = 0;
    for (Job job = 0; job < model.job_count(); ++job) {
      Ticks earliest = never;
      for (const Machine machine : model.eligible(job)) {
        const auto booking = earliest_booking(shop, {}, job, machine);
        if (booking) earliest = std::min(earliest, booking->end);
      }
      latest = std::max(latest, earliest);
    }
    BOOST_REQUIRE_EQUAL(bound.value, std::max(neck.bound, latest));
    impossible += bound.value == never ? 1 : 0;
  }
  BOOST_TEST(impossible > trials(50));
}

BOOST_AUTO_TEST_CASE(holds_whatever_the_other_rules) {
  std::vector<BlockKind> blocks = version_2_blocks();
  std::erase(blocks, BlockKind{ELIGO_BLOCK_OPTIONAL_JOBS});
  Rng rng(4);
  for (int trial = 0; trial < trials(2000); ++trial) {
    TinyShop shop = random_shop(rng, {draw(rng, 1U, 4U), draw(rng, 1U, 3U), blocks});
    if (trial % 4 == 0) shop = at_largest_ticks(shop);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Model model(shop.problem());
    const LoadBound bound = load_bound(model);
    Solution claim{Assignment(model.job_count(), no_machine), bound.value};
    if (bound.value == never) claim.conflict = conflict_of(least_work(model), bound);
    BOOST_REQUIRE_EQUAL(fault_in_result(shop, claim), "");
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
