#include "framework_stub/schedule/rulebook.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>

#include "framework_stub/schedule/machine_rows.hpp"
#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

namespace {

std::map<Rules::Index, OpenHours::Spans> spans_by_owner(std::span<const Rules::OwnedSpan> spans) {
  std::map<Rules::Index, OpenHours::Spans> lists;
  for (const auto& [owner, begin, end] : spans) lists[owner].emplace_back(begin, end);
  return lists;
}

/// In items that ascend by their keys. Null if there is none.
template <class Item>
const Item* item_with(const std::vector<Item>& items, const auto& key, const auto& key_of) {
  const auto found = std::ranges::lower_bound(items, key, {}, key_of);
  return found != items.end() && key_of(*found) == key ? &*found : nullptr;
}

}  // namespace

std::span<const Goal> goals_of(const Shop& shop) {
  static constexpr std::array only_makespan{Goal::makespan};
  if (shop.rules.goals.empty()) return only_makespan;
  return shop.rules.goals;
}

std::vector<OpenHours::Shared> calendar_hours(const Rules& rules) {
  auto each_period = spans_by_owner(rules.open_each_period);
  auto once = spans_by_owner(rules.open_once);
  std::vector<OpenHours::Shared> hours;
  hours.reserve(rules.periods.size());
  for (Rules::Index calendar = 0; calendar < std::ssize(rules.periods); ++calendar) {
    hours.push_back(OpenHours::opening(
        OpenHours::repeating(rules.periods[calendar], each_period[calendar]), once[calendar]));
  }
  return hours;
}

Rulebook::Rulebook(const Shop& shop, const Eligibility& eligibility)
    : shop_(shop),
      rules_(shop.rules),
      eligibility_(eligibility),
      machine_at_(machines_by_row(shop, eligibility)) {
  if (!rules_.machine_calendars.empty() || !rules_.downtime.empty()) stack_calendars();
}

void Rulebook::stack_calendars() {
  auto down = spans_by_owner(rules_.downtime);
  std::map<Rules::Index, OpenHours::Shared> shared{{Rules::none, OpenHours::always()}};
  for (Rules::Index index = 0; const auto& hours : calendar_hours(rules_)) shared[index++] = hours;
  for (auto& [index, hours] : shared) hours = OpenHours::closing(hours, down[Rules::none]);
  for (MachineRow row = 0; row < shop_.machines.size(); ++row) {
    const auto hours = OpenHours::closing(shared[calendar(row)], down[row]);
    open_hours_.push_back(hours->ever_closes() ? hours : nullptr);
    uptime_.push_back(OpenHours::closing(shared[Rules::none], down[row]));
  }
}

bool Rulebook::is_eligible(Job job, MachineRow machine) const {
  const std::vector<Job>& stranded = eligibility_.stranded;
  const auto next = std::ranges::lower_bound(stranded, job);
  if (next != stranded.end() && *next == job) return false;
  const auto in_problem = job - static_cast<Job>(next - stranded.begin());
  return eligibility_.problem.eligible(in_problem).contains(machine_at_[machine]);
}

bool Rulebook::prefers(Job job, MachineRow machine) const {
  const auto runs =
      std::ranges::equal_range(rules_.preferences, Rules::Index{job}, {}, &Rules::OwnedSpan::owner);
  return runs.empty() || std::ranges::any_of(runs, [&](const Rules::OwnedSpan& run) {
           return run.begin <= machine && machine < run.end;
         });
}

bool Rulebook::moves(Job job, MachineRow machine) const {
  const Rules::Index before = item(rules_.earlier, job, Rules::none);
  return before != Rules::none && before != machine;
}

std::optional<Ticks> Rulebook::run_time(Job job, MachineRow machine) const {
  Wide time = shop_.jobs.durations[job];
  if (const auto [row, quantity] = item(rules_.job_times, job, {Rules::none, 0});
      row != Rules::none) {
    const auto* const entry =
        item_with(rules_.times, std::tuple(row, Rules::Index{machine}),
                  [](const Rules::Time& one) { return std::tuple(one.row, one.machine); });
    if (entry == nullptr) return std::nullopt;
    time = Wide{entry->time} * quantity;
  } else if (!rules_.speeds.empty()) {
    const Rules::Speed& speed = rules_.speeds[machine];
    time = divide_up(time * speed.denominator, Wide{speed.numerator} * speed.step) * speed.step;
  }
  return static_cast<Ticks>(std::min<Wide>(time, max_ticks + 1));
}

Ticks Rulebook::setup_time(Job job, MachineRow machine, Rules::Index last) const {
  if (rules_.job_setups.empty()) return 0;
  const Rules::JobSetup& own = rules_.job_setups[job];
  const auto entry_for = [&](Rules::Index where) {
    return item_with(
        rules_.changeovers, std::tuple(last, own.family, where),
        [](const Rules::Changeover& one) { return std::tuple(one.from, one.to, one.machine); });
  };
  if (const auto* const entry = entry_for(machine)) return entry->setup;
  if (const auto* const entry = entry_for(Rules::none)) return entry->setup;
  return last == own.family ? 0 : own.setup;
}

std::span<const Rules::ToolUse> Rulebook::tools(Job job) const {
  const auto uses =
      std::ranges::equal_range(rules_.tool_uses, Rules::Index{job}, {}, &Rules::ToolUse::job);
  return {uses.begin(), uses.end()};
}

Ticks Rulebook::setup_in(const Booking& booking) const {
  if (!pauses(booking.machine)) return booking.start - booking.setup_start;
  return std::llround(work_between(booking.machine, booking.setup_start, booking.start));
}

Ticks Rulebook::run_in(const Booking& booking) const {
  if (!pauses(booking.machine)) return booking.end - booking.start;
  return std::llround(work_between(booking.machine, booking.start, booking.end));
}

}  // namespace eligo::host
