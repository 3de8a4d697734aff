// Depth-first search for a packing, with the configuration LP at every node.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "plugin/search/assignment/exact/branching.hpp"
#include "plugin/search/assignment/exact/configuration_lp.hpp"

namespace eligo::search {

class TreeSearch {
 public:
  enum class Style {
    prove,  ///< Complete. It starts afresh, wiser, each time that its failures have tripled.
    dive,   ///< Fixes whole loads, and gives up after a few failures.
  };
  enum class State { searching, packed, impossible, gave_up };

  TreeSearch(Packing root, std::shared_ptr<const Hints> hints, Style style, std::uint64_t seed);

  /// Returns after one node, or when the meter runs out.
  State step(Meter& meter);

  /// The root's own, once its LP is solved.
  [[nodiscard]] std::shared_ptr<const Hints> root_hints() const { return root_.hints; }

  /// Once packed.
  [[nodiscard]] const Assignment& assignment() const { return assignment_; }

 private:
  struct Node {
    Packing packing;
    std::shared_ptr<const Hints> hints;
    std::optional<Item> chosen{};  // by the branching that made it
  };

  State fail();
  void expand(Node node, std::vector<Pattern> solution);

  Style style_;
  Random random_;
  Knapsack knapsack_;
  Chooser chooser_;
  Node root_;
  std::vector<Node> open_;

  std::optional<ConfigurationLp> lp_;  // of the node at hand
  std::optional<Item> chosen_;
  bool is_past_root_ = false;
  std::size_t failures_ = 0;
  std::size_t patience_ = 10;
  Assignment assignment_;
};

}  // namespace eligo::search
