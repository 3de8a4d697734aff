#include "plugin/search/sequencing/proof/complete_search.hpp"

#include "tests/plugin/proof/proving.hpp"

namespace eligo::testing {
namespace {

using search::sequencing::proof::complete_search;
using search::sequencing::proof::conflict_search;

void require_settled(const TinyShop& shop, const Model& model, Rng& rng) {
  Record record = random_record(model, rng, draw(rng, 0, 1));
  run_out(*complete_search(model), record);
  BOOST_REQUIRE(record.is_closed());
  const auto best = best_plan(shop);
  if (best ? !record.has_plan() || record.score.values != best->values : record.conflict.empty()) {
    BOOST_FAIL("it misses the optimum of\n" + spelled_out(shop));
  }
  record.bounds.assign(record.bounds.size(), 0);  // They are the values that were just compared.
  require_true(shop, record);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(complete_search_settles)

BOOST_AUTO_TEST_CASE(any_rules) { for_shops(1200, {.jobs = 5, .machines = 3}, require_settled); }

BOOST_AUTO_TEST_CASE(tools_with_setups) {
  for_shops(200, {.jobs = 6, .machines = 2, .always = {{ELIGO_BLOCK_TOOLS}, {ELIGO_BLOCK_SETUPS}}},
            require_settled);
}

BOOST_AUTO_TEST_CASE(twin_machines_without_setups) {
  const std::vector<BlockKind> few{{ELIGO_BLOCK_GOALS},         {ELIGO_BLOCK_DUES},
                                   {ELIGO_BLOCK_WEIGHTS},       {ELIGO_BLOCK_RELEASES},
                                   {ELIGO_BLOCK_OPTIONAL_JOBS}, {ELIGO_BLOCK_TOOLS}};
  for_shops(201, {.jobs = 5, .machines = 3, .sometimes = few}, require_settled);
}

BOOST_AUTO_TEST_CASE(eight_jobs_on_three_machines_with_little_work) {
  Rng rng(8);
  for (int trial = 0; trial < trials(300); ++trial) {
    const Model model(random_shop(rng, {.jobs = 8, .machines = 3}).problem());
    Record record(model);
    run_out(*complete_search(model), record, search::millisecond, 300 * search::millisecond);
    BOOST_TEST(record.is_closed(), "trial " << trial);
  }
}

BOOST_AUTO_TEST_CASE(a_conflict_has_only_the_jobs_that_it_needs) {
  const Model model = equal_machines(2, {1, 4, 1, 4, 1, 4}, {.deadlines = {20, 7, 20, 7, 20, 7}});
  Record record(model);
  run_out(*complete_search(model), record);
  BOOST_TEST(record.conflict == (std::vector<Job>{1, 3, 5}));
}

// Job 1 is a quick way from the machine's family to that of job 0, which is late without it.
BOOST_AUTO_TEST_CASE(a_conflict_holds_among_the_other_jobs) {
  const Model model = equal_machines(1, {2, 1, 2},
                                     {.deadlines = {3, never, 4},
                                      .job_setups = {{0, 9}, {1, 0}, {2, 0}},
                                      .machine_families = {Rules::none},
                                      .changeovers = {{1, 0, Rules::none, 0}}});
  Record record(model);
  run_out(*complete_search(model), record);
  BOOST_TEST(record.conflict == (std::vector<Job>{0, 2}));
}

BOOST_AUTO_TEST_CASE(it_retires_from_a_large_shop) {
  Rules rules{.goals = {Goal::tardiness}};
  std::vector<Ticks> durations;
  Rng rng(1);
  for (int job = 0; job < 60; ++job) {
    durations.push_back(draw(rng, 1, 99));
    rules.dues.push_back(draw(rng, 0, 700));
  }
  const Model model = equal_machines(3, durations, rules);
  Record record = greedy_record(model);
  BOOST_TEST(run_out(*complete_search(model), record) < 100 * search::millisecond);
  BOOST_TEST(!record.is_closed());
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(conflict_search_finds)

BOOST_AUTO_TEST_CASE(a_few_jobs_among_many) {
  std::vector<Ticks> durations(500, 4);
  Rules rules{.releases = std::vector<Ticks>(500), .deadlines = std::vector<Ticks>(500, 5000)};
  for (const Job job : {70, 200, 333}) {
    rules.releases[job] = 3000;
    rules.deadlines[job] = 3007;
  }
  const Model model = equal_machines(2, durations, rules);
  Record record = greedy_record(model);
  run_out(*conflict_search(model), record);
  BOOST_TEST(record.conflict == (std::vector<Job>{70, 200, 333}));
}

BOOST_AUTO_TEST_CASE(nothing_false) {
  int found = 0;
  const ShopShape shape{
      .jobs = 12, .machines = 2, .always = {{ELIGO_BLOCK_FIXED_STARTS}, {ELIGO_BLOCK_DEADLINES}}};
  for_shops(300, shape, [&](const TinyShop& shop, const Model& model, Rng&) {
    Record record(model);
    run_out(*conflict_search(model), record);
    if (record.conflict.empty()) return;
    ++found;
    Rules rules = model.rules();
    rules.optional.assign(model.job_count(), 1);
    for (const Job job : record.conflict) rules.optional[job] = 0;
    rules.goals = {Goal::moves};
    const Model only_these(model.problem(), rules);
    Record exact(only_these);
    run_out(*complete_search(only_these), exact, search::millisecond, 20 * search::millisecond);
    BOOST_TEST(!exact.has_plan(), spelled_out(shop));
  });
  BOOST_TEST(found > trials(30));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
