#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "plugin/search/exact/configuration_lp.hpp"

namespace eligo::search {

class TreeSearch {
 public:
  enum class Style { prove, dive };
  enum class State { searching, packed, impossible, gave_up };

  TreeSearch(Packing root, std::vector<Hint> hints, Style style, std::uint64_t seed);

  /// Returns when the meter runs out, or after one node.
  State step(Meter& meter);

  [[nodiscard]] std::size_t nodes() const { return nodes_; }
  [[nodiscard]] std::size_t failures() const { return failures_; }
  [[nodiscard]] const Assignment& assignment() const { return assignment_; }
  [[nodiscard]] const std::vector<Hint>& root_hints() const { return *root_hints_; }

 private:
  struct Node {
    Packing packing;
    std::shared_ptr<const std::vector<Hint>> hints;
  };

  void branch(Node node, const std::vector<Pattern>& solution);
  void dive(Node node, std::vector<Pattern> solution);

  Style style_;
  Random random_;
  Knapsack knapsack_;
  std::vector<Node> open_;
  std::optional<ConfigurationLp> lp_;
  std::shared_ptr<const std::vector<Hint>> root_hints_;
  std::vector<double> activity_;
  std::size_t nodes_ = 0;
  std::size_t failures_ = 0;
  Assignment assignment_;
};

}  // namespace eligo::search
