#include "framework_stub/shop/number_index.hpp"

#include <algorithm>

namespace eligo::host {

NumberIndex::NumberIndex(std::vector<std::pair<double, Machine>> numbers)
    : sorted_(std::move(numbers)), last_neighbour_(sorted_.size()) {
  std::ranges::sort(sorted_);
  for (auto place = static_cast<std::uint32_t>(sorted_.size()); place-- > 0;) {
    // No machine comes twice, so steps of one cannot change direction.
    const Machine machine = sorted_[place].second;
    const bool goes_on = place + 1 < sorted_.size() && (sorted_[place + 1].second == machine + 1 ||
                                                        sorted_[place + 1].second + 1 == machine);
    last_neighbour_[place] = goes_on ? last_neighbour_[place + 1] : place;
  }
}

NumberIndex::Places NumberIndex::places(const Condition& condition) const {
  const auto equal =
      std::equal_range(sorted_.begin(), sorted_.end(), std::pair(condition.value, no_machine),
                       [](const auto& a, const auto& b) { return a.first < b.first; });
  const auto begin = static_cast<std::uint32_t>(equal.first - sorted_.begin());
  const auto end = static_cast<std::uint32_t>(equal.second - sorted_.begin());
  switch (condition.comparison) {
    case Comparison::less: return {0, begin};
    case Comparison::at_most: return {0, end};
    case Comparison::at_least: return {begin, all().second};
    case Comparison::greater: return {end, all().second};
    default: return {begin, end};
  }
}

void NumberIndex::append_runs(Places places, std::vector<Run>& runs) const {
  for (std::uint32_t place = places.first; place < places.second;) {
    const std::uint32_t last = std::min(last_neighbour_[place], places.second - 1);
    const auto [low, high] = std::minmax(sorted_[place].second, sorted_[last].second);
    runs.push_back({low, high + 1});
    place = last + 1;
  }
}

}  // namespace eligo::host
