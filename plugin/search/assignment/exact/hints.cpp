#include "plugin/search/assignment/exact/hints.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "plugin/eligibility/buckets.hpp"

namespace eligo::search {

namespace {

Items those_that_fit(const Items& items, const Packing& packing, std::size_t bin) {
  Items kept;
  Ticks room = packing.bins()[bin].room;
  for (const Item item : items) {
    const Ticks size = packing.bins()[bin].sizes[item];
    const bool is_spent = std::ssize(std::ranges::equal_range(kept, item)) >= packing.left(item);
    if (is_spent || size > room || !packing.can_place(item, bin)) continue;
    kept.push_back(item);
    room -= size;
  }
  return kept;
}

}  // namespace

Hints::Hints(const Packing& packing, const Assignment& machine_of) {
  std::map<Machine, Items> items_on;
  for (Item item = 0; item < packing.item_count(); ++item) {
    for (const Job job : packing.jobs(item)) items_on[machine_of[job]].push_back(item);
  }
  for (const Bin& bin : packing.bins()) {
    std::map<Items, double> levels;
    for (const Machine machine : bin.machines) levels[items_on[machine]] += 1;
    for (const auto& [items, level] : levels) loads_.push_back({bin.family, items, level});
  }
}

void Hints::remember(const Packing& packing, const Pattern& pattern) {
  const Bin& bin = packing.bins()[pattern.bin];
  Items items;
  std::ranges::merge(bin.placed, pattern.items, std::back_inserter(items));
  loads_.push_back({bin.family, std::move(items), pattern.level});
}

std::vector<Pattern> Hints::recall(const Packing& packing, Meter& meter) const {
  const auto bins = packing.bins();
  // Newest first: a machine that was split off has the first claim on the loads that suit it.
  const Buckets<std::size_t> open_bins_of(bins.size(), [&](auto put) {
    for (std::size_t bin = bins.size(); bin-- > 0;) {
      if (!bins[bin].allowed.empty()) put(bins[bin].family, bin);
    }
  });
  std::vector<Pattern> patterns;
  for (const Load& load : loads_) {
    for (const std::size_t bin : open_bins_of[load.family]) {
      meter.charge(10);
      if (!std::ranges::includes(load.items, bins[bin].placed)) continue;
      meter.charge(200 + 80 * load.items.size());
      Items rest;
      std::ranges::set_difference(load.items, bins[bin].placed, std::back_inserter(rest));
      Items items = those_that_fit(rest, packing, bin);
      if (!items.empty() && (load.level > 0 || items == rest)) {
        patterns.push_back({bin, std::move(items), load.level});
      }
    }
  }
  return patterns;
}

}  // namespace eligo::search
