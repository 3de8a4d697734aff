#include "framework_stub/shop/machine_rules.hpp"

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/config/goal_names.hpp"

namespace eligo::host {

void MachineRuleReader::read(const Row& row) {
  const auto speed = draft_.rules.speeds.emplace_back(speed_.read(row));
  if (speed && speed->numerator == 0) speed_.refuse(row);
  draft_.rules.available_until.push_back(available_until_.limit(row));
  Rules& rules = draft_.shop.rules;
  const std::string_view family = name_in(table_, row, family_);
  rules.machine_families.push_back(family.empty() ? Rules::none
                                                  : draft_.rules.families.add(family));
  rules.machine_calendars.push_back(calendar(row));
  rules.breaks.push_back(breaks(row));
}

Rules::Index MachineRuleReader::calendar(const Row& row) {
  const std::string_view name = name_in(table_, row, calendar_);
  if (name.empty()) return Rules::none;
  if (const auto known = draft_.rules.folded_calendars.find(fold(name))) return *known;
  const std::string nearest = did_you_mean(name, draft_.shop.calendars);
  table_.diagnostics().error(
      table_.where(row, *calendar_),
      "unknown calendar " + quote(name) +
          (nearest.empty() ? "; give its hours under `calendars:` in the config" : nearest));
  return Rules::none;
}

Breaks MachineRuleReader::breaks(const Row& row) {
  const std::string_view word = name_in(table_, row, breaks_);
  const auto breaks = parse_breaks(fold(word));
  if (!breaks && !word.empty()) {
    table_.diagnostics().error(table_.where(row, *breaks_),
                               quote(word) + " is not avoid, pause or unattended");
  }
  return breaks.value_or(draft_.breaks);
}

}  // namespace eligo::host
