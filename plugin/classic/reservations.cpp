#include "plugin/classic/reservations.hpp"

#include <algorithm>
#include <utility>

#include "plugin/classic/shop_floor.hpp"

namespace eligo {

Reservations::Reservations(const Model& model, std::span<const Job> jobs)
    : original_(model), pending_(model.machine_count()) {
  if (jobs.empty()) return;
  ShopFloor floor(model);
  floor.append(jobs);
  bookings_ = floor.timetable().solution().bookings;
  for (const Booking& booking : bookings_) pending_[booking.machine].push_back(booking);
  for (auto& pending : pending_) std::ranges::reverse(pending);
  if (model.rules().tool_uses.empty()) return;
  Rules rules = model.rules();
  for (const Booking& booking : bookings_) {
    for (const auto& use : model.tools(booking.job)) {
      rules.tool_holds.push_back({use.tool, booking.setup_start, booking.end});
    }
  }
  std::erase_if(rules.tool_uses, [&](const Rules::ToolUse& use) {
    return floor.timetable().is_placed(static_cast<Job>(use.job));
  });
  with_holds_.emplace(model.problem(), std::move(rules));
}

bool Reservations::leaves_room(const Booking& booking) const {
  const auto& pending = pending_[booking.machine];
  return pending.empty() || retimed(pending.back(), booking.end, original_.family(booking.job));
}

Booking Reservations::redeem(Machine machine, const Timetable& timetable) {
  const Booking reserved = pending_[machine].back();
  pending_[machine].pop_back();
  return retimed(reserved, timetable.free_at(machine), timetable.family(machine))
      .value_or(reserved);
}

std::optional<Booking> Reservations::retimed(const Booking& reserved, Ticks free_at,
                                             Family last) const {
  const auto [job, machine, setup_start, start, end] = reserved;
  const auto timing = original_.calendar(machine).fit(original_.breaks(machine), free_at, start,
                                                      original_.setup_time(job, machine, last),
                                                      original_.run_time(job, machine));
  if (!timing || timing->start != start) return std::nullopt;
  if (timing->setup_start < setup_start && !original_.tools(job).empty()) return std::nullopt;
  return Booking{job, machine, timing->setup_start, start, end};
}

}  // namespace eligo
