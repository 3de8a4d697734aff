#include "framework_stub/explain/lane.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace eligo::host {
namespace {

/// The whole span goes to `open`, but for the hours that the machine's calendar or downtime closes.
Spent by_calendar(const Rulebook& rules, MachineRow machine, Ticks begin, Ticks end,
                  Ticks Spent::*open) {
  Spent spent;
  spent.*open = end - begin;
  const OpenHours* const hours = rules.open_hours(machine);
  if (hours == nullptr || begin == end) return spent;
  spent.*open = std::llround(hours->between(begin, end));
  if (spent.*open == end - begin) return spent;
  const Ticks up = std::llround(rules.uptime(machine).between(begin, end));
  spent.down = end - begin - up;
  spent.closed = up - spent.*open;
  return spent;
}

Spent at_work(const Rulebook& rules, MachineRow machine, Ticks begin, Ticks end,
              Ticks Spent::*work) {
  if (rules.breaks(machine) == Breaks::pause) return by_calendar(rules, machine, begin, end, work);
  Spent spent;
  spent.*work = end - begin;
  return spent;
}

}  // namespace

void Spent::add(const Spent& other, int sign) {
  for (const auto part : {&Spent::running, &Spent::setting_up, &Spent::away, &Spent::down,
                          &Spent::closed, &Spent::free}) {
    this->*part += sign * other.*part;
  }
}

Spent without_work(const Rulebook& rules, MachineRow machine, Ticks begin, Ticks end) {
  const ShopMachine& own = rules.shop().machines[machine];
  if (!own.up) return {.down = end - begin};
  const Ticks from = std::clamp(own.available_from, begin, end);
  const Ticks to = std::clamp(rules.available_until(machine), from, end);
  Spent spent = by_calendar(rules, machine, from, to, &Spent::free);
  spent.away = (from - begin) + (end - to);
  return spent;
}

OpenHours::Spans closed_spans(const OpenHours& hours, Ticks end, std::size_t most) {
  OpenHours::Spans spans;
  for (Ticks time = 0; spans.size() < most && hours.between(time, end) < end - time;) {
    Ticks closes = time;
    for (Ticks high = end - 1; closes < high;) {
      const Ticks middle = high - (high - closes) / 2;
      hours.between(time, middle) == middle - time ? closes = middle : high = middle - 1;
    }
    time = std::min<Ticks>(end, std::llround(hours.after(closes, 1)) - 1);
    spans.emplace_back(closes, time);
  }
  return spans;
}

Lane::Lane(const Rulebook& rules, std::vector<Booking> bookings, MachineRow last_machine)
    : rules_(&rules), bookings_(std::move(bookings)), last_machine_(last_machine) {
  for (std::size_t place = 0; place < bookings_.size(); ++place) {
    ends_.push_back(std::max(ends_[place], bookings_[place].end));
    totals_.push_back(until(place, ends_.back()));
    if (totals_.back().free > totals_[place].free) gaps_.push_back(place);
  }
}

std::size_t Lane::first_ending_after(Ticks time) const {
  const std::span ends = std::span(ends_).subspan(1);
  return static_cast<std::size_t>(std::ranges::upper_bound(ends, time) - ends.begin());
}

std::span<const Booking> Lane::during(Ticks begin, Ticks end) const {
  if (begin >= end) return {};
  const std::span rest = bookings().subspan(first_ending_after(begin));
  return {rest.begin(), std::ranges::lower_bound(rest, end, {}, &Booking::setup_start)};
}

Spent Lane::between(Ticks begin, Ticks end) const {
  Spent spent = until(first_ending_after(end), end);
  spent.add(until(first_ending_after(begin), begin), -1);
  return spent;
}

Spent Lane::until(std::size_t place, Ticks time) const {
  const Booking next =
      place < bookings_.size() ? bookings_[place] : Booking{0, last_machine_, time, time, time};
  const Ticks setup_start = std::clamp(next.setup_start, ends_[place], time);
  const Ticks start = std::clamp(next.start, setup_start, time);
  Spent spent = totals_[place];
  spent.add(without_work(*rules_, next.machine, ends_[place], setup_start));
  spent.add(at_work(*rules_, next.machine, setup_start, start, &Spent::setting_up));
  spent.add(at_work(*rules_, next.machine, start, time, &Spent::running));
  return spent;
}

}  // namespace eligo::host
