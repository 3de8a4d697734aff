#include "framework_stub/explain/ledger.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace eligo::host {
namespace {

/// Each job takes the first copy that is free.
ToolRecord record_of(const Rulebook& rules, std::vector<Booking> uses, std::int64_t count) {
  std::ranges::stable_sort(uses, {}, &Booking::setup_start);
  ToolRecord record;
  std::vector<std::vector<Booking>> copies;
  std::set<std::size_t> free;
  std::multimap<Ticks, std::size_t> held_until;
  for (const Booking& use : uses) {
    while (!held_until.empty() && held_until.begin()->first <= use.setup_start) {
      free.insert(held_until.extract(held_until.begin()).mapped());
    }
    const std::size_t copy = free.empty() ? copies.size() : free.extract(free.begin()).value();
    if (copy == copies.size()) copies.emplace_back();
    copies[copy].push_back(use);
    held_until.emplace(use.end, copy);
    const Ticks known = record.shortages.empty() ? 0 : record.shortages.back().second;
    if (std::ssize(held_until) >= count && held_until.begin()->first > known) {
      record.shortages.emplace_back(std::max(known, use.setup_start), held_until.begin()->first);
    }
  }
  for (std::vector<Booking>& bookings : copies) {
    const MachineRow last = bookings.back().machine;
    record.copies.emplace_back(rules, std::move(bookings), last);
  }
  return record;
}

}  // namespace

Ledger::Ledger(const Result& result)
    : shop(result.instance.shop),
      rules(result.instance.rulebook()),
      empty_shop(shop),
      makespan(result.standing.makespan),
      booking_of(shop.jobs.size()) {
  for (MachineRow row = 0; row < shop.machines.size(); ++row) {
    const std::span bookings = result.schedule.on(row);
    machines.emplace_back(rules, std::vector(bookings.begin(), bookings.end()), row);
  }
  for (const Lane& lane : machines) {
    for (const Booking& booking : lane.bookings()) booking_of[booking.job] = &booking;
  }
  const std::vector<std::int64_t>& counts = shop.rules.tool_counts;
  std::vector<std::vector<Booking>> uses(counts.size());
  std::vector<std::int64_t> wanted(counts.size());
  for (const auto& [job, tool] : shop.rules.tool_uses) {
    ++wanted[tool];
    const Booking* const booking = booking_of[job];
    if (booking != nullptr && booking->setup_start < booking->end) uses[tool].push_back(*booking);
  }
  for (Tool tool = 0; tool < counts.size(); ++tool) {
    tools.push_back(record_of(rules, std::move(uses[tool]), counts[tool]));
    tools.back().contested = wanted[tool] > counts[tool] && !tools.back().shortages.empty();
  }
}

}  // namespace eligo::host
