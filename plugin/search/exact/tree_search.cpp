#include "plugin/search/exact/tree_search.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "plugin/search/tune.hpp"

namespace eligo::search {

TreeSearch::TreeSearch(Packing root, std::vector<Hint> hints, Style style, std::uint64_t seed)
    : style_(style), random_(seed),
      root_hints_(std::make_shared<const std::vector<Hint>>(std::move(hints))), activity_(root.item_count(), 1) {
  open_.push_back({std::move(root), root_hints_});
}

TreeSearch::State TreeSearch::step(Meter& meter) {
  if (!lp_) {
    if (open_.empty()) return style_ == Style::prove || nodes_ <= 1 ? State::impossible : State::gave_up;
    Node node = std::move(open_.back());
    open_.pop_back();
    if (!node.packing.simplify(meter)) return State::searching;
    if (node.packing.is_complete()) {
      assignment_ = node.packing.assignment();
      return State::packed;
    }
    lp_.emplace(std::move(node.packing), *node.hints, random_, meter);
  }
  const auto verdict = lp_->solve(knapsack_, meter);
  if (!verdict) return State::searching;
  const bool refuted = *verdict == ConfigurationLp::Verdict::refuted;
  ++nodes_;
  failures_ += refuted;
  if (nodes_ == 1 || !refuted) {
    const auto hints = std::make_shared<const std::vector<Hint>>(lp_->hints());
    if (nodes_ == 1) root_hints_ = hints;
    if (!refuted) {
    if (style_ == Style::prove) branch({lp_->packing(), hints}, lp_->solution());
    else dive({lp_->packing(), hints}, lp_->solution());
    }
  }
  lp_.reset();
  return State::searching;
}

void TreeSearch::branch(Node node, const std::vector<Pattern>& solution) {
  const Packing& packing = node.packing;
  std::map<std::pair<Item, std::size_t>, double> share;
  for (const Pattern& pattern : solution) {
    for (std::size_t i = 0; i < pattern.items.size(); ++i) {
      if (i == 0 || pattern.items[i] != pattern.items[i - 1]) share[{pattern.items[i], pattern.bin}] += pattern.level;
    }
  }
  double best = -1; std::pair<Item, std::size_t> choice; double level = 1;
  for (std::size_t b = 0; b < packing.bins().size(); ++b) if (!packing.bins()[b].allowed.empty()) choice = {packing.bins()[b].allowed[0], b};
  for (const auto& [key, f] : share) {
    const double score = std::max(1e-6, std::min(f, (1 - f)*TUNE(UP,1))) * std::pow(packing.size(key.first), TUNE(SZ, 2)) / std::pow(packing.bins()[key.second].allowed.size(), TUNE(AL, 0));
    if (score > best) { best = score; choice = key; level = f; }
  }
  Node with = node;
  with.packing.place(choice.first, choice.second);
  node.packing.forbid(choice.first, choice.second);
  open_.push_back(std::move(node));
  open_.push_back(std::move(with));
}

void TreeSearch::dive(Node node, std::vector<Pattern> solution) {
  if (solution.empty()) return branch(std::move(node), solution);
  Packing& packing = node.packing;
  const auto score = [&](const Pattern& p) { return p.level * (p.level > 0.999 ? 1e30 : std::pow(packing.size(p.items[0]), TUNE(DSZ, 0))); };
  std::ranges::sort(solution, std::greater(), score);
  bool first = true;
  for (const Pattern& pattern : solution) {
    const bool whole = pattern.level > 0.999;
    if (!first && pattern.level < TUNE(FIX, 0.999)) break;
    for (int copies = std::max(1, static_cast<int>(pattern.level + 0.001)); copies > 0; --copies) {
    std::size_t bin = pattern.bin;
    for (std::size_t i = 0; i < pattern.items.size(); ++i) {
      if (!packing.can_place(pattern.items[i], bin)) continue;
      if (!whole && first && i + 1 == pattern.items.size()) {
        open_.push_back(node);
        open_.back().packing.forbid(pattern.items[i], bin);
      }
      bin = packing.place(pattern.items[i], bin);
    }
    }
    if (!whole) first = false;
  }
  open_.push_back(std::move(node));
}

}  // namespace eligo::search
