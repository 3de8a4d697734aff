// Each incremental evaluation of the local search against a fresh one.
#include <cmath>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/sdk/conformance/referee.hpp"
#include "plugin/search/sequencing/local/gap_filling.hpp"
#include "plugin/search/sequencing/local/proposer.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

using namespace search::sequencing;

constexpr double any_price = 1e18;

/// A random shop with one goal, as the annealer holds it.
struct Bench {
  TinyShop shop;
  Model model{shop.problem()};
  Record record = dispatched(model);
  Tables tables{model, 200};
  Lanes lanes{tables, Prices(tables, record, 0), record.bookings};

  static Record dispatched(const Model& model) {
    Record record(model);
    record.offer(model, dispatch_atc(model, StopWatch({})).bookings);
    return record;
  }

  [[nodiscard]] std::vector<Booking> saved() const {
    std::vector<Booking> bookings;
    lanes.save(bookings);
    return bookings;
  }
};

template <class Check>
void for_benches(const std::vector<BlockKind>& without, const std::vector<BlockKind>& always,
                 const Check& check) {
  std::vector<BlockKind> sometimes = version_2_blocks();
  for (const BlockKind& kind : without) std::erase(sometimes, kind);
  Rng rng(without.size());
  for (int trial = 0; trial < trials(150); ++trial) {
    Bench bench{
        random_shop(rng, {draw<Job>(rng, 2, 20), draw<Machine>(rng, 1, 4), sometimes, always})};
    search::Random random(trial);
    BOOST_TEST_CONTEXT(spelled_out(bench.shop)) { check(bench, random); }
  }
}

bool is_close(double one, double other, const Lanes& lanes) {
  return std::abs(one - other) <= 1e-6 + 1e-9 * (std::abs(lanes.price()) + std::abs(one));
}

/// Where every job is placed in time, the referee accepts the plan and finds the same first goal.
/// Returns whether that could be asked.
bool referee_agrees(const Bench& bench) {
  const std::vector<Booking> rough = bench.saved();
  const std::vector<Booking> bookings = replay(bench.model, rough);
  BOOST_REQUIRE_EQUAL(fault_in(bench.shop, bookings), "");
  if (!bench.record.has_plan() || bookings.size() < rough.size()) return false;
  if (!is_complete(bench.shop, bookings)) return false;
  const auto value = static_cast<double>(values_of(bench.shop, bookings)[0]);
  const bool is_makespan = bench.model.goals()[0] == Goal::makespan;
  const double priced =
      is_makespan ? static_cast<double>(bench.lanes.makespan()) : bench.lanes.job_prices();
  // A replay may find a gap in a tool's use that the queues pass over.
  if (bench.shop.rules.tool_uses.empty()) BOOST_REQUIRE(is_close(value, priced, bench.lanes));
  BOOST_REQUIRE(value <= priced || is_close(value, priced, bench.lanes));
  return true;
}

BOOST_AUTO_TEST_SUITE(pricing)

BOOST_AUTO_TEST_CASE(a_move_costs_what_was_foretold_and_what_the_referee_counts) {
  int refereed = 0;
  for_benches({{ELIGO_BLOCK_TOOLS}}, {}, [&](Bench& bench, search::Random& random) {
    Proposer proposer(bench.lanes, nullptr, random);
    for (int step = 0; step < 60; ++step) {
      proposer.choose();
      const Move* const move = proposer.next();
      if (move == nullptr) continue;
      const double foretold = bench.lanes.change(*move, any_price);
      bench.lanes.recount();
      const double before = bench.lanes.price();
      BOOST_REQUIRE_EQUAL(bench.lanes.apply(*move), foretold != too_dear);
      if (foretold == too_dear) continue;
      BOOST_REQUIRE(is_close(foretold, bench.lanes.price() - before, bench.lanes));
      bench.lanes.recount();
      refereed += step % 10 == 0 && referee_agrees(bench) ? 1 : 0;
    }
  });
  BOOST_TEST(refereed > trials(50));
}

BOOST_AUTO_TEST_CASE(the_tangent_refuses_no_move_that_is_within_its_allowance) {
  const std::vector<BlockKind> yielding{{ELIGO_BLOCK_TOOLS},
                                        {ELIGO_BLOCK_RELEASES},
                                        {ELIGO_BLOCK_FIXED_STARTS},
                                        {ELIGO_BLOCK_CALENDARS},
                                        {ELIGO_BLOCK_OPTIONAL_JOBS}};
  int asked = 0;
  for_benches(yielding, {{ELIGO_BLOCK_DUES}}, [&](Bench& bench, search::Random& random) {
    Proposer proposer(bench.lanes, nullptr, random);
    for (int step = 0; step < 60 && bench.lanes.prices().rigid; ++step) {
      proposer.choose();
      const Move* const move = proposer.next();
      const double price = move == nullptr ? too_dear : bench.lanes.change(*move, any_price);
      if (price == too_dear) continue;
      BOOST_REQUIRE(bench.lanes.change(*move, price + 0.01) != too_dear);
      BOOST_REQUIRE(bench.lanes.change(*move, price - 0.01) == too_dear);
      bench.lanes.apply(*move);
      ++asked;
    }
  });
  BOOST_TEST(asked > trials(500));
}

BOOST_AUTO_TEST_CASE(the_queues_never_overbook_a_tool_and_undo_what_they_refuse) {
  int refereed = 0;
  for_benches({}, {{ELIGO_BLOCK_TOOLS}}, [&](Bench& bench, search::Random& random) {
    if (bench.shop.rules.tool_uses.empty()) return;
    ToolQueues queues(bench.lanes);
    Proposer proposer(bench.lanes, &queues, random);
    for (int step = 0; step < 60; ++step) {
      proposer.choose();
      const Move* const move = proposer.next();
      const double before = bench.lanes.price();
      const bool is_made = move != nullptr && queues.attempt(*move, step % 2 == 0 ? 0 : 20);
      bench.lanes.recount();
      BOOST_REQUIRE(is_made || is_close(before, bench.lanes.price(), bench.lanes));
      refereed += step % 10 == 0 && referee_agrees(bench) ? 1 : 0;
    }
  });
  BOOST_TEST(refereed > trials(50));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
