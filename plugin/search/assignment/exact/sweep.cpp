#include "plugin/search/assignment/exact/sweep.hpp"

#include <algorithm>

#include "plugin/search/random.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t fewest_visits = 1 << 8;
constexpr std::size_t most_visits = 1 << 18;

}  // namespace

Findings Sweep::advance(const Record& record, Meter& meter) {
  if (!packing_) {
    prepare(meter);
    return {};
  }
  if (deadline_ != record.makespan - 1) {
    restart(record.makespan - 1);
    is_advancing_ = enter_stage(0, meter);
  }
  while (!meter.exhausted()) {
    meter.charge(12);
    if (is_advancing_) {
      if (depth_ == slots_.size()) return {assignment()};
      const Slot& slot = slots_[depth_];
      const Ticks size = slot.size;
      std::uint32_t copies = left_[slot.item];
      if (copies * size > slot.room) {
        copies = size > slot.room ? 0 : static_cast<std::uint32_t>(slot.room / size);
      }
      is_advancing_ = take(copies, meter);
    } else if (depth_ == 0) {
      return {.bound = deadline_ + 1};
    } else {
      const Slot& slot = slots_[--depth_];
      left_[slot.item] += slot.copies;
      is_advancing_ = slot.copies > 0 && take(slot.copies - 1, meter);
    }
  }
  return {};
}

void Sweep::prepare(Meter& meter) {
  constexpr std::size_t most_kinds = 2000;
  packing_ = Packing::of(problem_, most_kinds, meter);
  auto order = packing_ ? sweep_order(*packing_, meter) : std::nullopt;
  if (!order) {
    share_ = 0;
    return;
  }
  order_ = std::move(*order);
  std::erase_if(order_.stages,
                [this](const auto& stage) { return packing_->bins()[stage.bin].allowed.empty(); });
  for (std::uint32_t stage = 0; stage < order_.stages.size(); ++stage) {
    first_slots_.push_back(slots_.size());
    const Items& closed = order_.stages[stage].closed;
    for (const Item item : closed) slots_.push_back({item, stage, true});
    for (const Item item : packing_->bins()[order_.stages[stage].bin].allowed) {
      if (!std::ranges::binary_search(closed, item)) slots_.push_back({item, stage, false});
    }
  }
  first_slots_.push_back(slots_.size());
  spare_.resize(first_slots_.size());
  visits_.resize(fewest_visits);
  constexpr int easy_width = 32;
  share_ = std::max(0.05, 1 - std::max(0, order_.width - easy_width) / 16.0);
}

void Sweep::restart(Ticks deadline) {
  deadline_ = deadline;
  stamp_ += order_.stages.size();
  depth_ = 0;
  left_.clear();
  spare_[0] = 0;
  for (Item item = 0; item < packing_->item_count(); ++item) {
    left_.push_back(packing_->left(item));
    spare_[0] -= packing_->worth(item) * left_.back();
  }
  rooms_.clear();
  for (std::uint32_t stage = 0; stage < order_.stages.size(); ++stage) {
    const Ticks room = problem_.open().room(order_.stages[stage].machine, deadline);
    spare_[0] += bin_of(stage).cost(rooms_.emplace_back(std::max<Ticks>(0, room)));
    // A machine that is not free yet cannot take even an item of no size.
    for (std::size_t i = first_slots_[stage]; i < first_slots_[stage + 1]; ++i) {
      slots_[i].size = std::max<Ticks>(bin_of(stage).sizes[slots_[i].item], room < 0 ? 1 : 0);
    }
  }
}

bool Sweep::enter_stage(std::uint32_t stage, Meter& meter) {
  if (stage == order_.stages.size()) return true;
  meter.charge(20 + 2 * order_.stages[stage].open.size());
  if (spare_[stage] < 0 || !is_first_visit(stage)) return false;
  Ticks rest = 0;
  for (std::size_t i = first_slots_[stage + 1]; i-- > first_slots_[stage];) {
    slots_[i].rest = rest;
    rest += left_[slots_[i].item] * slots_[i].size;
    meter.charge(2);
  }
  Slot& first = slots_[first_slots_[stage]];
  first.room = rooms_[stage];
  first.most_waste =
      static_cast<Ticks>(std::min<Wide>(spare_[stage] / bin_of(stage).price, first.room));
  return true;
}

// Success ends the search, so a leftover that was seen before has failed.
bool Sweep::is_first_visit(std::uint32_t stage) {
  std::uint64_t leftover = 0;
  for (const Item item : order_.stages[stage].open) {
    leftover = leftover << bit_length(packing_->left(item)) | left_[item];
  }
  // Most sweeps are over sooner than a full table could be cleared.
  if (visits_.size() < most_visits && stored_ > visits_.size() / 2) {
    visits_.assign(4 * visits_.size(), {});
    stored_ = 0;
  }
  Visit& visit = visits_[(Random(leftover).next() + stage) & (visits_.size() - 1)];
  if (visit.leftover == leftover && visit.stamp == stamp_ + stage) return false;
  visit = {leftover, stamp_ + stage};
  ++stored_;
  return true;
}

// Decides the slot at the present depth and steps past it, unless neither this many copies nor
// fewer can do. Tells whether the search can go on from there.
bool Sweep::take(std::uint32_t copies, Meter& meter) {
  Slot& slot = slots_[depth_];
  const Ticks size = slot.size;
  const Ticks room = slot.room - copies * size;
  const bool leaves_some = copies < left_[slot.item];
  const Ticks most_waste = leaves_some ? std::min(slot.most_waste, size - 1) : slot.most_waste;
  if ((leaves_some && slot.takes_all) || room - slot.rest > most_waste) return false;
  slot.copies = copies;
  left_[slot.item] -= copies;
  if (++depth_ < first_slots_[slot.stage + 1]) {
    slots_[depth_].room = room;
    slots_[depth_].most_waste = most_waste;
    return true;
  }
  spare_[slot.stage + 1] =
      spare_[slot.stage] - (packing_->has_equal_sizes() ? room : waste(slot.stage, meter));
  return enter_stage(slot.stage + 1, meter);
}

// What a filled machine's room costs, beyond the worth of its items.
Wide Sweep::waste(std::uint32_t stage, Meter& meter) const {
  Wide waste = bin_of(stage).cost(rooms_[stage]);
  for (std::size_t i = first_slots_[stage]; i < first_slots_[stage + 1]; ++i) {
    waste -= packing_->worth(slots_[i].item) * slots_[i].copies;
    meter.charge(2);
  }
  return waste;
}

const Bin& Sweep::bin_of(std::uint32_t stage) const {
  return packing_->bins()[order_.stages[stage].bin];
}

Assignment Sweep::assignment() const {
  Assignment machine_of(problem_.job_count());
  std::vector<std::size_t> used(packing_->item_count());
  for (const Slot& slot : slots_) {
    for (const Job job : packing_->jobs(slot.item).subspan(used[slot.item], slot.copies)) {
      machine_of[job] = order_.stages[slot.stage].machine;
    }
    used[slot.item] += slot.copies;
  }
  return machine_of;
}

}  // namespace eligo::search
