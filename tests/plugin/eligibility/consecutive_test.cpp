#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/consecutive_order.hpp"
#include "plugin/eligibility/obstruction.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using Rows = std::vector<std::vector<Machine>>;

Problem problem_of(const Rows& rows, Machine machines) {
  std::vector<JobSpec> jobs;
  for (const auto& row : rows) jobs.push_back({1, row});
  return make_problem(jobs, machines);
}

bool stands_together(MachineSet set, const std::vector<Machine>& order) {
  int stretches = 0;
  bool inside = false;
  for (const Machine machine : order) {
    stretches += !inside && set.contains(machine) ? 1 : 0;
    inside = set.contains(machine);
  }
  return stretches <= 1;
}

bool suits(const Problem& problem, const std::vector<Job>& jobs,
           const std::vector<Machine>& order) {
  return std::ranges::all_of(
      jobs, [&](Job job) { return stands_together(problem.eligible(job), order); });
}

bool some_permutation_suits(const Problem& problem, const std::vector<Job>& jobs,
                            std::vector<Machine> machines) {
  do {
    if (suits(problem, jobs, machines)) return true;
  } while (std::next_permutation(machines.begin(), machines.end()));
  return false;
}

template <class Item>
std::vector<Item> without(std::vector<Item> items, Item item) {
  std::erase(items, item);
  return items;
}

void check_order(const Problem& problem, const std::optional<MachineOrder>& order) {
  BOOST_REQUIRE(order);
  MachineOrder sorted = *order;
  std::ranges::sort(sorted);
  BOOST_REQUIRE(sorted == indices(problem.machine_count()));
  BOOST_REQUIRE(suits(problem, indices(problem.job_count()), *order));
  BOOST_REQUIRE(is_consecutive(reorder_machines(problem, *order)));
}

void check_minimal(const Problem& problem, const Obstruction& found) {
  BOOST_REQUIRE(!some_permutation_suits(problem, found.jobs, found.machines));
  for (const Job job : found.jobs) {
    BOOST_REQUIRE(some_permutation_suits(problem, without(found.jobs, job), found.machines));
  }
  for (const Machine machine : found.machines) {
    BOOST_REQUIRE(some_permutation_suits(problem, found.jobs, without(found.machines, machine)));
  }
}

std::vector<Machine> stretch(Machine first, Machine last, std::vector<Machine> others = {}) {
  for (Machine machine = first; machine <= last; ++machine) others.push_back(machine);
  return others;
}

Rows chain(Machine links) {
  Rows rows;
  for (Machine machine = 0; machine < links; ++machine) rows.push_back({machine, machine + 1});
  return rows;
}

Rows operator+(Rows rows, const Rows& more) {
  rows.insert(rows.end(), more.begin(), more.end());
  return rows;
}

void check_is_its_own_obstruction(const Rows& rows, Machine machines) {
  const Problem problem = problem_of(rows, machines);
  BOOST_REQUIRE(!find_consecutive_order(problem));
  const Obstruction found = find_obstruction(problem);
  BOOST_TEST(found.jobs == indices(problem.job_count()));
  BOOST_TEST(found.machines == indices(machines));
}

BOOST_AUTO_TEST_SUITE(consecutiveness)

BOOST_AUTO_TEST_CASE(verdict_and_obstruction_agree_with_all_permutations) {
  Rng rng(1);
  int obstructed = 0;
  for (int trial = 0; trial < trials(4000); ++trial) {
    const Problem problem = random_problem(rng, {draw<Job>(rng, 0, 8), draw<Machine>(rng, 1, 7)});
    const auto order = find_consecutive_order(problem);
    if (order) {
      check_order(problem, order);
    } else {
      check_minimal(problem, find_obstruction(problem));  // which tries every permutation
      ++obstructed;
    }
  }
  BOOST_TEST(obstructed > trials(400));
  BOOST_TEST(obstructed < 3600);
}

BOOST_AUTO_TEST_CASE(planted_orders_are_found) {
  Rng rng(2);
  for (int trial = 0; trial < trials(3000); ++trial) {
    const Problem problem = random_problem(
        rng, {draw<Job>(rng, 1, 25), draw<Machine>(rng, 1, 30), Sets::shuffled_intervals});
    check_order(problem, find_consecutive_order(problem));
  }
  for (const Job jobs : {30U, 1500U}) {
    const Problem problem = random_problem(rng, {jobs, 600, Sets::shuffled_intervals});
    check_order(problem, find_consecutive_order(problem));
  }
}

BOOST_AUTO_TEST_CASE(planted_orders_of_narrow_and_nested_sets_are_found) {
  Rng rng(3);
  for (int trial = 0; trial < trials(500); ++trial) {
    std::vector<Machine> hidden = indices<Machine>(60);
    std::shuffle(hidden.begin(), hidden.end(), rng);
    Rows rows(draw<std::size_t>(rng, 1, 60));
    for (auto& row : rows) {
      const int width = draw(rng, 0, 9) == 0 ? draw(rng, 1, 60) : draw(rng, 2, 4);
      const auto first = hidden.begin() + draw(rng, 0, 60 - width);
      row.assign(first, first + width);
    }
    const Problem problem = problem_of(rows, 60);
    check_order(problem, find_consecutive_order(problem));
  }
}

BOOST_AUTO_TEST_CASE(an_order_that_suits_already_is_kept) {
  Rng rng(4);
  BOOST_TEST(*find_consecutive_order(random_problem(rng, {40, 20, Sets::intervals})) ==
             indices<Machine>(20));
}

BOOST_AUTO_TEST_CASE(a_set_that_no_job_uses_does_not_count) {
  MachineSets sets;
  for (const auto& row : chain(2) + Rows{{0, 2}}) sets.add_machines(row);
  BOOST_TEST(is_consecutive(Problem({1, 1}, {0, 1}, sets, {0, 0, 0})));
}

BOOST_AUTO_TEST_CASE(each_of_tuckers_families_is_its_own_obstruction) {
  for (const Machine k : {1U, 2U, 3U, 6U, 7U, 40U}) {
    check_is_its_own_obstruction(chain(k + 1) + Rows{{0, k + 1}}, k + 2);
    check_is_its_own_obstruction(chain(k + 1) + Rows{stretch(0, k, {k + 2}), stretch(1, k + 2)},
                                 k + 3);
    check_is_its_own_obstruction(chain(k + 1) + Rows{stretch(1, k, {k + 2})}, k + 3);
  }
  check_is_its_own_obstruction({{0, 1}, {2, 3}, {4, 5}, {1, 3, 5}}, 6);
  check_is_its_own_obstruction({{0, 1}, {0, 1, 2, 3}, {2, 3}, {0, 3, 4}}, 5);
}

BOOST_AUTO_TEST_CASE(a_long_ring_of_wide_sets_gives_a_ring_without_chords) {
  constexpr Machine machines = 3000;
  Rows rows;
  for (Machine first = 0; first < machines; ++first) {
    rows.push_back({first, (first + 1) % machines, (first + 2) % machines});
  }
  const Problem problem = problem_of(rows, machines);
  const Obstruction found = find_obstruction(problem);
  BOOST_TEST(found.jobs.size() >= machines / 2);
  std::vector<int> uses(machines);
  for (const Job job : found.jobs) {
    int held = 0;
    for (const Machine machine : problem.eligible(job)) {
      ++uses[machine];
      held += std::ranges::binary_search(found.machines, machine) ? 1 : 0;
    }
    BOOST_REQUIRE(held == 2);
  }
  for (const Machine machine : found.machines) BOOST_REQUIRE(uses[machine] == 2);
}

BOOST_AUTO_TEST_CASE(one_odd_job_in_a_long_line_gives_a_small_obstruction) {
  const Problem problem = problem_of(chain(2000) + Rows{{10, 1500}}, 2001);
  const Obstruction found = find_obstruction(problem);
  BOOST_REQUIRE(found.machines.size() <= 6U);
  check_minimal(problem, found);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
