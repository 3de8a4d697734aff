// Times, speeds and pausing calendars: the whole search, and each source of a bound on its own.
#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "plugin/search/assignment/auto.hpp"
#include "plugin/search/assignment/exact/branch_and_price.hpp"
#include "plugin/search/assignment/exact/sweep.hpp"
#include "plugin/search/assignment/part.hpp"
#include "plugin/search/assignment/prices.hpp"
#include "tests/support/closing_shop.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using namespace search;

TinyShop shop_without_order(Rng& rng, Job jobs, Machine machines) {
  const std::vector<BlockKind> blocks{
      {ELIGO_BLOCK_TIMES}, {ELIGO_BLOCK_SPEEDS}, {ELIGO_BLOCK_CALENDARS}};
  const TinyShop shop = random_shop(rng, {jobs, machines, blocks, {blocks[draw(rng, 0U, 2U)]}});
  return draw(rng, 0, 3) == 0 ? closing_for_good(shop, rng) : shop;
}

/// Every job has a time of its own on every machine.
Problem unrelated_machines(std::uint64_t seed, Job jobs, Machine machines, Ticks unit = 1) {
  Rng rng(seed);
  Rules rules;
  for (Job job = 0; job < jobs; ++job) {
    rules.job_times.push_back({job, 1});
    for (Machine i = 0; i < machines; ++i)
      rules.times.push_back({job, i, unit * draw(rng, 100, 999)});
  }
  return with_rules(random_problem(rng, {jobs, machines, Sets::everywhere, 0, 0}), rules);
}

Ticks best_of_all_assignments(const LoadProblem& problem, Assignment machine_of = {}) {
  const auto job = static_cast<Job>(machine_of.size());
  if (job == problem.job_count()) return problem.makespan(machine_of);
  Ticks best = never;
  machine_of.push_back(no_machine);
  for (const Machine machine : problem.eligible(job)) {
    machine_of.back() = machine;
    best = std::min(best, best_of_all_assignments(problem, machine_of));
  }
  return best;
}

/// Calls check(problem, record, optimum) with work centres that have been priced.
template <class Check>
void for_priced_centres(int count, Check check) {
  const StopWatch watch({});
  Meter meter(INT64_MAX, watch);
  Rng rng(count);
  for (int trial = 0; trial < count; ++trial) {
    const TinyShop shop = shop_without_order(rng, draw(rng, 1U, 6U), draw(rng, 1U, 3U));
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    for (Part& centre :
         work_centres(trial % 8 == 0 ? unrelated_machines(rng(), 6, 3) : shop.problem(), 1)) {
      LoadProblem& problem = centre.problem;
      Record record = Record::of(problem, list_schedule(problem), 0);
      if (problem.needs_prices())
        problem.set_prices(price_machines(problem, record, millisecond, meter));
      check(problem, record, best_of_all_assignments(problem));
    }
  }
}

void check_that_it_closes(Worker& worker, const LoadProblem& problem, Ticks optimum) {
  const StopWatch watch({});
  Record record = Record::of(problem, list_schedule(problem), 0);
  while (!record.is_closed()) {
    Meter turn(20 * microsecond, watch);
    const Findings findings = worker.advance(record, turn);
    BOOST_REQUIRE(worker.share() > 0);
    record.merge(
        Record::of(problem, findings.schedule.value_or(record.machine_of), findings.bound));
  }
  BOOST_REQUIRE(record.makespan == optimum && record.bound == optimum);
}

BOOST_AUTO_TEST_SUITE(machine_times)

BOOST_AUTO_TEST_CASE(proves_the_optimum_or_that_there_is_no_plan) {
  Rng rng(1);
  int impossible = 0;
  for (int trial = 0; trial < trials(1500); ++trial) {
    TinyShop shop = shop_without_order(rng, draw(rng, 1U, 5U), draw(rng, 1U, 3U));
    if (trial % 4 == 0) shop = at_largest_ticks(shop);
    BOOST_TEST_INFO_SCOPE(spelled_out(shop));
    const Problem problem = shop.problem();
    BOOST_REQUIRE(shop.unit > 1 || only_machines_matter(problem));
    if (!only_machines_matter(problem)) continue;
    const Solution solution = solve_auto(problem, {.seed = rng()}, 0.1);
    BOOST_REQUIRE_EQUAL(fault_in_result(shop, solution), "");
    BOOST_REQUIRE(solution.stop_reason == StopReason::finished);
    const auto best = best_plan(shop);
    BOOST_REQUIRE_EQUAL(solution.conflict.empty(), best.has_value());
    impossible += best ? 0 : 1;
    if (!best) continue;
    BOOST_REQUIRE(solution.lower_bound == best->values[0]);
    BOOST_REQUIRE_EQUAL(LoadProblem(problem).makespan(solution.machine_of), solution.lower_bound);
  }
  BOOST_TEST(impossible > trials(50));
}

BOOST_AUTO_TEST_CASE(settles_eight_jobs_on_three_machines_with_a_fiftieth_of_its_budget) {
  Rng rng(2);
  for (int trial = 0; trial < trials(1000); ++trial) {
    const Problem problem =
        trial % 4 == 0 ? unrelated_machines(rng(), 8, 3) : shop_without_order(rng, 8, 3).problem();
    BOOST_REQUIRE(solve_auto(problem, {}, 0.02).stop_reason == StopReason::finished);
  }
}

BOOST_AUTO_TEST_CASE(prices_never_pass_the_optimum_and_often_reach_it) {
  int reached = 0;
  for_priced_centres(trials(1000),
                     [&](const LoadProblem& problem, const Record& record, Ticks optimum) {
                       BOOST_REQUIRE(record.bound <= optimum &&
                                     problem.makespan(record.machine_of) == record.makespan);
                       reached += record.bound == optimum ? 1 : 0;
                     });
  BOOST_TEST(reached > trials(200));
}

BOOST_AUTO_TEST_CASE(branch_and_price_alone_reaches_the_optimum) {
  for_priced_centres(trials(1501), [](const LoadProblem& problem, const Record&, Ticks optimum) {
    BranchAndPrice worker(problem, 1, 1);
    check_that_it_closes(worker, problem, optimum);
  });
}

BOOST_AUTO_TEST_CASE(the_sweep_alone_reaches_the_optimum) {
  for_priced_centres(trials(1502), [](const LoadProblem& problem, const Record&, Ticks optimum) {
    Sweep worker(problem);
    check_that_it_closes(worker, problem, optimum);
  });
}

BOOST_AUTO_TEST_CASE(is_never_worse_than_atc_or_its_start) {
  Rng rng(3);
  for (int trial = 0; trial < trials(200); ++trial) {
    const LoadProblem problem = LoadProblem(shop_without_order(rng, 40, 6).problem());
    const Problem& given = problem.model()->problem();
    const auto length = [&](const Solution& solution) {
      const bool is_plan = std::ranges::count(solution.machine_of, no_machine) == 0;
      return is_plan ? problem.makespan(solution.machine_of) : never;
    };
    const Ticks unimproved = length(solve_auto(given, {}, 0));
    BOOST_REQUIRE(unimproved <= length(dispatch_atc(*problem.model(), StopWatch({}))));
    Solution good = solve_auto(given, {}, 0.001);
    const Solution again = solve_auto(given.with_start(good.machine_of), {}, 0);
    BOOST_REQUIRE(length(again) <= length(good));
    BOOST_REQUIRE(length(again) < length(good) || again.machine_of == good.machine_of);
    good.machine_of[0] = no_machine;
    BOOST_REQUIRE(length(solve_auto(given.with_start(good.machine_of), {}, 0)) <= unimproved);
  }
}

BOOST_AUTO_TEST_CASE(repeats_itself_with_any_threads_and_in_any_unit) {
  for (const std::uint32_t threads : {1U, 3U}) {
    const Options options{.seed = 7, .threads = threads};
    const Solution minutes = solve_auto(unrelated_machines(4, 120, 20), options, 0.03);
    const Solution seconds = solve_auto(unrelated_machines(4, 120, 20, 60), options, 0.03);
    BOOST_TEST((minutes.stop_reason == StopReason::work_limit));
    BOOST_TEST(seconds.machine_of == minutes.machine_of);
    BOOST_TEST(seconds.lower_bound == 60 * minutes.lower_bound);
  }
}

BOOST_AUTO_TEST_CASE(comes_close_to_its_bound_with_many_jobs) {
  const Problem problem = unrelated_machines(5, 600, 12);
  const Solution solution = solve_auto(problem, {}, 0.05);
  BOOST_TEST(LoadProblem(problem).makespan(solution.machine_of) <=
             solution.lower_bound * 101 / 100);
}

BOOST_AUTO_TEST_CASE(leaves_other_rules_and_loads_that_overflow_to_sequencing) {
  const Problem core = make_problem({{5, {0, 1}}, {5, {0, 1}}}, 2);
  const auto takes = [&](const Rules& rules) {
    return only_machines_matter(with_rules(core, rules));
  };
  BOOST_TEST(takes({.goals = {Goal::makespan}, .downtime = {{0, 1, 2}}}));
  BOOST_TEST(!takes({.downtime = {{0, 1, 2}}, .breaks = {Breaks::avoid, Breaks::pause}}));
  BOOST_TEST(!takes({.goals = {Goal::makespan, Goal::flow_time}}));
  BOOST_TEST(!takes({.least_makespan = {3}}));
  BOOST_TEST(!takes({.releases = {0, 1}}));
  BOOST_TEST(!takes({.speeds = {{1, 1, 1}, {1, max_ticks / 9, 1}}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
