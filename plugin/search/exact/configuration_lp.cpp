#include "plugin/search/exact/configuration_lp.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/wide.hpp"
#include "plugin/search/tune.hpp"

namespace eligo::search {

namespace {

constexpr double prize_scale = top_prize / 2;
constexpr double in_use = 1e-4;

}  // namespace

ConfigurationLp::ConfigurationLp(Packing packing, std::span<const Hint> hints, Random& random,
                                 Meter& meter)
    : packing_(std::move(packing)),
      simplex_(lay_out_rows(random)),
      centre_(values_),
      pivots_left_(1000 + 200 * static_cast<Work>(item_rows_.size() + bin_rows_.size())) {
  add_hints(hints, meter);
  for (Item item = 0; item < packing_.item_count(); ++item) {
    if (packing_.left(item) == 0) continue;
    // Covering an item twice is allowed but earns nothing, which keeps its prize above zero.
    simplex_.add({{item_rows_[item]}, -1, -values_[item], Simplex::no_tag}, meter);
  }
}

// The objective is the size covered. Limits are loosened a little at random, against degeneracy.
std::vector<double> ConfigurationLp::lay_out_rows(Random& random) {
  std::vector<double> limits;
  const auto noise = [&random] { return 1e-7 * (1 + random.fraction()); };
  Ticks largest_room = 1;
  for (const Bin& bin : packing_.bins()) {
    bin_rows_.push_back(static_cast<Simplex::Row>(limits.size()));
    if (bin.allowed.empty()) continue;
    limits.push_back(static_cast<double>(bin.machines.size()) + noise());
    largest_room = std::max(largest_room, bin.room);
  }
  for (Item item = 0; item < packing_.item_count(); ++item) {
    item_rows_.push_back(static_cast<Simplex::Row>(limits.size()));
    values_.push_back(0);
    if (packing_.left(item) == 0) continue;
    limits.push_back(packing_.left(item) - noise());
    values_.back() = static_cast<double>(packing_.size(item)) / static_cast<double>(largest_room);
    full_cover_ += values_.back() * limits.back();
  }
  return limits;
}

Simplex::Column ConfigurationLp::column_of(std::size_t bin, const Items& items) const {
  Simplex::Column column{{}, 1, 0, static_cast<std::uint32_t>(patterns_.size())};
  column.rows.reserve(items.size() + 1);
  column.rows.push_back(bin_rows_[bin]);
  for (const Item item : items) {
    column.rows.push_back(item_rows_[item]);
    column.value += values_[item];
  }
  return column;
}

void ConfigurationLp::add(std::size_t bin, Items items, Meter& meter) {
  simplex_.add(column_of(bin, items), meter);
  patterns_.push_back({bin, std::move(items)});
}

void ConfigurationLp::add_hints(std::span<const Hint> hints, Meter& meter) {
  const auto bins = packing_.bins();
  const Buckets<std::size_t> open_bins_of(bins.size(), [&](auto put) {
    for (std::size_t bin = bins.size(); bin-- > 0;) {
      if (!bins[bin].allowed.empty()) put(bins[bin].family, bin);
    }
  });
  std::vector<std::pair<Simplex::Column, double>> point;
  std::vector<Pattern> others;
  for (const Hint& hint : hints) {
    for (const std::size_t bin : open_bins_of[hint.family]) {
      meter.charge(10);
      if (!std::ranges::includes(hint.load, bins[bin].placed)) continue;
      meter.charge(50 * hint.load.size());
      Items rest;
      std::ranges::set_difference(hint.load, bins[bin].placed, std::back_inserter(rest));
      Items items;
      Ticks room = bins[bin].room;
      for (const Item item : rest) {
        const bool is_spent = std::ranges::count(items, item) >= packing_.left(item);
        if (is_spent || packing_.size(item) > room || !packing_.can_place(item, bin)) continue;
        items.push_back(item);
        room -= packing_.size(item);
      }
      if (items.empty()) continue;
      if (hint.level > 0 && items.size() + TUNE(DROP, 9) >= rest.size()) {
        point.emplace_back(column_of(bin, items), hint.level);
        patterns_.push_back({bin, std::move(items)});
      } else if (items.size() == rest.size()) others.push_back({bin, std::move(items)});
    }
  }
  simplex_.start_from(std::move(point), meter);
  for (Pattern& pattern : others) add(pattern.bin, std::move(pattern.items), meter);
}

std::optional<ConfigurationLp::Verdict> ConfigurationLp::solve(Knapsack& knapsack, Meter& meter) {
  while (!meter.exhausted()) {
    if (simplex_.objective() >= full_cover_ - 1e-9 || pivots_left_ <= 0) return Verdict::not_refuted;
    if (simplex_.pivot(meter)) {
      --pivots_left_; ++g_pivots;
      continue;
    }
    simplex_.prune(TUNE(KEEP, 2) * (item_rows_.size() + bin_rows_.size()));
    const std::size_t known = patterns_.size();
    for (const double smoothing : {TUNE(SM, 0.8), TUNE(SM2, 0.4), 0.0}) {
      if (const auto verdict = price(smoothing, knapsack, meter)) return verdict;
      if (patterns_.size() > known) break;
    }
    if (patterns_.size() == known) return Verdict::not_refuted;
  }
  return std::nullopt;
}

// Prices between the duals and the best prizes so far, which damps their swings (Wentges, 1997).
std::optional<ConfigurationLp::Verdict> ConfigurationLp::price(double smoothing, Knapsack& knapsack,
                                                               Meter& meter) {
  ++g_rounds;
  std::vector<double> blend(values_.size());
  std::vector<Prize> prizes(values_.size());
  Wide demand = 0;
  for (Item item = 0; item < packing_.item_count(); ++item) {
    if (packing_.left(item) == 0) continue;
    const double dual = std::clamp(values_[item] - simplex_.dual(item_rows_[item]), 0.0, values_[item]);
    blend[item] = smoothing * centre_[item] + (1 - smoothing) * dual;
    prizes[item] = static_cast<Prize>(blend[item] * prize_scale);
    demand += Wide{prizes[item]} * packing_.left(item);
  }

  Wide supply = 0;
  for (std::size_t index = 0; index < packing_.bins().size(); ++index) {
    const Bin& bin = packing_.bins()[index];
    if (bin.allowed.empty()) continue;
    const double price = smoothing > 0 ? 0 : std::clamp(simplex_.dual(bin_rows_[index]), 0.0, 1.0);
    auto answer = knapsack.solve(packing_, bin, prizes, static_cast<Prize>(price * prize_scale),
                                 TUNE(WANT, 2) + TUNE(WANTM, 1) * bin.machines.size(), meter);
    supply += Wide{answer.ceiling} * bin.machines.size();
    for (Items& load : answer.loads) {
      if (simplex_.gain(column_of(index, load)) > Simplex::tolerance) add(index, std::move(load), meter);
    }
  }

  const double ratio = static_cast<double>(demand) / static_cast<double>(supply + 1);
  if (ratio > centre_ratio_) {
    centre_ratio_ = ratio;
    centre_ = std::move(blend);
  }
  if (demand > supply) return Verdict::refuted;
  return std::nullopt;
}

std::vector<Pattern> ConfigurationLp::solution() const {
  std::vector<Pattern> used;
  simplex_.for_each([&](std::uint32_t tag, double level) {
    if (level > in_use) used.push_back({patterns_[tag].bin, patterns_[tag].items, level});
  });
  return used;
}

std::vector<Hint> ConfigurationLp::hints() const {
  std::vector<Hint> hints;
  simplex_.for_each([&](std::uint32_t tag, double level) {
    if (TUNE(BASIC, 0) && level <= 0) return;
    const Pattern& pattern = patterns_[tag];
    const Bin& bin = packing_.bins()[pattern.bin];
    hints.push_back({bin.family, {}, level});
    std::ranges::merge(bin.placed, pattern.items, std::back_inserter(hints.back().load));
  });
  return hints;
}

}  // namespace eligo::search
