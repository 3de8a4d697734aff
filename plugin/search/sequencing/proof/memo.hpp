// The states that a complete search has been through, so that it can skip those that are no better.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include <boost/container_hash/hash.hpp>

#include "plugin/eligibility/goals.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search::sequencing::proof {

/// All states of one search have the same sizes.
struct State {
  std::vector<std::int64_t> key;  ///< Only states with equal keys compare.
  std::vector<Ticks> times;       ///< Each as it is.
  std::vector<Ticks> lifted;      ///< Each as late as it could be with no loss.
  std::vector<Cost> costs;        ///< Compared in order.
};

class Memo {
 public:
  /// Whether an earlier state was as good. If not, this one is kept while there is room.
  bool has_seen(const State& state, Meter& meter) {
    const std::size_t width = state.key.size() + state.times.size();
    if (heads_.empty()) heads_.resize(buckets, none);
    std::uint32_t& head = heads_[boost::hash_range(state.key.begin(), state.key.end()) % buckets];
    std::uint32_t* link = &head;
    for (int looks = 0; *link != none && looks < most_looks; ++looks, link = &next_[*link]) {
      meter.charge(8);
      const std::uint32_t entry = *link;
      const std::int64_t* const words = &words_[entry * width];
      const Cost* const costs = costs_.data() + entry * state.costs.size();
      if (!std::equal(state.key.begin(), state.key.end(), words) ||
          !std::equal(state.lifted.begin(), state.lifted.end(), words + state.key.size(),
                      std::greater_equal{}) ||
          std::lexicographical_compare(state.costs.begin(), state.costs.end(), costs,
                                       costs + state.costs.size())) {
        continue;
      }
      // A state that has served once is likely to serve again, so it goes first.
      *link = next_[entry];
      next_[entry] = head;
      head = entry;
      return true;
    }
    if (words_.size() + 2 * costs_.size() > most_words) return false;
    next_.push_back(head);
    head = static_cast<std::uint32_t>(next_.size() - 1);
    words_.insert(words_.end(), state.key.begin(), state.key.end());
    words_.insert(words_.end(), state.times.begin(), state.times.end());
    costs_.insert(costs_.end(), state.costs.begin(), state.costs.end());
    return false;
  }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;
  static constexpr std::size_t buckets = 65'521;
  static constexpr std::size_t most_words = 4'000'000;
  static constexpr int most_looks = 128;

  std::vector<std::uint32_t> heads_, next_;
  std::vector<std::int64_t> words_;
  std::vector<Cost> costs_;
};

}  // namespace eligo::search::sequencing::proof
