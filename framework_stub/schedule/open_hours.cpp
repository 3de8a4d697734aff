#include "framework_stub/schedule/open_hours.hpp"

#include <algorithm>
#include <cmath>

namespace eligo::host {

namespace {

/// No valid time is near it, and twice it still fits into Ticks.
constexpr Ticks far_time = 4 * max_ticks;

/// The first tick that passes a test which, once passed, stays passed.
Ticks first_tick(const auto& passes) {
  Ticks low = -far_time;
  for (Ticks high = far_time; low < high;) {
    const Ticks middle = low + (high - low) / 2;
    passes(middle) ? high = middle : low = middle + 1;
  }
  return low;
}

}  // namespace

OpenHours::OpenHours(Shared below, Ticks period, bool opens, Spans spans)
    : below_(std::move(below)), period_(period), opens_(opens) {
  std::ranges::sort(spans);
  for (auto [begin, end] : spans) {
    if (!pieces_.empty()) begin = std::max(begin, pieces_.back().end);
    if (begin >= end) continue;
    const Ticks at_begin = reading_in_layer(begin);
    const Ticks at_end = opens ? at_begin + (end - begin) : at_begin;
    pieces_.push_back({begin, end, at_begin, at_end - reading_below(end)});
  }
}

OpenHours::Shared OpenHours::always() { return repeating(max_ticks, {{0, max_ticks}}); }

OpenHours::Shared OpenHours::repeating(Ticks period, Spans open) {
  return std::make_shared<OpenHours>(OpenHours(nullptr, period, true, std::move(open)));
}

OpenHours::Shared OpenHours::opening(Shared below, Spans spans) {
  if (spans.empty()) return below;
  return std::make_shared<OpenHours>(OpenHours(std::move(below), 0, true, std::move(spans)));
}

OpenHours::Shared OpenHours::closing(Shared below, Spans spans) {
  if (spans.empty()) return below;
  return std::make_shared<OpenHours>(OpenHours(std::move(below), 0, false, std::move(spans)));
}

PlanTime OpenHours::after(PlanTime begin, Ticks work) const {
  if (work == 0) return begin;
  const PlanTime target = exact_reading(begin) + work;
  const Ticks tick = first_tick([&](Ticks time) { return reading(time) >= target; });
  return tick - (reading(tick) - target);
}

PlanTime OpenHours::before(PlanTime end, Ticks work) const {
  if (work == 0) return end;
  const PlanTime target = exact_reading(end) - work;
  const Ticks tick = first_tick([&](Ticks time) { return reading(time) > target; });
  return tick - (reading(tick) - target);
}

Ticks OpenHours::reading(Ticks time) const {
  const Ticks within = std::clamp<Ticks>(time, 0, max_ticks);
  const Ticks outside = time - within;
  if (period_ == 0) return outside + reading_in_layer(within);
  return outside + within / period_ * reading_in_layer(period_) +
         reading_in_layer(within % period_);
}

Ticks OpenHours::reading_in_layer(Ticks time) const {
  const auto next = std::ranges::upper_bound(pieces_, time, {}, &Piece::begin);
  if (next == pieces_.begin()) return reading_below(time);
  const Piece& piece = next[-1];
  if (time >= piece.end) return reading_below(time) + piece.lead_after;
  return opens_ ? piece.reading_at_begin + (time - piece.begin) : piece.reading_at_begin;
}

PlanTime OpenHours::exact_reading(PlanTime time) const {
  time = std::clamp<PlanTime>(time, -far_time, far_time);
  const Ticks tick = std::llround(time);
  const PlanTime at_tick = reading(tick);
  if (time == tick) return at_tick;
  return at_tick + (reading(time > tick ? tick + 1 : tick - 1) - at_tick) * std::abs(time - tick);
}

}  // namespace eligo::host
