// Each source of a bound, on its own.
#include <algorithm>
#include <map>

#include "plugin/search/sequencing/proof/clique_search.hpp"
#include "plugin/search/sequencing/proof/complete_search.hpp"
#include "plugin/search/sequencing/proof/job_pricing.hpp"
#include "tests/plugin/proof/proving.hpp"

namespace eligo::testing {
namespace {

namespace proof = search::sequencing::proof;
using search::sequencing::prove_quickly;

/// No plan, a poor one, or the best with its first goals proved.
Record some_record(const TinyShop& shop, const Model& model, Rng& rng) {
  Record record = random_record(model, rng, draw(rng, 0, 3));
  if (const auto best = draw(rng, 0, 1) == 0 ? best_plan(shop) : std::nullopt) {
    record.offer(model, best->bookings);
    std::copy_n(best->values.begin(), draw<std::size_t>(rng, 0, best->values.size() - 1),
                record.bounds.begin());
  }
  return record;
}

/// So that a bound of zero does not pass: counts, by goal, the open ones that `prove` closes.
template <class Prove>
std::map<Goal, int> closed_by(int count, const ShopShape& shape, const Prove& prove) {
  std::map<Goal, int> closed;
  for_shops(count, shape, [&](const TinyShop& shop, const Model& model, Rng& rng) {
    Record record = some_record(shop, model, rng);
    if (record.is_closed()) return;
    const std::size_t open = record.open_goal();
    prove(model, record);
    require_true(shop, record);
    if (record.open_goal() > open) ++closed[model.goals()[open]];
  });
  return closed;
}

std::int64_t quick_bound(const Model& model, std::size_t goal = 0) {
  Record record = greedy_record(model);
  prove_quickly(model, record);
  return reportable(record.bounds[goal]);
}

std::vector<Job> quick_conflict(const Model& model) {
  Record record(model);
  prove_quickly(model, record);
  return record.conflict;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(quick_bounds)

BOOST_AUTO_TEST_CASE(are_true_and_can_close_every_goal) {
  BOOST_TEST(closed_by(2000, {.jobs = 5, .machines = 3}, prove_quickly).size() == 8U);
}

BOOST_AUTO_TEST_CASE(count_a_setup_for_each_family) {
  Rules rules{.goals = {Goal::setup_time, Goal::makespan},
              .job_setups = {{0, 5}, {0, 5}, {1, 7}, {1, 7}, {2, 9}},
              .machine_families = {2}};
  const Model model = equal_machines(1, {1, 1, 1, 1, 1}, rules);
  BOOST_TEST(quick_bound(model, 0) == 12);
  BOOST_TEST(quick_bound(model, 1) == 17);
}

BOOST_AUTO_TEST_CASE(prove_that_a_job_must_leave_its_preferred_machine) {
  const Model model = equal_machines(2, {6, 6, 6, 6},
                                     {.goals = {Goal::makespan, Goal::preference},
                                      .preferences = {{0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {3, 1, 2}}});
  BOOST_TEST(quick_bound(model, 1) == 1);
}

BOOST_AUTO_TEST_CASE(keep_jobs_where_they_were_if_moves_come_first) {
  const Model model = equal_machines(
      2, {5, 5, 5, 1}, {.goals = {Goal::moves, Goal::makespan}, .earlier = {0, 0, 0, 2}});
  Record record(model);
  record.offer(model, {{0, 0, 0, 0, 5}, {1, 0, 5, 5, 10}, {2, 0, 10, 10, 15}, {3, 1, 0, 0, 1}});
  prove_quickly(model, record);
  BOOST_TEST(record.is_closed());
}

BOOST_AUTO_TEST_CASE(do_not_try_every_machine_in_a_large_shop) {
  const Job jobs = 3000;
  Rules rules{.goals = {Goal::makespan, Goal::flow_time}, .releases = std::vector<Ticks>(jobs, 7)};
  const Model model = equal_machines(1000, std::vector<Ticks>(jobs, 10), rules);
  Record record(model);
  prove_quickly(model, record);
  BOOST_TEST(reportable(record.bounds[0]) == 37);
  BOOST_TEST(reportable(record.bounds[1]) > 45'000);
  BOOST_TEST(reportable(record.bounds[1]) <= 60'000);
}

BOOST_AUTO_TEST_CASE(name_jobs_that_overload_a_tool_or_start_together) {
  BOOST_TEST(quick_conflict(equal_machines(3, {5, 1, 5, 5},
                                           {.deadlines = {9, 9, 9, 9},
                                            .tool_counts = {1},
                                            .tool_uses = {{0, 0}, {1, 0}, {3, 0}}})) ==
             (std::vector<Job>{0, 3}));
  BOOST_TEST(quick_conflict(equal_machines(2, {50, 2, 50, 1}, {.fixed_starts = {0, 49, 48, 70}})) ==
             (std::vector<Job>{0, 1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(cliques)

BOOST_AUTO_TEST_CASE(are_true) {
  const ShopShape shape{.jobs = 5, .machines = 3, .always = {{ELIGO_BLOCK_TOOLS}}};
  auto closed = closed_by(800, shape, [](const Model& model, Record& record) {
    run_out(*proof::clique_search(model), record);
  });
  BOOST_TEST(closed[Goal::makespan] > 0);
}

BOOST_AUTO_TEST_CASE(see_more_than_any_one_tool) {
  const Model model =
      equal_machines(3, {4, 5, 6, 1},
                     {.tool_counts = {1, 1, 1},
                      .tool_uses = {{0, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 0}, {2, 2}, {3, 0}}});
  Record record(model);
  run_out(*proof::clique_search(model), record);
  BOOST_TEST(reportable(record.bounds[0]) == 15);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(job_prices)

BOOST_AUTO_TEST_CASE(are_true_and_can_close_every_goal) {
  const auto price = [](const Model& model, Record& record) {
    run_out(*proof::job_pricing(model), record, 5 * search::microsecond, 2 * search::millisecond);
  };
  BOOST_TEST(closed_by(2001, {.jobs = 5, .machines = 3}, price).size() == 8U);
}

// Brute force ends at about six jobs, where few shops need a branch.
BOOST_AUTO_TEST_CASE(agree_with_the_complete_search_where_they_branch) {
  Rng rng(2);
  int closed = 0;
  const int count = trials(40);
  for (int trial = 0; trial < count; ++trial) {
    Rules rules{.goals = {Goal::tardiness}};
    std::vector<Ticks> durations;
    for (int job = 0; job < 10; ++job) {
      durations.push_back(draw(rng, 1, 20));
      rules.dues.push_back(draw(rng, 20, 45));
      rules.weights.push_back(draw(rng, 1, 9));
    }
    const Model model = equal_machines(2, durations, rules);
    Record best = greedy_record(model);
    Record poor = best;
    run_out(*proof::complete_search(model), best);
    run_out(*proof::job_pricing(model), poor, search::millisecond, 30 * search::millisecond);
    BOOST_TEST(reportable(poor.bounds[0]) <= reportable(best.score.values[0]));
    closed += poor.bounds[0] == best.score.values[0] ? 1 : 0;
  }
  BOOST_TEST(closed >= count * 3 / 4);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
