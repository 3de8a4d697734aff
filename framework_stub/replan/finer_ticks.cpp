#include "framework_stub/replan/finer_ticks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/values/arithmetic.hpp"

namespace eligo::host {

namespace {

[[noreturn]] void refuse_ticks(const Location& where) {
  throw BadInput(located(where, "counted exactly, the times pass 10^18 ticks; use rounder ones"));
}

void divide_tick(Shop& shop, std::int64_t parts, const Location& where) {
  const auto scale = [&](auto&... times) {
    for (Ticks* const time : {&times...}) {
      if (*time == never) continue;
      if (std::abs(*time) > max_ticks / parts) refuse_ticks(where);
      *time *= parts;
    }
  };
  Rules& r = shop.rules;
  scale(shop.scale.ticks_per_unit, shop.freeze);
  for (auto* time : {&shop.horizon, &shop.now}) {
    if (*time) scale(**time);
  }
  for (auto* times : {&shop.jobs.durations, &r.releases, &r.deadlines, &r.fixed_starts, &r.dues,
                      &r.available_until, &r.periods}) {
    for (Ticks& time : *times) scale(time);
  }
  for (auto* spans : {&r.open_each_period, &r.open_once, &r.downtime}) {
    for (Rules::OwnedSpan& span : *spans) scale(span.begin, span.end);
  }
  for (Booking& kept : shop.kept) scale(kept.setup_start, kept.start, kept.end);
  for (ShopMachine& machine : shop.machines) scale(machine.available_from);
  for (Rules::Speed& speed : r.speeds) scale(speed.step);
  for (Rules::Time& entry : r.times) scale(entry.time);
  for (Rules::JobSetup& job : r.job_setups) scale(job.setup);
  for (Rules::Changeover& change : r.changeovers) scale(change.setup);
}

/// A Problem asks that all the work, done after this time, ends by max_ticks.
void require_room_after(Wide time, const Shop& shop, const Location& where) {
  for (const ShopMachine& machine : shop.machines)
    time = std::max<Wide>(time, machine.available_from);
  if (std::accumulate(shop.jobs.durations.begin(), shop.jobs.durations.end(), time) > max_ticks)
    refuse_ticks(where);
}

/// The fewest that give each time a tick within the plan's rounding. A second comes before
/// decimals, since a third of a minute recurs.
std::int64_t parts_for(const std::vector<PlanTime*>& times, PlanTime tolerance,
                       const TimeScale& scale) {
  std::int64_t parts = 1;
  const auto is_on_tick = [&](const PlanTime* time) {
    const PlanTime fine = *time * parts;
    return std::abs(fine - std::round(fine)) <= 0.51L * tolerance * parts + 2e-15L * std::abs(fine);
  };
  for (const std::int64_t per_unit : {seconds_in(scale.unit), 1'000L, 1'000'000L, 1'000'000'000L}) {
    const auto finer = common_denominator(parts * scale.ticks_per_unit, per_unit);
    if (!finer || std::ranges::all_of(times, is_on_tick)) break;
    parts = *finer / scale.ticks_per_unit;
  }
  std::int64_t spare = parts;
  for (const PlanTime* time : times)
    spare = std::gcd(spare, std::llround(std::fmod(*time, 1.0L) * parts));
  return parts / spare;
}

}  // namespace

Ticks ticks_for(Fraction time, Shop& shop, const Location& where) {
  divide_tick(shop, time.denominator / std::gcd(time.denominator, shop.scale.ticks_per_unit),
              where);
  const Wide ticks = Wide{time.numerator} * (shop.scale.ticks_per_unit / time.denominator);
  require_room_after(ticks, shop, where);
  return static_cast<Ticks>(ticks);
}

void put_on_ticks(Plan& plan, Shop& shop) {
  std::vector<PlanTime*> times;
  for (auto* column : {&plan.setup_starts, &plan.starts, &plan.ends}) {
    for (auto& time : *column) {
      if (time) times.push_back(&*time);
    }
  }
  const std::int64_t parts = parts_for(times, plan.tolerance, shop.scale);
  divide_tick(shop, parts, plan.table);
  plan.tolerance *= parts;
  PlanTime latest = shop.now.value_or(0);
  for (PlanTime* const time : times) {
    *time = std::round(*time * parts);
    latest = std::max(latest, std::abs(*time));
  }
  require_room_after(static_cast<Wide>(latest), shop, plan.table);
}

}  // namespace eligo::host
