#include "plugin/search/assignment/exact/tree_search.hpp"

#include <algorithm>
#include <utility>

namespace eligo::search {

TreeSearch::TreeSearch(Packing root, std::shared_ptr<const Hints> hints, Style style,
                       std::uint64_t seed)
    : style_(style),
      random_(seed),
      chooser_(root.item_count()),
      root_{std::move(root), std::move(hints)},
      open_{root_} {}

TreeSearch::State TreeSearch::step(Meter& meter) {
  if (!lp_) {
    Node node = std::move(open_.back());
    open_.pop_back();
    chosen_ = node.chosen;
    if (!node.packing.simplify(meter)) return fail();
    if (node.packing.is_complete()) {
      assignment_ = node.packing.assignment();
      return State::packed;
    }
    lp_.emplace(std::move(node.packing), std::move(node.hints), random_);
  }
  const auto verdict = lp_->solve(knapsack_, meter);
  if (!verdict) return State::searching;

  const ConfigurationLp lp = *std::exchange(lp_, std::nullopt);
  if (!is_past_root_) root_.hints = lp.hints();
  if (*verdict == ConfigurationLp::Verdict::refuted) return fail();
  if (chosen_) chooser_.learn(*chosen_, false);
  expand({lp.packing(), lp.hints()}, lp.solution());
  is_past_root_ = true;
  return State::searching;
}

TreeSearch::State TreeSearch::fail() {
  if (chosen_) chooser_.learn(*chosen_, true);
  const bool is_exhaustive = style_ == Style::prove || !is_past_root_;
  if (open_.empty()) return is_exhaustive ? State::impossible : State::gave_up;
  if (++failures_ <= patience_) return State::searching;
  if (style_ == Style::dive) return State::gave_up;
  patience_ *= 3;
  open_ = {root_};
  return State::searching;
}

void TreeSearch::expand(Node node, std::vector<Pattern> solution) {
  if (style_ == Style::prove || solution.empty()) {
    const auto [item, bin] = chooser_.choose(node.packing, solution);
    open_.push_back({node.packing, node.hints, item});
    open_.back().packing.forbid(item, bin);
    open_.push_back({node.packing, node.hints, item});
    open_.back().packing.place(item, bin);
    if (solution.empty() || !std::ranges::all_of(solution, is_whole)) return;
  }
  auto [ahead, aside] = plunge(std::move(node.packing), std::move(solution), random_);
  if (aside) open_.push_back({std::move(*aside), node.hints});
  open_.push_back({std::move(ahead), node.hints});
}

}  // namespace eligo::search
