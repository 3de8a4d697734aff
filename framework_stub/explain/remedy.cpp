#include "framework_stub/explain/remedy.hpp"

#include <algorithm>
#include <tuple>

namespace eligo::host {
namespace {

void apply_to(Shop& shop, const AnotherCopy& copy) { ++shop.rules.tool_counts[copy.tool]; }

void apply_to(Shop& shop, const ExtraHours& hours) {
  for (const Ticks begin : hours.begins) {
    shop.rules.open_once.push_back(
        {hours.calendar, begin, std::min(begin + hours.length, max_ticks)});
  }
}

/// Gives the new machine the entries of the old one, and keeps them ascending.
template <class Entry>
void copy_entries(std::vector<Entry>& entries, Rules::Index from, Rules::Index to,
                  const auto& key_of) {
  for (std::size_t place = entries.size(); place-- > 0;) {
    if (entries[place].machine != from) continue;
    entries.push_back(entries[place]);
    entries.back().machine = to;
  }
  std::ranges::sort(entries, {}, key_of);
}

void copy_machine(Rules& rules, Rules::Index from, Rules::Index to) {
  const auto copy_item = [&](auto&... arrays) {
    ((arrays.empty() ? void() : arrays.push_back(arrays[from])), ...);
  };
  copy_item(rules.available_until, rules.speeds, rules.machine_calendars, rules.breaks);
  if (!rules.machine_families.empty()) rules.machine_families.push_back(Rules::none);
  copy_entries(rules.times, from, to,
               [](const auto& one) { return std::tie(one.row, one.machine); });
  copy_entries(rules.changeovers, from, to,
               [](const auto& one) { return std::tie(one.from, one.to, one.machine); });
  for (std::size_t place = rules.preferences.size(); place-- > 0;) {
    const auto [job, begin, end] = rules.preferences[place];
    if (begin <= from && from < end) rules.preferences.push_back({job, to, to + 1});
  }
  std::ranges::sort(rules.preferences, {},
                    [](const auto& run) { return std::tie(run.owner, run.begin); });
  std::ranges::replace(rules.earlier, to, to + 1);  // stands for a machine that is gone
}

void apply_to(Shop& shop, const Change& change) {
  shop.machines = changed_table(shop, change);
  if (!adds_machine(change.action)) return;
  shop.machines.back().named_like = change.machines.front();  // also for the jobs in `times`
  copy_machine(shop.rules, change.machines.front(), std::ssize(shop.machines) - 1);
}

}  // namespace

Shop with_remedy(Shop shop, const Remedy& remedy) {
  std::visit([&](const auto& held) { apply_to(shop, held); }, remedy);
  return shop;
}

}  // namespace eligo::host
