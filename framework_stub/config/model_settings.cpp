#include "framework_stub/config/model_settings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/config/goal_names.hpp"
#include "framework_stub/tables/cell_values.hpp"

namespace eligo::host {
namespace {

/// In brackets, YAML cuts "Mon, Wed 06:00-12:00, 13:00-17:00" at each comma. So that no piece
/// passes for something else, days need hours, and hours alone cannot follow days.
void add_openings(const Setting& entry, const Config& config, std::vector<Opening>& openings) {
  constexpr std::string_view expected =
      "days and hours, such as Mon-Fri 06:00-22:00 or 2026-03-07 06:00-14:00";
  const auto text = entry.text(expected);
  if (!text) return;
  const auto parsed = parse_opening_hours(*text, config.settings.date_order);
  if (!parsed) {
    const bool cut_off = parse_opening_hours(*text + " 0:00-1:00", {}).fault == Fault::none;
    return entry.error(describe(parsed.fault, *text, expected) +
                       (cut_off ? "; put quotes around an entry that holds a comma" : ""));
  }
  const auto names_days = [](const Opening& one) { return one.days != Opening::Days::unnamed; };
  if (!names_days(parsed.value.front()) && !openings.empty() && names_days(openings.back())) {
    return entry.error(quote(*text) + " has no days; repeat them, or write `daily` before it");
  }
  if (config.start && !config.start->has_date && std::ranges::any_of(parsed.value, names_days))
    return entry.error(quote(*text) + " names days, so `start:` must have a date");
  openings.insert(openings.end(), parsed.value.begin(), parsed.value.end());
}

}  // namespace

std::vector<Goal> read_goals(const Setting& setting) {
  std::vector<Goal> goals;
  if (setting.items().empty()) setting.error("'goals' is empty; name one, or leave the key out");
  for (const Setting& item : setting.items()) {
    const auto name = item.text("a list of goals");
    if (!name) continue;
    const auto goal = parse_goal(*name);
    if (!goal) {
      const std::string nearest = did_you_mean(*name, goal_names);
      item.error(fmt::format("unknown goal {}{}", quote(*name),
                             nearest.empty() ? "; the goals are " + list_of(goal_names) : nearest));
    } else if (std::ranges::count(goals, *goal) > 0) {
      item.error("the goal " + quote(*name) + " is repeated");
    } else {
      goals.push_back(*goal);
    }
  }
  return goals;
}

std::vector<NamedCalendar> read_calendars(const Setting& setting, const Config& config) {
  std::vector<NamedCalendar> calendars;
  for (const Setting& entry : setting.entries()) {
    NamedCalendar& calendar = calendars.emplace_back();
    calendar.name = {std::string(entry.key()), entry.where()};
    if (entry.items().empty()) {
      entry.error(
          fmt::format("the calendar {} is never open; give it hours, such as Mon-Fri "
                      "06:00-22:00",
                      quote(entry.key())));
    }
    for (const Setting& item : entry.items()) add_openings(item, config, calendar.openings);
  }
  if (!calendars.empty() && !config.start)
    setting.error("a calendar needs the day and time of the start; add `start: 2026-03-02 06:00`");
  return calendars;
}

}  // namespace eligo::host
