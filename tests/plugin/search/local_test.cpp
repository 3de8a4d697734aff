#include <algorithm>
#include <set>

#include <boost/test/unit_test.hpp>

#include "plugin/mffh/list_schedule.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/search/local/exchange_search.hpp"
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
  ExchangeSearch search(problem, list_schedule(problem), mending, 1, meter);
  search.aim_at(600);
  BOOST_REQUIRE(search.run(meter));
  BOOST_TEST(is_valid(problem, search.loading().assignment()));
  BOOST_TEST(makespan(problem, search.loading().assignment()) == 600);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
