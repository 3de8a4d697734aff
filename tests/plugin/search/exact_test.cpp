// Each source of a bound, on its own.
#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/load_bound.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "plugin/search/assignment/exact/ascent.hpp"
#include "plugin/search/assignment/exact/sweep.hpp"
#include "plugin/search/assignment/exact/tree_search.hpp"
#include "plugin/search/assignment/part.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using namespace search;

struct Unlimited {
  StopWatch watch{{}};
  Meter meter{INT64_MAX, watch};

  Packing packing(const Problem& problem, Ticks deadline) {
    return Packing::of(problem, 1000, meter)->with_deadline(deadline);
  }

  std::pair<TreeSearch::State, Assignment> search_tree(const Problem& problem, Ticks deadline,
                                                       TreeSearch::Style style) {
    TreeSearch tree(packing(problem, deadline), std::make_shared<Hints>(), style, 1);
    auto state = TreeSearch::State::searching;
    while (state == TreeSearch::State::searching) state = tree.step(meter);
    return {state, tree.assignment()};
  }
};

template <class Check>
void for_small_centres(int count, Check check) {
  Rng rng(count);
  for (int trial = 0; trial < count; ++trial) {
    const Problem whole = awkward_problem(rng, 11, 5, static_cast<Sets>(trial % 4));
    for (const Part& centre : work_centres(whole, 1)) {
      check(centre.problem, brute_force_optimum(centre.problem));
    }
  }
}

Prize best_load_by_trying_all(const Packing& packing, std::span<const Prize> prizes, Item from,
                              Ticks room) {
  if (from == packing.item_count()) return 0;
  Prize best = 0;
  for (Prize copies = 0; copies <= std::int64_t{packing.left(from)} && room >= 0; ++copies) {
    best = std::max(
        best, copies * prizes[from] + best_load_by_trying_all(packing, prizes, from + 1, room));
    room -= packing.bins().front().sizes[from];
  }
  return best;
}

BOOST_FIXTURE_TEST_SUITE(exact_search, Unlimited)

BOOST_AUTO_TEST_CASE(the_knapsack_finds_the_best_load) {
  Rng rng(1);
  Knapsack knapsack;
  for (int trial = 0; trial < trials(3000); ++trial) {
    const Ticks longest = trial % 2 == 0 ? 6 : Ticks{1} << draw(rng, 4, 50);
    const Problem problem = random_problem(rng, {10, 1, Sets::everywhere, 1, longest});
    const Packing items = packing(problem, draw(rng, longest, 4 * longest));
    const Bin& bin = items.bins().front();
    std::vector<Prize> prizes(items.item_count());
    for (Prize& prize : prizes) prize = draw(rng, 0, 1000);
    const auto answer = knapsack.solve(items, bin, prizes, 0, 1, meter);
    const Prize best = best_load_by_trying_all(items, prizes, 0, bin.room);
    BOOST_REQUIRE_EQUAL(answer.ceiling, best);
    Prize worth = 0;
    Ticks size = 0;
    for (const Item item : answer.loads.empty() ? Items{} : answer.loads.front()) {
      worth += prizes[item];
      size += bin.sizes[item];
    }
    BOOST_REQUIRE(worth == best && size <= bin.room);
  }
}

BOOST_AUTO_TEST_CASE(the_lp_never_refutes_the_optimum_and_often_beats_the_load_bound) {
  int beaten = 0;
  int open = 0;
  const auto refutes = [this](const Problem& problem, Ticks deadline) {
    Packing items = packing(problem, deadline);
    if (!items.simplify(meter)) return true;
    if (items.is_complete()) return false;
    Random random(1);
    Knapsack knapsack;
    ConfigurationLp lp(items, std::make_shared<Hints>(), random);
    return lp.solve(knapsack, meter) == ConfigurationLp::Verdict::refuted;
  };
  for_small_centres(trials(3000), [&](const Problem& problem, Ticks optimum) {
    BOOST_REQUIRE(!refutes(problem, optimum));
    if (load_bound_value(problem) == optimum) return;
    ++open;
    beaten += refutes(problem, optimum - 1) ? 1 : 0;
  });
  BOOST_TEST(open > trials(500));
  BOOST_TEST(beaten > open * 8 / 10);
}

BOOST_AUTO_TEST_CASE(an_ascent_in_short_turns_never_passes_the_optimum_and_mostly_reaches_it) {
  int reached = 0;
  int centres = 0;
  for_small_centres(trials(3003), [&](const Problem& problem, Ticks optimum) {
    Record record = Record::of(problem, list_schedule(problem), 0);
    Ascent ascent(packing(problem, 0), std::make_shared<Hints>(), 1);
    while (!record.is_closed() && !ascent.is_done(record)) {
      Meter turn(microsecond, watch);
      const Findings findings = ascent.advance(record, turn);
      record.merge(
          Record::of(problem, findings.schedule.value_or(record.machine_of), findings.bound));
    }
    BOOST_REQUIRE(record.bound <= optimum && is_valid(problem, record.machine_of));
    ++centres;
    reached += record.bound == optimum ? 1 : 0;
  });
  BOOST_TEST(reached > centres / 2);
}

BOOST_AUTO_TEST_CASE(the_complete_search_decides_each_deadline) {
  for_small_centres(trials(3001), [this](const Problem& problem, Ticks optimum) {
    const auto [state, machine_of] = search_tree(problem, optimum, TreeSearch::Style::prove);
    BOOST_REQUIRE(state == TreeSearch::State::packed);
    BOOST_REQUIRE(is_valid(problem, machine_of) && makespan(problem, machine_of) == optimum);
    BOOST_REQUIRE(search_tree(problem, optimum - 1, TreeSearch::Style::prove).first ==
                  TreeSearch::State::impossible);
  });
}

BOOST_AUTO_TEST_CASE(the_sweep_descends_to_the_optimum_and_proves_it) {
  for_small_centres(trials(4000), [this](const Problem& problem, Ticks optimum) {
    Record record = Record::of(problem, list_schedule(problem), 0);
    Sweep sweep(problem);
    while (!record.is_closed()) {
      const Findings findings = sweep.advance(record, meter);
      BOOST_REQUIRE(sweep.share() > 0);
      record.bound = findings.bound;
      if (!findings.schedule) continue;
      BOOST_REQUIRE(is_valid(problem, *findings.schedule));
      BOOST_REQUIRE(makespan(problem, *findings.schedule) < record.makespan);
      record = Record::of(problem, *findings.schedule, 0);
    }
    BOOST_REQUIRE(record.makespan == optimum && record.bound == optimum);
  });
}

BOOST_AUTO_TEST_CASE(the_sweep_and_the_tree_agree_beyond_brute_force) {
  Rng rng(3);
  for (int trial = 0; trial < trials(150); ++trial) {
    const Problem whole =
        random_problem(rng, {22, 7, static_cast<Sets>(1 + trial % 3), 20, 200, 100});
    const Problem problem = work_centres(whole, 1).front().problem;
    Record record = Record::of(problem, list_schedule(problem), 0);
    for (Sweep sweep(problem); !record.is_closed();) {
      const Findings findings = sweep.advance(record, meter);
      record = Record::of(problem, findings.schedule.value_or(record.machine_of), findings.bound);
    }
    constexpr auto prove = TreeSearch::Style::prove;
    BOOST_REQUIRE(search_tree(problem, record.makespan, prove).first == TreeSearch::State::packed);
    BOOST_REQUIRE(search_tree(problem, record.makespan - 1, prove).first ==
                  TreeSearch::State::impossible);
  }
}

BOOST_AUTO_TEST_CASE(a_dive_that_fails_proves_nothing) {
  int gave_up = 0;
  for_small_centres(3002, [&](const Problem& problem, Ticks optimum) {
    const auto state = search_tree(problem, optimum, TreeSearch::Style::dive).first;
    BOOST_REQUIRE(state != TreeSearch::State::impossible);
    gave_up += state == TreeSearch::State::gave_up ? 1 : 0;
  });
  BOOST_TEST(gave_up > 0);
}

BOOST_AUTO_TEST_CASE(a_part_bounds_the_whole_and_the_centres_meet_it) {
  Rng rng(2);
  for (int trial = 0; trial < trials(2000); ++trial) {
    const Problem problem = random_problem(rng, {7, 6, Sets::any, 1, 50, 60});
    const Ticks optimum = brute_force_optimum(problem);
    std::vector<Machine> machines{draw(rng, 3U, 5U), draw(rng, 1U, 2U), 0};
    BOOST_REQUIRE(brute_force_optimum(part_of(problem, machines).problem) <= optimum);
    Ticks latest = 0;
    for (const Part& centre : work_centres(problem, 1)) {
      latest = std::max(latest, brute_force_optimum(centre.problem));
    }
    BOOST_REQUIRE_EQUAL(latest, optimum);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
