#include "plugin/capabilities/capability_graph.hpp"

#include <bitset>
#include <random>
#include <sstream>

#include <boost/test/unit_test.hpp>

#include "tests/support/trials.hpp"

namespace eligo {

BOOST_AUTO_TEST_CASE(holders_match_a_plain_closure) {
  constexpr Machine machines = 9;
  constexpr Capability capabilities = 10;
  std::mt19937 random(1);
  const auto below = [&](std::uint32_t end) { return static_cast<std::uint32_t>(random() % end); };
  for (int trial = 0; trial < testing::trials(2000); ++trial) {
    CapabilityGraph graph(machines, capabilities);
    std::vector<std::bitset<machines>> expected(capabilities);
    for (auto i = below(12); i > 0; --i) {
      const Machine machine = below(machines);
      const Capability capability = below(capabilities);
      graph.grant(machine, capability);
      expected[capability].set(machine);
    }
    std::vector<std::pair<Capability, Capability>> edges(below(16));
    for (auto& [from, to] : edges)
      graph.imply(from = below(capabilities), to = below(capabilities));
    for (Capability round = 0; round < capabilities; ++round) {
      for (const auto& [from, to] : edges) expected[to] |= expected[from];
    }
    const std::vector<Capability> wanted{below(capabilities), below(capabilities),
                                         below(capabilities)};
    const Holders holders = graph.holders(wanted, SIZE_MAX);
    for (const Capability capability : wanted) {
      std::bitset<machines> found;
      for (const Machine machine : holders[capability]) found.set(machine);
      BOOST_REQUIRE_EQUAL(found, expected[capability]);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_long_chain_stores_only_the_wanted_sets) {
  constexpr Capability length = 100'000;
  CapabilityGraph graph(length, length);
  for (Capability level = 0; level < length; ++level) {
    graph.grant(level * 7919 % length, level);
    if (level > 0) graph.imply(level, level - 1);
  }
  const std::vector<Capability> wanted{0, length / 2};
  const Holders holders = graph.holders(wanted, length);
  BOOST_TEST(holders[0].size() == length);
  BOOST_TEST(holders[length / 2].size() == length / 2);
  BOOST_CHECK_THROW((void)graph.holders(wanted, 10), std::length_error);
}

BOOST_AUTO_TEST_CASE(a_bad_index_does_not_grow_the_graph) {
  CapabilityGraph graph(1, 1);
  BOOST_CHECK_THROW(graph.grant(1, 0), InvalidArgument);
  BOOST_CHECK_THROW(graph.imply(0, 1), InvalidArgument);
}

BOOST_AUTO_TEST_CASE(names_stay_text_in_dot) {
  CapabilityGraph graph(1, 2);
  graph.grant(0, 0);
  graph.imply(0, 1);
  std::ostringstream dot;
  graph.write_dot(
      dot, [](auto) { return "a\"]\\N\n&"; }, [](auto i) { return i == 0 ? "rf" : "node"; });
  BOOST_TEST(dot.str() == R"(digraph capabilities {
  rankdir=LR;
  m0 [shape=box, label="a\"]\\N &amp;"];
  c0 [label="rf"];
  c1 [label="node"];
  m0 -> c0;
  c0 -> c1 [style=dashed];
}
)");
}

}  // namespace eligo
