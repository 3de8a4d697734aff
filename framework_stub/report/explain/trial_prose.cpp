// The remedies that would help, and how sure that is.
#include <algorithm>
#include <variant>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {
namespace {

std::string in_words(const Shop& shop, const Change& change) {
  return change_in_words(shop, change);
}

std::string in_words(const Shop& shop, const AnotherCopy& copy) {
  return "Get another " + shorten(shop.tools[copy.tool], 60);
}

std::string in_words(const Shop& shop, const ExtraHours& hours) {
  const std::string calendar = shorten(shop.calendars[hours.calendar], 60);
  const std::string length = length_in_words(shop, hours.length);
  const std::string first = moment_text(shop, hours.begins.front());
  if (!hours.is_overtime)
    return fmt::format("Add a shift of {} to {} at {}", length, calendar, first);
  return fmt::format(
      "Work {} of overtime on {} at {}", length, calendar,
      hours.begins.size() == 1 ? first : fmt::format("each of {} closings", hours.begins.size()));
}

ProseTable savings_table(const Shop& shop, const RemedyTrial& trial) {
  ProseTable table{{{"#", true}, {"Change"}}};
  for (const GoalStanding& one : trial.before)
    table.columns.push_back({std::string(goal_name(one.goal)), true});
  table.columns.push_back({"Saves", true});
  const auto add = [&](std::string rank, std::string change, const std::vector<GoalStanding>& goals,
                       std::string saves) {
    auto& row = table.rows.emplace_back(std::vector{std::move(rank), std::move(change)});
    for (const GoalStanding& one : goals)
      row.push_back(short_goal(goal_number(shop, one.goal, one.value)));
    row.push_back(std::move(saves));
  };
  add("", "No change", trial.before, "");
  for (const auto& [remedy, after, place, proved] : trial.savings) {
    const Goal goal = after[place].goal;
    std::string saves = goal_in_words(shop, goal, trial.before[place].value - after[place].value);
    if (place > 0) saves += fmt::format(" ({})", goal_name(goal));
    add(std::to_string(table.rows.size()), remedy_in_words(shop, remedy), after,
        (proved ? "" : "* ") + saves);
  }
  return table;
}

std::string better_without_change(const Result& result, const RemedyTrial& trial) {
  const Shop& shop = result.instance.shop;
  const auto [best, planned] = std::ranges::mismatch(trial.before, result.standing.goals, {},
                                                     &GoalStanding::value, &GoalStanding::value);
  if (best == trial.before.end()) return {};
  return fmt::format(
      "With no change to the shop, more search by {} brings {} from {} to {}. Changes are measured "
      "from there.",
      quote(trial.solver), goal_name(best->goal), goal_in_words(shop, best->goal, planned->value),
      goal_in_words(shop, best->goal, best->value));
}

std::string what_was_tried(const RemedyTrial& trial) {
  if (trial.tried + trial.untried == 0)
    return "No change bears on the jobs that count in the goals.";
  std::string text = trial.savings.empty() ? "No change was shown to help. " : "";
  text += fmt::format("{} {} tried.", counted(trial.tried, "change"),
                      trial.tried == 1 ? "was" : "were");
  if (trial.undecided > 0) {
    text += fmt::format(" {} did better but {} not listed, since that may be the search's luck.",
                        trial.undecided, is_or_are(trial.undecided));
  }
  if (trial.stop_reason == StopReason::finished) return text;
  return fmt::format(
      "{} {}{}.", text, why_stopped(trial.stop_reason),
      trial.untried > 0
          ? fmt::format(" with {} untried", counted(trial.untried, "less promising change"))
          : " before all were confirmed");
}

}  // namespace

std::string remedy_in_words(const Shop& shop, const Remedy& remedy) {
  return std::visit([&](const auto& held) { return in_words(shop, held); }, remedy);
}

Section trial_section(const Result& result, const RemedyTrial& trial) {
  Section section{"What would help most"};
  const auto say = [&](std::string text) {
    if (!text.empty()) section.blocks.emplace_back(std::move(text));
  };
  say(better_without_change(result, trial));
  if (!trial.savings.empty()) {
    section.blocks.emplace_back(savings_table(result.instance.shop, trial));
    say("Each line is one change, solved again and checked. Savings do not add up: make a change, "
        "then ask again.");
  }
  if (!std::ranges::all_of(trial.savings, &Saving::proved)) {
    say("* The unchanged shop got the same effort and did not come close, though that is no "
        "proof.");
  }
  say(what_was_tried(trial));
  return section;
}

}  // namespace eligo::host
