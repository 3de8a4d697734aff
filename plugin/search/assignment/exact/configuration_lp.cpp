#include "plugin/search/assignment/exact/configuration_lp.hpp"

#include <algorithm>
#include <utility>

namespace eligo::search {

namespace {

/// No load's value is above 1, and no item's prize above its value.
Prize as_integer(double prize) { return static_cast<Prize>(prize * top_prize / 2); }

}  // namespace

ConfigurationLp::Layout::Layout(const Packing& packing, Random& random) {
  // Loosening each limit a little, at random, keeps the simplex method from stalling.
  const auto noise = [&random] { return 1e-7 * (1 + random.fraction()); };
  Wide largest_room = 1;
  for (const Bin& bin : packing.bins()) {
    bin_rows.push_back(static_cast<Simplex::Row>(limits.size()));
    if (bin.allowed.empty()) continue;
    limits.push_back(static_cast<double>(bin.machines.size()) + noise());
    largest_room = std::max(largest_room, bin.cost(bin.room));
    open_machines += bin.machines.size();
  }
  for (Item item = 0; item < packing.item_count(); ++item) {
    item_rows.push_back(static_cast<Simplex::Row>(limits.size()));
    item_values.push_back(0);
    if (packing.left(item) == 0) continue;
    limits.push_back(packing.left(item) - noise());
    item_values.back() =
        static_cast<double>(packing.worth(item)) / static_cast<double>(largest_room);
    full_cover += item_values.back() * limits.back();
  }
}

ConfigurationLp::ConfigurationLp(Packing packing, std::shared_ptr<const Hints> hints,
                                 Random& random)
    : packing_(std::move(packing)),
      hints_(std::move(hints)),
      layout_(packing_, random),
      centre_(layout_.item_values) {
  for (Item item = 0; item < hints_->rates.size(); ++item) centre_[item] *= hints_->rates[item];
  move_deadline(0);
}

void ConfigurationLp::move_deadline(Ticks by) {
  packing_.move_deadline(by);
  steps_left_ = 1000 + 200 * static_cast<Work>(layout_.limits.size());
  centre_ratio_ = 0;
  smoothing_ = most_smoothing;
  begin_pricing(centre_, true);
}

std::optional<ConfigurationLp::Verdict> ConfigurationLp::solve(Knapsack& knapsack, Meter& meter) {
  while (!meter.exhausted()) {
    if (pricing_ && pricing_->next_bin < packing_.bins().size()) {
      price_next_bin(knapsack, meter);
    } else if (pricing_) {
      if (const auto verdict = end_pricing(meter)) return verdict;
    } else if (simplex_->objective() >= layout_.full_cover - 1e-6 || --steps_left_ < 0) {
      return Verdict::not_refuted;
    } else if (!simplex_->pivot(meter)) {
      simplex_->prune(2 * layout_.limits.size());
      begin_pricing(smoothed_prizes(), false);
    }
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

void ConfigurationLp::begin_pricing(std::vector<double> real_prizes, bool is_of_centre) {
  pricing_ = Pricing{std::move(real_prizes), {}, is_of_centre};
  pricing_->prizes.reserve(packing_.item_count());
  for (Item item = 0; item < packing_.item_count(); ++item) {
    pricing_->prizes.push_back(as_integer(pricing_->real_prizes[item]));
    pricing_->demand += Wide{pricing_->prizes.back()} * packing_.left(item);
  }
}

// The loads that turn up on the way become columns, if they would improve the program.
void ConfigurationLp::price_next_bin(Knapsack& knapsack, Meter& meter) {
  const std::size_t index = pricing_->next_bin++;
  const Bin& bin = packing_.bins()[index];
  if (bin.allowed.empty() || bin.room <= 0) return;
  const double price = smoothing_ > 0 ? 0 : simplex_->dual(layout_.bin_rows[index]);
  const Prize threshold = as_integer(std::min(1.0, std::max(0.0, price)));
  const std::size_t wanted = simplex_ ? 2 + 3 * bin.machines.size() / 2 : 0;
  auto [ceiling, loads] = knapsack.solve(packing_, bin, pricing_->prizes, threshold, wanted, meter);
  pricing_->supply += Wide{ceiling} * bin.machines.size();
  for (Items& load : loads) {
    Pattern pattern{index, std::move(load)};
    if (simplex_->gain(column_of(pattern)) <= Simplex::tolerance) continue;
    add(std::move(pattern), meter);
    ++pricing_->fresh_columns;
  }
}

std::optional<ConfigurationLp::Verdict> ConfigurationLp::end_pricing(Meter& meter) {
  Pricing done = *std::exchange(pricing_, std::nullopt);
  const double ratio = static_cast<double>(done.demand) / static_cast<double>(done.supply + 1);
  if (ratio > centre_ratio_) {
    centre_ratio_ = ratio;
    centre_ = std::move(done.real_prizes);
  }
  if (done.demand > done.supply) return Verdict::refuted;
  if (!simplex_) warm_start(meter);
  if (done.is_of_centre) return std::nullopt;
  if (done.fresh_columns == 0 && smoothing_ == 0) return Verdict::not_refuted;
  // Smoothed prizes miss columns that the duals want. When they miss too many, smooth less.
  const double change = 2 * done.fresh_columns > layout_.open_machines ? 1 / 1.5 : 2;
  smoothing_ = std::clamp(1 - (1 - smoothing_) * change, 0.0, most_smoothing);
  return std::nullopt;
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
    hints->rates.push_back(layout_.item_values[item] > 0 ? centre_[item] / layout_.item_values[item]
                                                         : 1);
  }
  return hints;
}

}  // namespace eligo::search
