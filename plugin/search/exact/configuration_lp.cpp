#include "plugin/search/exact/configuration_lp.hpp"

#include <algorithm>
#include <utility>

#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

namespace {

/// No load's value is above 1, and no item's prize above its value.
Prize as_integer(double prize) { return static_cast<Prize>(prize * top_prize / 2); }

}  // namespace

ConfigurationLp::Layout::Layout(const Packing& packing, Random& random) {
  // Loosening each limit a little, at random, keeps the simplex method from stalling.
  const auto noise = [&random] { return 1e-7 * (1 + random.fraction()); };
  Ticks largest_room = 1;
  for (const Bin& bin : packing.bins()) {
    bin_rows.push_back(static_cast<Simplex::Row>(limits.size()));
    if (bin.allowed.empty()) continue;
    limits.push_back(static_cast<double>(bin.machines.size()) + noise());
    largest_room = std::max(largest_room, bin.room);
    open_machines += bin.machines.size();
  }
  for (Item item = 0; item < packing.item_count(); ++item) {
    item_rows.push_back(static_cast<Simplex::Row>(limits.size()));
    item_values.push_back(0);
    if (packing.left(item) == 0) continue;
    limits.push_back(packing.left(item) - noise());
    item_values.back() =
        static_cast<double>(packing.size(item)) / static_cast<double>(largest_room);
    full_cover += item_values.back() * limits.back();
  }
}

ConfigurationLp::ConfigurationLp(Packing packing, std::shared_ptr<const Hints> hints,
                                 Random& random)
    : packing_(std::move(packing)),
      hints_(std::move(hints)),
      layout_(packing_, random),
      steps_left_(1000 + 200 * static_cast<Work>(layout_.limits.size())),
      centre_(layout_.item_values) {
  for (Item item = 0; item < hints_->rates.size(); ++item) centre_[item] *= hints_->rates[item];
}

std::optional<ConfigurationLp::Verdict> ConfigurationLp::solve(Knapsack& knapsack, Meter& meter) {
  if (!simplex_) {
    if (refutes(centre_, knapsack, meter)) return Verdict::refuted;
    warm_start(meter);
  }
  while (!meter.exhausted()) {
    const bool is_covered = simplex_->objective() >= layout_.full_cover - 1e-6;
    if (is_covered || --steps_left_ < 0) return Verdict::not_refuted;
    if (simplex_->pivot(meter)) continue;
    if (const auto verdict = generate_columns(knapsack, meter)) return verdict;
  }
  return std::nullopt;
}

Simplex::Column ConfigurationLp::column_of(const Pattern& pattern) const {
  Simplex::Column column{.rows = {}, .tag = static_cast<std::uint32_t>(patterns_.size())};
  column.rows.reserve(pattern.items.size() + 1);
  column.rows.push_back(layout_.bin_rows[pattern.bin]);
  for (const Item item : pattern.items) {
    column.rows.push_back(layout_.item_rows[item]);
    column.value += layout_.item_values[item];
  }
  return column;
}

void ConfigurationLp::add(Pattern pattern, Meter& meter) {
  simplex_->add(column_of(pattern), meter);
  patterns_.push_back(std::move(pattern));
}

void ConfigurationLp::warm_start(Meter& meter) {
  std::vector<Pattern> spare;
  std::vector<std::pair<Simplex::Column, double>> point;
  for (Pattern& pattern : hints_->recall(packing_, meter)) {
    if (pattern.level > 0) point.emplace_back(column_of(pattern), pattern.level);
    (pattern.level > 0 ? patterns_ : spare).push_back(std::move(pattern));
  }
  simplex_.emplace(layout_.limits, point, meter);
  for (Pattern& pattern : spare) {
    if (!meter.stopped()) add(std::move(pattern), meter);
  }
  for (Item item = 0; item < packing_.item_count(); ++item) {
    if (packing_.left(item) == 0) continue;
    // Covering an item twice is allowed but earns nothing, which keeps its prize above zero.
    simplex_->add({{layout_.item_rows[item]}, -1, -layout_.item_values[item]}, meter);
  }
}

std::optional<ConfigurationLp::Verdict> ConfigurationLp::generate_columns(Knapsack& knapsack,
                                                                          Meter& meter) {
  simplex_->prune(2 * layout_.limits.size());
  const std::size_t known = patterns_.size();
  if (refutes(smoothed_prizes(), knapsack, meter)) return Verdict::refuted;
  const std::size_t fresh = patterns_.size() - known;
  if (fresh == 0 && smoothing_ == 0) return Verdict::not_refuted;
  // Smoothed prizes miss columns that the duals want. When they miss too many, smooth less.
  const double change = 2 * fresh > layout_.open_machines ? 1 / 1.5 : 2;
  smoothing_ = std::clamp(1 - (1 - smoothing_) * change, 0.0, most_smoothing);
  return std::nullopt;
}

// Between the duals and the best prizes so far, which damps their swings (Wentges, 1997).
std::vector<double> ConfigurationLp::smoothed_prizes() const {
  std::vector<double> prizes(packing_.item_count());
  for (Item item = 0; item < packing_.item_count(); ++item) {
    if (packing_.left(item) == 0) continue;
    const double value = layout_.item_values[item];
    const double dual =
        std::min(value, std::max(0.0, value - simplex_->dual(layout_.item_rows[item])));
    prizes[item] = smoothing_ * centre_[item] + (1 - smoothing_) * dual;
  }
  return prizes;
}

// The loads that turn up on the way become columns, if they would improve the program.
bool ConfigurationLp::refutes(std::vector<double> real_prizes, Knapsack& knapsack, Meter& meter) {
  std::vector<Prize> prizes(real_prizes.size());
  Wide demand = 0;
  for (Item item = 0; item < packing_.item_count(); ++item) {
    prizes[item] = as_integer(real_prizes[item]);
    demand += Wide{prizes[item]} * packing_.left(item);
  }

  Wide supply = 0;
  for (std::size_t index = 0; index < packing_.bins().size(); ++index) {
    const Bin& bin = packing_.bins()[index];
    if (bin.allowed.empty()) continue;
    if (meter.stopped()) return false;
    const double price = smoothing_ > 0 ? 0 : simplex_->dual(layout_.bin_rows[index]);
    const Prize threshold = as_integer(std::min(1.0, std::max(0.0, price)));
    const std::size_t wanted = simplex_ ? 2 + 3 * bin.machines.size() / 2 : 0;
    auto [ceiling, loads] = knapsack.solve(packing_, bin, prizes, threshold, wanted, meter);
    supply += Wide{ceiling} * bin.machines.size();
    for (Items& load : loads) {
      Pattern pattern{index, std::move(load)};
      if (simplex_->gain(column_of(pattern)) > Simplex::tolerance) add(std::move(pattern), meter);
    }
  }

  const double ratio = static_cast<double>(demand) / static_cast<double>(supply + 1);
  if (ratio > centre_ratio_) {
    centre_ratio_ = ratio;
    centre_ = std::move(real_prizes);
  }
  return demand > supply;
}

std::vector<Pattern> ConfigurationLp::solution() const {
  std::vector<Pattern> used;
  simplex_->for_each([&](std::uint32_t tag, double level) {
    if (level > 1e-3) used.push_back({patterns_[tag].bin, patterns_[tag].items, level});
  });
  return used;
}

std::shared_ptr<const Hints> ConfigurationLp::hints() const {
  if (!simplex_) return hints_;
  auto hints = std::make_shared<Hints>();
  simplex_->for_each([&](std::uint32_t tag, double level) {
    hints->remember(packing_, {patterns_[tag].bin, patterns_[tag].items, level});
  });
  for (Item item = 0; item < packing_.item_count(); ++item) {
    hints->rates.push_back(packing_.left(item) > 0 ? centre_[item] / layout_.item_values[item] : 1);
  }
  return hints;
}

}  // namespace eligo::search
