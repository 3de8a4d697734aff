#include "plugin/search/exact/knapsack.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "plugin/search/exact/vectorised.hpp"
#include "plugin/search/tune.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t largest_table = std::size_t{1} << 22;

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
  meter.charge(100 + 5 * bin.allowed.size());
  while (true) {
    fill_table(bin.room);
    const std::size_t cells = pieces_.size() * width_;
    const auto allowance = static_cast<Work>(cells / 8 + 64 * pieces_.size());
    steps_left_ = allowance;
    Answer answer;
    const bool is_complete = search(bin.room, threshold, wanted, answer);
    meter.charge(static_cast<Work>(cells / 6 + 15 * pieces_.size()) + 3 * (allowance - steps_left_));
    if (is_complete || !answer.loads.empty() || shift_ == 0 || 2 * cells > largest_table) {
      return answer;
    }
    ++grid_bits_;
  }
}

void Knapsack::cut_pieces(const Packing& packing, const Bin& bin, std::span<const Prize> prizes) {
  pieces_.clear();
  for (const Item item : bin.allowed) {
    if (prizes[item] <= 0) continue;
    Ticks left = packing.left(item);
    if (left * packing.size(item) > bin.room) left = bin.room / packing.size(item);
    for (Ticks copies = 1; left > 0; left -= copies, copies = std::min(2 * copies, left)) {
      pieces_.push_back({item, static_cast<std::uint32_t>(copies), copies * packing.size(item),
                         static_cast<Prize>(copies * prizes[item])});
    }
  }
}

void Knapsack::fill_table(Ticks room) {
  const int bits = std::min<int>(grid_bits_, std::bit_width(largest_table / (pieces_.size() + 1)));
  shift_ = std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(room))) - bits);
  width_ = static_cast<std::size_t>(room >> shift_) + 1;
  table_.resize(std::max(table_.size(), (pieces_.size() + 1) * width_));
  std::fill_n(&table_[pieces_.size() * width_], width_, 0);
  for (std::size_t i = pieces_.size(); i-- > 0;) {
    add_piece(&table_[(i + 1) * width_], &table_[i * width_], width_,
              static_cast<std::size_t>(pieces_[i].size >> shift_), pieces_[i].prize);
  }
}

bool Knapsack::search(Ticks room, Prize threshold, std::size_t wanted, Answer& answer) {
  std::vector<std::pair<Prize, std::size_t>> leaders;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const Prize hope = pieces_[i].prize + bound(i + 1, room - pieces_[i].size);
    if (hope > threshold) leaders.emplace_back(hope, i);
  }
  std::ranges::sort(leaders, std::greater());

  answer.ceiling = threshold;
  std::vector<std::pair<Prize, Items>> found;
  for (const auto& [hope, leader] : leaders) {
    const bool has_enough = found.size() >= wanted;
    best_worth_ = has_enough ? answer.ceiling : threshold;
    if (hope <= best_worth_) break;
    path_.assign(1, leader);
    best_path_.clear();
    extend(leader + 1, room - pieces_[leader].size, pieces_[leader].prize);
    answer.ceiling = std::max(answer.ceiling, steps_left_ > 0 ? best_worth_ : hope);
    if (!best_path_.empty()) {
      Items& load = found.emplace_back(best_worth_, Items{}).second;
      for (const std::size_t i : best_path_) load.insert(load.end(), pieces_[i].copies, pieces_[i].item);
    }
    if (steps_left_ <= 0) break;  // the hopes that remain are no higher than this one
  }
  std::ranges::sort(found, std::greater());
  found.resize(std::min(found.size(), wanted));
  for (auto& entry : found) answer.loads.push_back(std::move(entry.second));
  return steps_left_ > 0;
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

}  // namespace eligo::search
