#include "plugin/search/assignment/local/subset_sums.hpp"

#include <array>
#include <bit>

namespace eligo::search {

namespace {

using Subset = SubsetSums::Subset;
using Bracket = SubsetSums::Bracket;

constexpr std::size_t few_numbers = 7;

/// Distances wrap around, so a sum on the wrong side of the goal is never the nearest.
class Nearest {
 public:
  explicit Nearest(Ticks goal) : goal_(goal) {}

  void offer(Ticks sum, std::uint32_t members) {
    const auto distance = static_cast<std::uint64_t>(goal_ - sum);
    below_members_ = distance < below_ ? members : below_members_;
    below_ = std::min(below_, distance);
    above_members_ = distance > above_ ? members : above_members_;
    above_ = std::max(above_, distance);
  }

  [[nodiscard]] bool is_exact() const { return below_ == 0; }

  [[nodiscard]] Bracket bracket() const {
    const auto subset = [this](std::uint64_t distance, std::uint32_t members) {
      return members == 0 ? Subset{} : Subset{goal_ - static_cast<Ticks>(distance), members};
    };
    return {subset(below_, below_members_), subset(above_, above_members_)};
  }

 private:
  Ticks goal_;
  std::uint64_t below_ = INT64_MAX;
  std::uint64_t above_ = INT64_MAX;
  std::uint32_t below_members_ = 0;
  std::uint32_t above_members_ = 0;
};

Bracket by_listing_all(std::span<const Ticks> numbers, Ticks goal) {
  Nearest nearest(goal);
  std::array<Ticks, 1U << few_numbers> sums;
  sums[0] = 0;
  for (std::uint32_t members = 1; members < 1U << numbers.size(); ++members) {
    sums[members] = sums[members & (members - 1)] + numbers[std::countr_zero(members)];
    nearest.offer(sums[members], members);
  }
  return nearest.bracket();
}

}  // namespace

Bracket SubsetSums::around(std::span<const Ticks> numbers, Ticks goal, Meter& meter) {
  if (numbers.size() <= few_numbers) {
    meter.charge(2 << numbers.size());
    return by_listing_all(numbers, goal);
  }
  const std::size_t half = numbers.size() / 2;
  list_ascending(numbers.first(half), 0, low_);
  list_ascending(numbers.subspan(half), half, high_);
  meter.charge(9 * (low_.size() + high_.size()));

  Nearest nearest(goal);
  for (std::size_t up = 0, down = high_.size(); up < low_.size() && down > 0;) {
    const Ticks sum = low_[up].sum + high_[down - 1].sum;
    if (const std::uint32_t members = low_[up].members | high_[down - 1].members; members != 0) {
      nearest.offer(sum, members);
    } else {  // the empty subset would hide those next to it
      if (up + 1 < low_.size()) nearest.offer(low_[up + 1].sum, low_[up + 1].members);
      if (down > 1) nearest.offer(high_[down - 2].sum, high_[down - 2].members);
    }
    if (nearest.is_exact()) break;
    up += sum <= goal ? 1 : 0;
    down -= sum <= goal ? 0 : 1;
  }
  return nearest.bracket();
}

// Each number doubles the list: it is merged with itself, shifted by the number.
void SubsetSums::list_ascending(std::span<const Ticks> numbers, std::size_t first_bit,
                                std::vector<Subset>& sums) {
  constexpr Subset end_mark{4 * max_ticks, 0};
  const std::size_t full_size = std::size_t{1} << numbers.size();
  sums.resize(full_size + 1);
  merged_.resize(full_size + 1);
  sums[0] = {};
  for (std::size_t i = 0, size = 1; i < numbers.size(); ++i, size *= 2) {
    const std::uint32_t bit = 1U << (first_bit + i);
    sums[size] = end_mark;
    for (std::size_t out = 0, with = 0; out < 2 * size; ++out) {
      const std::size_t without = out - with;
      const Ticks take = sums[with].sum + numbers[i] < sums[without].sum ? -1 : 0;
      const Subset& next = sums[without ^ ((without ^ with) & take)];  // no branch to mispredict
      merged_[out] = {next.sum + (numbers[i] & take),
                      next.members | (bit & static_cast<std::uint32_t>(take))};
      with -= take;
    }
    sums.swap(merged_);
  }
  sums.pop_back();
}

}  // namespace eligo::search
