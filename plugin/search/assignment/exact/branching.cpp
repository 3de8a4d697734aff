#include "plugin/search/assignment/exact/branching.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <utility>

namespace eligo::search {

namespace {

constexpr double slip = 2e-3;  // how far from a whole number a level may stray

/// How many of a bin's machines hold the item, in the LP. Never empty.
std::map<std::pair<Item, std::size_t>, double> shares_of(const Packing& packing,
                                                         std::span<const Pattern> solution) {
  std::map<std::pair<Item, std::size_t>, double> shares;
  for (const Pattern& pattern : solution) {
    for (std::size_t i = 0; i < pattern.items.size(); ++i) {
      if (i > 0 && pattern.items[i] == pattern.items[i - 1]) continue;
      shares[{pattern.items[i], pattern.bin}] += pattern.level;
    }
  }
  for (std::size_t bin = 0; shares.empty(); ++bin) {
    for (const Item item : packing.bins()[bin].allowed) shares[{item, bin}] = 0;
  }
  return shares;
}

}  // namespace

Choice Chooser::choose(const Packing& packing, std::span<const Pattern> solution) const {
  Choice best;
  double best_score = -1;
  for (const auto& [key, share] : shares_of(packing, solution)) {
    const auto [item, bin] = key;
    const double doubt = std::max(1e-6, std::min(share, 1 - share));
    const double rate = records_[item].refuted / records_[item].tried;
    const auto size = static_cast<double>(packing.worth(item));
    const auto rivals = static_cast<double>(packing.bins()[bin].allowed.size());
    const double score = doubt * rate * rate * rate * size * size / rivals;
    if (score > best_score) {
      best_score = score;
      best = {item, bin};
    }
  }
  return best;
}

void Chooser::learn(Item item, bool was_refuted) {
  records_[item].tried += 1;
  records_[item].refuted += was_refuted ? 1 : 0;
}

bool is_whole(const Pattern& pattern) {
  return pattern.level > 0.5 && std::abs(pattern.level - std::round(pattern.level)) < slip;
}

Plunge plunge(Packing packing, std::vector<Pattern> solution, Random& random) {
  // A little noise makes each dive take another way down.
  for (Pattern& pattern : solution) {
    pattern.level = pattern.level > 1 - slip ? std::floor(pattern.level + slip)
                                             : pattern.level * (1 - 0.2 * random.fraction());
  }
  std::ranges::stable_sort(solution, std::greater(), &Pattern::level);

  std::optional<Packing> aside;
  for (const Pattern& pattern : solution) {
    if (aside && pattern.level < 0.65) break;
    for (int copy = 0; copy < pattern.level; ++copy) {
      std::size_t bin = pattern.bin;
      for (const Item& item : pattern.items) {
        if (!packing.can_place(item, bin)) continue;
        if (pattern.level < 1 && !aside && &item == &pattern.items.back()) {
          aside = packing;
          aside->forbid(item, bin);
        }
        bin = packing.place(item, bin);
      }
    }
  }
  return {std::move(packing), std::move(aside)};
}

}  // namespace eligo::search
