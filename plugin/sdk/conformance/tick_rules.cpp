#include "plugin/sdk/conformance/tick_rules.hpp"

#include <algorithm>

namespace eligo::testing {

namespace {

std::int64_t covering(const std::vector<Rules::OwnedSpan>& spans, Rules::Index owner, Ticks tick) {
  return std::ranges::count_if(spans, [&](const Rules::OwnedSpan& span) {
    return span.owner == owner && span.begin <= tick && tick < span.end;
  });
}

}  // namespace

TickRules::TickRules(const TinyShop& shop) : core_(shop.core), r_(shop.rules), goals_(r_.goals) {
  if (goals_.empty()) goals_ = {Goal::makespan};
  for (const Ticks time : core_.available_from()) settled_ = std::max(settled_, time);
  for (const auto* times : {&r_.releases, &r_.fixed_starts}) {
    for (const Ticks time : *times) settled_ = std::max(settled_, time == never ? 0 : time);
  }
  for (const auto* spans : {&r_.open_once, &r_.downtime, &r_.tool_holds}) {
    for (const auto& span : *spans) settled_ = std::max(settled_, span.end);
  }
  for (Machine machine = 0; machine < core_.machine_count(); ++machine) {
    auto& open = open_.emplace_back();
    for (Ticks tick = 0; tick < settled_ + period(machine); ++tick) {
      open.push_back(is_in_calendar(machine, tick) && !is_down(machine, tick) ? 1 : 0);
    }
  }
  uses_.assign(r_.tool_counts.size(), std::vector<char>(core_.job_count()));
  for (const auto& [job, tool] : r_.tool_uses) uses_[tool][job] = 1;
}

bool TickRules::is_down(Machine machine, Ticks tick) const {
  return covering(r_.downtime, machine, tick) + covering(r_.downtime, Rules::none, tick) > 0;
}

bool TickRules::is_in_calendar(Machine machine, Ticks tick) const {
  const Rules::Index calendar = item(r_.machine_calendars, machine, Rules::none);
  return calendar == Rules::none || covering(r_.open_once, calendar, tick) > 0 ||
         covering(r_.open_each_period, calendar, tick % period(machine)) > 0;
}

bool TickRules::is_open(Machine machine, Ticks tick) const {
  if (tick > settled_) tick = settled_ + (tick - settled_) % period(machine);
  return tick >= 0 && open_[machine][tick] != 0;
}

Ticks TickRules::period(Machine machine) const {
  const Rules::Index calendar = item(r_.machine_calendars, machine, Rules::none);
  return calendar == Rules::none ? 1 : std::max<Ticks>(1, r_.periods[calendar]);
}

Ticks TickRules::run_time(Job job, Machine machine) const {
  for (const auto& [row, where, time] : r_.times) {
    if (row == r_.job_times[job].row && where == machine) return time * r_.job_times[job].quantity;
  }
  if (r_.speeds.empty()) return core_.duration(job);
  const auto [numerator, denominator, step] = r_.speeds[machine];
  Ticks time = 0;
  while (time * numerator < core_.duration(job) * denominator) time += step;
  return time;
}

Ticks TickRules::setup_time(Job job, Machine machine, Rules::Index last) const {
  const auto [family, own] = r_.job_setups[job];
  Ticks setup = family == last ? 0 : own;
  for (const Rules::Changeover& entry : r_.changeovers) {
    if (entry.from != last || entry.to != family) continue;
    if (entry.machine == machine) return entry.setup;
    if (entry.machine == Rules::none) setup = entry.setup;
  }
  return setup;
}

TickRules::Slot TickRules::slot(Job job, Machine machine, std::span<const Booking> plan) const {
  Slot slot{job, machine, core_.available_from()[machine], 0, run_time(job, machine)};
  Rules::Index last = item(r_.machine_families, machine, Rules::none);
  for (const Booking& before : plan) {
    if (before.machine != machine) continue;
    slot.free_at = before.end;
    if (!r_.job_setups.empty()) last = r_.job_setups[before.job].family;
  }
  if (!r_.job_setups.empty()) slot.setup = setup_time(job, machine, last);
  return slot;
}

std::optional<Booking> TickRules::timed(const Slot& slot, Ticks start) const {
  const Machine machine = slot.machine;
  if (!is_open(machine, start) && !is_open(machine, start - 1)) return std::nullopt;
  const Breaks breaks = r_.breaks.empty() ? Breaks::pause : r_.breaks[machine];
  if (breaks == Breaks::pause) return timed_with_pauses(slot, start);
  for (Ticks tick = start - slot.setup; tick < start + slot.run; ++tick) {
    const bool attended = tick < start || breaks == Breaks::avoid;
    if (attended ? !is_open(machine, tick) : is_down(machine, tick)) return std::nullopt;
  }
  return Booking{slot.job, machine, start - slot.setup, start, start + slot.run};
}

std::optional<Booking> TickRules::timed_with_pauses(const Slot& slot, Ticks start) const {
  if (slot.run > 0 && !is_open(slot.machine, start)) return std::nullopt;
  Booking booking{slot.job, slot.machine, start, start, start};
  for (Ticks left = slot.setup; left > 0;) {
    if (--booking.setup_start < 0) return std::nullopt;
    if (is_open(slot.machine, booking.setup_start)) --left;
  }
  const Ticks closed_for_good = std::max(start, settled_) + slot.run * period(slot.machine);
  for (Ticks left = slot.run; left > 0; ++booking.end) {
    if (booking.end > closed_for_good) return std::nullopt;
    if (is_open(slot.machine, booking.end)) --left;
  }
  return booking;
}

bool TickRules::has_tools(const Booking& booking, std::span<const Booking> plan) const {
  for (Rules::Index tool = 0; tool < std::ssize(uses_); ++tool) {
    if (uses_[tool][booking.job] == 0) continue;
    for (Ticks tick = booking.setup_start; tick < booking.end; ++tick) {
      const auto held = std::ranges::count_if(plan, [&](const Booking& other) {
        return other.setup_start <= tick && tick < other.end && uses_[tool][other.job] != 0;
      });
      if (held + covering(r_.tool_holds, tool, tick) >= r_.tool_counts[tool]) return false;
    }
  }
  return true;
}

const char* TickRules::broken_rule(const Slot& slot, const Booking& booking,
                                   std::span<const Booking> plan) const {
  const auto [job, machine, setup_start, start, end] = booking;
  const Ticks fixed = item(r_.fixed_starts, job, never);
  if (setup_start < slot.free_at) return "begins before its machine is free";
  if (start < item(r_.releases, job, 0)) return "starts before its release";
  if (fixed != never && start != fixed) return "misses its fixed start";
  if (end > item(r_.deadlines, job, never)) return "ends after its deadline";
  if (end > item(r_.available_until, machine, never)) return "ends after its available_until";
  return has_tools(booking, plan) ? nullptr : "holds a tool that is in use";
}

std::optional<Booking> TickRules::first_from(Ticks start, const Slot& slot,
                                             std::span<const Booking> plan) const {
  Ticks quiet = settled_;
  for (const Booking& other : plan) quiet = std::max(quiet, other.end);
  const Ticks last =
      std::min({quiet + (slot.setup + 1) * period(slot.machine), last_start(slot.job),
                item(r_.available_until, slot.machine, never)});
  for (start = std::max(start, slot.free_at); start <= last; ++start) {
    const auto booking = timed(slot, start);
    if (booking && broken_rule(slot, *booking, plan) == nullptr) return booking;
  }
  return std::nullopt;
}

Ticks TickRules::last_start(Job job) const {
  return std::min(item(r_.fixed_starts, job, never), item(r_.deadlines, job, never));
}

Ticks TickRules::horizon() const {
  Ticks setup = 0;
  for (const auto& entry : r_.job_setups) setup = std::max(setup, entry.setup);
  for (const auto& entry : r_.changeovers) setup = std::max(setup, entry.setup);
  Ticks end = settled_;
  for (Job job = 0; job < core_.job_count(); ++job) {
    Ticks longest = core_.duration(job);
    for (const Machine machine : core_.eligible(job)) {
      longest = std::max(longest, (setup + run_time(job, machine) + 1) * period(machine));
    }
    end += longest;
  }
  for (const auto& entry : r_.times) end = std::max(end, entry.time);
  for (const auto& speed : r_.speeds) end = std::max(end, speed.step);
  for (const auto* times : {&r_.least_makespan, &r_.releases, &r_.deadlines, &r_.fixed_starts,
                            &r_.dues, &r_.available_until, &r_.periods}) {
    for (const Ticks time : *times) end = std::max({end, time == never ? 0 : time, -time});
  }
  return std::max(end, setup) + 1;
}

bool TickRules::prefers(Job job, Machine machine) const {
  return covering(r_.preferences, job, machine) > 0 ||
         std::ranges::count(r_.preferences, job, &Rules::OwnedSpan::owner) == 0;
}

std::int64_t TickRules::with(Goal goal, std::int64_t value, const Slot& slot, Ticks end) const {
  const Job job = slot.job;
  const Ticks late = end - std::min(end, item(r_.dues, job, never));
  const Rules::Index before = item(r_.earlier, job, Rules::none);
  switch (goal) {
    case Goal::unplaced: return value;
    case Goal::makespan: return std::max(value, end);
    case Goal::tardiness: return value + weight(job) * late;
    case Goal::late_jobs: return value + (late > 0 ? weight(job) : 0);
    case Goal::flow_time: return value + weight(job) * (end - item(r_.releases, job, 0));
    case Goal::setup_time: return value + slot.setup;
    case Goal::preference: return value + (prefers(job, slot.machine) ? 0 : 1);
    case Goal::moves: return value + (before == Rules::none || before == slot.machine ? 0 : 1);
  }
  return value;
}

std::int64_t TickRules::at_first(Goal goal, std::int64_t left_out) const {
  if (goal == Goal::makespan) return item(r_.least_makespan, 0, 0);
  return goal == Goal::unplaced ? left_out : 0;
}

}  // namespace eligo::testing
