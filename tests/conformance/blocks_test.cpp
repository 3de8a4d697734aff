// Blocks as a foreign host might send them.
#include <cstdint>
#include <cstring>
#include <string>
#include <utility>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "plugin/sdk/conformance/tiny_shop.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

std::string refusal_of(const Problem& problem) {
  try {
    const Model model(problem);
    return {};
  } catch (const InvalidArgument& error) {
    return error.what();
  }
}

Problem shop_with_every_block(Rng& rng) {
  return random_shop(rng, {4, 3, {}, version_2_blocks()}).problem();
}

BOOST_AUTO_TEST_SUITE(rule_blocks)

BOOST_AUTO_TEST_CASE(are_laid_out_as_the_header_says) {
  const Problem problem = with_rules(make_problem({{1, {0}}, {1, {0}}}, 1),
                                     {.tool_counts = {2}, .tool_uses = {{1, 0}}});
  BOOST_REQUIRE(problem.blocks().size() == 1U);
  const Block& block = problem.blocks().front();
  std::vector<std::int64_t> words(block.data.size() / 8);
  std::memcpy(words.data(), block.data.data(), block.data.size());
  BOOST_TEST((block.kind == BlockKind{"eligo.tools", 1} && block.required));
  BOOST_TEST(words == (std::vector<std::int64_t>{1, 2, 1, 1, 0, 0}));
}

BOOST_AUTO_TEST_CASE(of_the_wrong_size_are_refused_by_name) {
  Rng rng(1);
  const Problem problem = shop_with_every_block(rng);
  for (Block block : problem.blocks()) {
    const std::size_t size = block.data.size();
    for (const std::size_t wrong : {size + 8, size + 1, size - 1, size - 8, std::size_t{0}}) {
      block.data.resize(wrong);
      BOOST_TEST(refusal_of(problem.with_block(block)).find(block.kind.name) != std::string::npos);
    }
  }
}

BOOST_AUTO_TEST_CASE(with_a_wrong_value_are_refused_by_name) {
  const Problem problem = make_problem({{1, {0, 1}}, {1, {0}}}, 2);
  const std::vector<std::pair<const char*, Rules>> wrong{
      {"goals", {.goals = {Goal::moves, Goal::moves}}},
      {"goals", {.goals = {Goal{8}}}},
      {"releases", {.releases = {0, never}}},
      {"deadlines", {.deadlines = {0}}},
      {"weights", {.weights = {1, -1}}},
      {"optional", {.optional = {0, 2}}},
      {"speeds", {.speeds = {{1, 1, 1}, {0, 1, 1}}}},
      {"times", {.job_times = {{0, 1}, {0, 1}}, .times = {{0, 0, 5}}}},
      {"times", {.job_times = {{0, 1}, {0, 1}}, .times = {{0, 1, 5}, {0, 0, 5}}}},
      {"setups", {.job_setups = {{0, 1}, {0, 1}}}},
      {"setups", {.job_setups = {{0, 1}, {4, 1}}, .machine_families = {0, 0}}},
      {"calendars", {.machine_calendars = {0, 1}, .periods = {5}}},
      {"calendars", {.periods = {5}, .open_each_period = {{0, 3, 6}}}},
      {"calendars", {.downtime = {{0, 3, 2}}}},
      {"breaks", {.breaks = {Breaks::pause, Breaks{3}}}},
      {"tools", {.tool_counts = {1}, .tool_uses = {{0, 0}, {0, 0}}}},
      {"preferences", {.preferences = {{0, 0, 3}}}},
      {"earlier", {.earlier = {0, 3}}},
      {"start_order", {.start_order = {1, 1}}}};
  for (const auto& [name, rules] : wrong) {
    const std::string refusal = refusal_of(with_rules(problem, rules));
    BOOST_TEST(refusal.starts_with(std::string("block eligo.") + name), name << ": " << refusal);
  }
}

// The sanitizers see to it that nothing overflows or reads out of bounds on the way.
BOOST_AUTO_TEST_CASE(with_any_word_changed_are_refused_or_give_ordered_times) {
  const std::vector<std::int64_t> extremes{INT64_MIN, -max_ticks,    -2,   -1, 0, 1, 3, 7,
                                           max_ticks, max_ticks + 1, never};
  const auto atc = bundled_solver("classic", "atc");
  Rng rng(2);
  int refused = 0;
  for (int trial = 0; trial < trials(5000); ++trial) {
    const Problem sound = shop_with_every_block(rng);
    Block block = sound.blocks()[draw<std::size_t>(rng, 0, sound.blocks().size() - 1)];
    std::memcpy(&block.data[8 * draw<std::size_t>(rng, 0, block.data.size() / 8 - 1)],
                &extremes[draw<std::size_t>(rng, 0, extremes.size() - 1)], 8);
    try {
      for (const Booking& b : atc->solve(sound.with_block(block), {}).bookings) {
        BOOST_REQUIRE(0 <= b.setup_start && b.setup_start <= b.start && b.start <= b.end &&
                      b.end <= max_ticks);
      }
    } catch (const InvalidArgument&) {
      ++refused;
    }
  }
  BOOST_TEST(refused > trials(5000) / 4);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace eligo::testing
