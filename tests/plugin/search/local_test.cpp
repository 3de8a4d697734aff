#include <algorithm>
#include <set>

#include <boost/test/unit_test.hpp>

#include "plugin/mffh/list_schedule.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/search/assignment/local/local_search.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using namespace search;

Ticks sum_of(const std::vector<Ticks>& numbers, std::uint32_t members) {
  Ticks sum = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) sum += (members >> i & 1U) * numbers[i];
  return sum;
}

BOOST_AUTO_TEST_SUITE(local_search)

BOOST_AUTO_TEST_CASE(subset_sums_bracket_the_goal) {
  const StopWatch watch({});
  Meter meter(0, watch);
  SubsetSums sums;
  Rng rng(1);
  for (int trial = 0; trial < trials(600); ++trial) {
    std::vector<Ticks> numbers(draw(rng, 0, 10));
    for (Ticks& number : numbers) number = draw(rng, -100'000, 100'000);
    const Ticks goal = draw(rng, -200'000, 200'000);
    std::set<Ticks> all;
    for (std::uint32_t members = 1; members < 1U << numbers.size(); ++members) {
      all.insert(sum_of(numbers, members));
    }
    const auto [below, above] = sums.around(numbers, goal, meter);
    const auto next = all.upper_bound(goal);
    BOOST_REQUIRE_EQUAL(below.members != 0, next != all.begin());
    if (below.members != 0) BOOST_REQUIRE_EQUAL(sum_of(numbers, below.members), *std::prev(next));
    if (below.members != 0 && below.sum == goal) continue;
    BOOST_REQUIRE_EQUAL(above.members != 0, next != all.end());
    if (above.members != 0) BOOST_REQUIRE_EQUAL(sum_of(numbers, above.members), *next);
  }
}

BOOST_AUTO_TEST_CASE(exchanges_fill_a_chain_of_machines_exactly) {
  constexpr Machine machines = 70;  // more than one word of residues
  Rng rng(2);
  std::vector<JobSpec> jobs;
  for (Machine home = 0; home < machines; ++home) {
    for (Ticks left = 600; left > 0; left -= jobs.back().duration) {
      jobs.push_back({std::min(left, draw<Ticks>(rng, 1, 80)),
                      {home, (home + 1) % machines, (home + machines - 1) % machines}});
    }
  }
  const Problem problem = make_problem(jobs, machines);
  const StopWatch watch({});
  Meter meter(2000 * millisecond, watch);
  LocalSearch search(problem, list_schedule(problem), mending, 1, meter);
  search.trial().aim_at(600);
  BOOST_REQUIRE(search.run(meter));
  BOOST_TEST(is_valid(problem, search.trial().loading().assignment()));
  BOOST_TEST(makespan(problem, search.trial().loading().assignment()) == 600);
}

BOOST_AUTO_TEST_CASE(the_index_lists_a_machines_jobs_from_the_longest_down) {
  const StopWatch watch({});
  Meter meter(0, watch);
  Rng rng(3);
  for (int trial = 0; trial < trials(100); ++trial) {
    const Problem problem =
        random_problem(rng, {draw(rng, 1U, 200U), 9, static_cast<Sets>(trial % 4), 1, 12, 0});
    const Machine machine = draw(rng, 0U, 8U);
    const Ticks top = draw(rng, 0, 14);
    std::vector<Job> expected = longest_first(problem);
    std::erase_if(expected, [&](Job job) {
      return problem.duration(job) > top || !problem.eligible(job).contains(machine);
    });
    std::vector<Job> listed;
    DurationIndex(problem, meter).downwards(machine, top, 0, 1000, [&](const auto& entry) {
      listed.push_back(entry.job);
      return false;
    });
    BOOST_REQUIRE(listed == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_swap_keeps_the_schedule_valid_and_never_raises_its_cost) {
  const StopWatch watch({});
  Meter meter(0, watch);
  Rng rng(4);
  Random random(4);
  int gains = 0;
  for (int round = 0; round < trials(100); ++round) {
    const Problem problem =
        random_problem(rng, {30, 12, static_cast<Sets>(round % 4), 20, 200, 100});
    Trial trial(problem, list_schedule(problem), stirring);
    trial.aim_at(trial.loading().makespan() * 3 / 4);
    const auto cost = [&] {
      double sum = 0;
      for (const Machine i : trial.late()) sum += trial.weights().cost(i, trial.excess(i));
      return sum;
    };
    Swapper swapper(problem, meter);
    for (Machine step = 0; step < 200; ++step) {
      const double before = cost();
      gains += swapper.step(trial, step % 12, random, meter) ? 1 : 0;
      BOOST_REQUIRE(cost() < before + 1e-9);
    }
    BOOST_REQUIRE(is_valid(problem, trial.loading().assignment()));
  }
  BOOST_TEST(gains > trials(200));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
