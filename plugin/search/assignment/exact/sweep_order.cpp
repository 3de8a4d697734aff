#include "plugin/search/assignment/exact/sweep_order.hpp"

#include <algorithm>
#include <climits>
#include <set>
#include <utility>

#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

std::optional<SweepOrder> sweep_order(const Packing& packing, Meter& meter) {
  const auto bins = packing.bins();
  std::vector<std::size_t> taken(bins.size());
  std::vector<std::size_t> machines_left(packing.item_count());
  for (const Bin& bin : bins) {
    for (const Item item : bin.allowed) machines_left[item] += bin.machines.size();
  }
  std::vector<bool> is_open(packing.item_count());
  const auto widening = [&](const Bin& bin) {
    meter.charge(3 * bin.allowed.size());
    int bits = 0;
    for (const Item item : bin.allowed) {
      bits += bit_length(packing.left(item)) * (int{machines_left[item] > 1} - int{is_open[item]});
    }
    return bits;
  };

  SweepOrder order;
  std::set<Item> open;
  for (int width = 0; width <= 64 && !meter.stopped();) {
    std::pair<int, std::size_t> best{INT_MAX, 0};
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
      if (taken[bin] < bins[bin].machines.size()) best = std::min(best, {widening(bins[bin]), bin});
    }
    const auto [bits, bin] = best;
    if (bits == INT_MAX) return order;
    order.width = std::max(order.width, width += bits);
    order.stages.push_back({bins[bin].machines[taken[bin]++], bin, {open.begin(), open.end()}, {}});
    for (const Item item : bins[bin].allowed) {
      is_open[item] = --machines_left[item] > 0;
      if (is_open[item]) {
        open.insert(item);
      } else {
        open.erase(item);
        order.stages.back().closed.push_back(item);
      }
    }
  }
  return std::nullopt;
}

}  // namespace eligo::search
