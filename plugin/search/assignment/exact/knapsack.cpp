#include "plugin/search/assignment/exact/knapsack.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/exact/vectorised.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t largest_table = std::size_t{1} << 21;
constexpr int coarsest_grid = 6;

ELIGO_VECTORISED void add_piece(const Prize* __restrict without, Prize* __restrict with,
                                std::size_t width, std::size_t size, Prize prize) {
  std::copy_n(without, size, with);
  for (std::size_t room = size; room < width; ++room) {
    with[room] = std::max(without[room], std::min(without[room - size] + prize, top_prize));
  }
}

}  // namespace

Knapsack::Answer Knapsack::solve(const Packing& packing, const Bin& bin,
                                 std::span<const Prize> prizes, Prize threshold, std::size_t wanted,
                                 Meter& meter) {
  cut_pieces(packing, bin, prizes);
  meter.charge(300 + 8 * bin.allowed.size());
  const int finest_grid =
      std::min(bit_length(bin.room), bit_length(largest_table / (pieces_.size() + 1)));
  for (;; ++grid_bits_) {
    fill_table(bin.room, std::min(grid_bits_, finest_grid));
    const std::size_t cells = pieces_.size() * width_;
    const auto allowance = static_cast<Work>(
        cells / 32 + pieces_.size() * (64 + 3 * std::min(wanted, pieces_.size())));
    steps_left_ = allowance;
    Answer answer = search(bin.room, threshold, wanted);
    meter.charge(cells / 5 + 30 * pieces_.size() + 200 * answer.loads.size());
    meter.charge(10 * (allowance - steps_left_));
    // A caller that wants no loads is only looking for a cheap refutation.
    const bool has_enough = wanted == 0 || 2 * answer.loads.size() > wanted;
    if (steps_left_ > 0 || has_enough || grid_bits_ >= finest_grid) {
      coarsen_if_easy(4 * steps_left_ > 3 * allowance);
      return answer;
    }
  }
}

void Knapsack::coarsen_if_easy(bool was_easy) {
  easy_streak_ = was_easy ? easy_streak_ + 1 : 0;
  if (easy_streak_ < 8) return;
  easy_streak_ = 0;
  grid_bits_ = std::max(grid_bits_ - 1, coarsest_grid);
}

void Knapsack::cut_pieces(const Packing& packing, const Bin& bin, std::span<const Prize> prizes) {
  pieces_.clear();
  for (const Item item : bin.allowed) {
    if (prizes[item] <= 0) continue;
    Ticks left = packing.left(item);
    if (left * bin.sizes[item] > bin.room) left = bin.room / bin.sizes[item];
    for (Ticks copies = 1; left > 0; left -= copies, copies = std::min(2 * copies, left)) {
      pieces_.push_back({item, static_cast<std::uint32_t>(copies), copies * bin.sizes[item],
                         static_cast<Prize>(copies * prizes[item])});
    }
  }
}

void Knapsack::fill_table(Ticks room, int grid_bits) {
  shift_ = bit_length(room) - grid_bits;
  width_ = static_cast<std::size_t>(room >> shift_) + 1;
  table_.resize(std::max(table_.size(), (pieces_.size() + 1) * width_));
  std::fill_n(&table_[pieces_.size() * width_], width_, 0);
  for (std::size_t i = pieces_.size(); i-- > 0;) {
    add_piece(&table_[(i + 1) * width_], &table_[i * width_], width_,
              static_cast<std::size_t>(pieces_[i].size >> shift_), pieces_[i].prize);
  }
}

Knapsack::Answer Knapsack::search(Ticks room, Prize threshold, std::size_t wanted) {
  std::vector<std::pair<Prize, std::size_t>> leaders;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const Prize hope = pieces_[i].prize + bound(i + 1, room - pieces_[i].size);
    if (hope > threshold) leaders.emplace_back(hope, i);
  }
  std::ranges::sort(leaders, std::greater());

  Answer answer{.ceiling = threshold, .loads = {}};
  std::vector<std::pair<Prize, Items>> found;
  for (const auto& [hope, leader] : leaders) {
    best_worth_ = found.size() < wanted ? threshold : answer.ceiling;
    if (hope <= best_worth_ || steps_left_ <= 0) break;
    best_path_.clear();
    follow_table(leader, room);
    path_.assign(1, leader);
    extend(leader + 1, room - pieces_[leader].size, pieces_[leader].prize);
    // A search cut short leaves its hope standing, which also covers the leaders after it.
    answer.ceiling = std::max(answer.ceiling, steps_left_ > 0 ? best_worth_ : hope);
    if (!best_path_.empty()) found.emplace_back(best_worth_, best_load());
  }
  std::ranges::sort(found, std::greater());
  found.resize(std::min(found.size(), wanted));
  for (auto& entry : found) answer.loads.push_back(std::move(entry.second));
  return answer;
}

// A first load for the search to beat. On an exact grid it is the best.
void Knapsack::follow_table(std::size_t leader, Ticks room) {
  path_.clear();
  Prize worth = 0;
  for (std::size_t i = leader; bound(i, room) > 0; ++i) {
    const Piece& piece = pieces_[i];
    if (piece.size > room) continue;
    if (i > leader && piece.prize + bound(i + 1, room - piece.size) < bound(i + 1, room)) continue;
    path_.push_back(i);
    room -= piece.size;
    worth += piece.prize;
  }
  if (worth <= best_worth_) return;
  best_worth_ = worth;
  best_path_ = path_;
}

void Knapsack::extend(std::size_t first, Ticks room, Prize worth) {
  if (worth > best_worth_) {
    best_worth_ = worth;
    best_path_ = path_;
  }
  for (std::size_t i = first; worth + bound(i, room) > best_worth_ && --steps_left_ > 0; ++i) {
    const Piece& piece = pieces_[i];
    if (piece.size > room || worth + piece.prize + bound(i + 1, room - piece.size) <= best_worth_) {
      continue;
    }
    path_.push_back(i);
    extend(i + 1, room - piece.size, worth + piece.prize);
    path_.pop_back();
  }
}

Items Knapsack::best_load() const {
  Items load;
  for (const std::size_t i : best_path_)
    load.insert(load.end(), pieces_[i].copies, pieces_[i].item);
  return load;
}

}  // namespace eligo::search
