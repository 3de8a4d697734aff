// The most valuable loads of one bin: a bounded knapsack problem, in exact integers.
//
// Dynamic programming on sizes rounded down to a coarse grid gives upper bounds, which steer and
// prune a depth-first search on the true sizes. The grid is refined only while the search costs
// more than the table, so the effort does not depend on how finely time is measured.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

using Prize = std::int32_t;

/// No load may be worth more, so that the sum of two stays in range.
inline constexpr Prize top_prize = (1 << 30) - 1;

class Knapsack {
 public:
  struct Answer {
    Prize ceiling = 0;         ///< No load is worth more. At least the threshold.
    std::vector<Items> loads;  ///< Worth more than the threshold, the best first.
  };

  /// `prizes` has one for each item. Of the at most `wanted` loads, each is the best that was found
  /// for its longest item.
  Answer solve(const Packing& packing, const Bin& bin, std::span<const Prize> prizes,
               Prize threshold, std::size_t wanted, Meter& meter);

 private:
  /// 1, 2, 4... copies of an item, from which any number of them can be made.
  struct Piece {
    Item item;
    std::uint32_t copies;
    Ticks size;
    Prize prize;
  };

  void cut_pieces(const Packing& packing, const Bin& bin, std::span<const Prize> prizes);
  void fill_table(Ticks room, int grid_bits);
  Answer search(Ticks room, Prize threshold, std::size_t wanted);
  void follow_table(std::size_t leader, Ticks room);
  void extend(std::size_t first, Ticks room, Prize worth);
  [[nodiscard]] Items best_load() const;
  void coarsen_if_easy(bool was_easy);

  /// Of what the pieces from `first` on can add.
  [[nodiscard]] Prize bound(std::size_t first, Ticks room) const {
    return table_[first * width_ + static_cast<std::size_t>(room >> shift_)];
  }

  int grid_bits_ = 8;
  int shift_ = 0;
  int easy_streak_ = 0;
  std::size_t width_ = 0;
  std::vector<Piece> pieces_;
  std::vector<Prize> table_;

  Work steps_left_ = 0;
  Prize best_worth_ = 0;
  std::vector<std::size_t> path_;
  std::vector<std::size_t> best_path_;
};

}  // namespace eligo::search
