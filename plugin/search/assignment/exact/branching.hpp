// How a packing that the LP does not refute is split into smaller ones.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "plugin/search/assignment/exact/hints.hpp"
#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// Either a copy of the item goes on a machine of the bin, or none does. Both leave the pricing a
/// plain knapsack. Among identical machines this is Ryan and Foster's (1981) branching on pairs.
struct Choice {
  Item item = 0;
  std::size_t bin = 0;
};

/// Prefers the items whose choices have often been refuted at once, which keeps a proof small.
class Chooser {
 public:
  explicit Chooser(Item item_count) : records_(item_count) {}

  /// The packing must be simplified and not complete.
  [[nodiscard]] Choice choose(const Packing& packing, std::span<const Pattern> solution) const;

  void learn(Item item, bool was_refuted);

 private:
  struct Tally {
    double refuted = 1;
    double tried = 2;
  };

  std::vector<Tally> records_;
};

/// A guess that follows the LP: all its whole patterns, and the fractional ones that are nearly so.
struct Plunge {
  Packing ahead;
  std::optional<Packing> aside;  ///< The same without the boldest guess.
};

/// The solution must not be empty.
Plunge plunge(Packing packing, std::vector<Pattern> solution, Random& random);

[[nodiscard]] bool is_whole(const Pattern& pattern);

}  // namespace eligo::search
