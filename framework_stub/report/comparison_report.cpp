#include "framework_stub/report/comparison_report.hpp"

#include <algorithm>
#include <cctype>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

std::string trial_status(const Trial& trial) {
  switch (trial.outcome) {
    case Trial::Outcome::unsuitable: return "unsuitable";
    case Trial::Outcome::no_plan: return "no_plan";
    case Trial::Outcome::infeasible: return "infeasible";
    case Trial::Outcome::failed: return "failed";
    case Trial::Outcome::skipped: return "skipped";
    default: return std::string(status_name(trial.standing));
  }
}

/// To the best bound on the makespan that holds for this plan.
std::optional<double> makespan_gap(const Trial& trial, const Trials& all) {
  return relative_gap(trial.standing.makespan,
                      std::max(all.lower_bound, trial.standing.lower_bound));
}

std::string status_text(const Trial& trial) {
  std::string status = trial_status(trial);
  if (trial.solved() && trial.standing.stop_reason != StopReason::finished) {
    status += fmt::format(" ({})", stop_reason_name(trial.standing.stop_reason));
  }
  std::ranges::replace(status, '_', ' ');
  return trial.solved() ? status : status + ": " + trial.reason;
}

/// The first goal has its bound and gap beside it, and the others follow.
void write_comparison_text(Sink& sink, const Instance& instance, const Trials& all) {
  const Shop& shop = instance.shop;
  const std::span<const Goal> goals = goals_of(shop);
  const auto number = [&](Goal goal, Wide value) {
    return goal == Goal::makespan ? short_time(shop.scale, static_cast<Ticks>(value))
                                  : short_goal(goal_number(shop, goal, value));
  };
  TextTable table("l" + std::string(goals.size() + 3, 'r') + "l");
  const auto add = [&](std::string first, std::vector<std::string> of_goals, std::string bound,
                       std::string gap, std::string time, std::string status) {
    of_goals.insert(of_goals.begin() + 1, {std::move(bound), std::move(gap)});
    of_goals.insert(of_goals.begin(), std::move(first));
    of_goals.insert(of_goals.end(), {std::move(time), std::move(status)});
    table.add(std::move(of_goals));
  };
  std::vector<std::string> titles;
  for (const Goal goal : goals) {
    std::string& title = titles.emplace_back(goal_name(goal));
    title.front() = static_cast<char>(std::toupper(title.front()));
    std::ranges::replace(title, '_', ' ');
  }
  add("Solver", titles, "Its bound", "Gap", "Time", "Status");
  for (const Trial& trial : all.trials) {
    std::vector<std::string> values;
    values.reserve(goals.size());
    for (const GoalStanding& one : trial.standing.goals)
      values.push_back(number(one.goal, one.value));
    values.resize(goals.size(), "-");
    if (!trial.solved()) {
      add(printable(trial.solver), values, "-", "-", "-", status_text(trial));
      continue;
    }
    const GoalStanding& first = trial.standing.goals.front();
    add(printable(trial.solver), values, number(first.goal, first.lower_bound),
        goal_gap_text(first.value, all.first_goal_bound), seconds_text(trial.seconds),
        status_text(trial));
  }
  table.write(sink);
  sink.print("\n{}. Gaps are to the best bound, {}.\n", shop_size_text(instance),
             goals.front() == Goal::makespan
                 ? time_with_unit(shop.scale, all.lower_bound)
                 : goal_with_unit(shop, goals.front(),
                                  goal_number(shop, goals.front(), all.first_goal_bound)));
}

void write_trial_json(JsonWriter& json, const Shop& shop, const Trial& trial, const Trials& all) {
  json.key("solver").string(trial.solver);
  json.key("status").string(trial_status(trial));
  if (!trial.solved()) return json.key("reason").string(trial.reason);
  json.key("stop_reason").string(stop_reason_name(trial.standing.stop_reason));
  if (shop.version > 1) write_goals(json, shop, trial.standing.goals);
  json.key("makespan").literal(shop.scale.format(trial.standing.makespan));
  json.key("lower_bound").literal(shop.scale.format(trial.standing.lower_bound));
  json.key("gap").real(makespan_gap(trial, all));
  json.key("seconds").real(trial.seconds);
}

void write_comparison_json(Sink& sink, const Shop& shop, const Trials& all) {
  const TimeScale& scale = shop.scale;
  JsonWriter json(sink);
  json.document(shop.version, [&] {
    json.key("time_unit").string(unit_name(scale.unit));
    json.key("lower_bound").literal(scale.format(all.lower_bound));
    write_unused_columns(json, shop);
    json.key("results").array([&] {
      for (const Trial& trial : all.trials) {
        json.object([&] { write_trial_json(json, shop, trial, all); });
      }
    });
  });
}

/// In version 2, each goal adds its value and bound.
void write_comparison_csv(Sink& sink, const Shop& shop, const Trials& all) {
  CsvWriter csv(sink);
  std::vector<std::string> headers{"solver",      "status", "stop_reason", "makespan",
                                   "lower_bound", "gap",    "seconds",     "reason"};
  for (const Goal goal : shop.rules.goals) {
    for (const char* part : {"value", "bound"})
      headers.push_back(fmt::format("{}_{}", goal_name(goal), part));
  }
  const auto write = [&](std::vector<std::string> cells) {
    cells.resize(headers.size());
    for (const std::string& cell : cells) csv.text(cell);
    csv.end_row();
  };
  write(headers);
  for (const Trial& trial : all.trials) {
    const Standing& standing = trial.standing;
    if (!trial.solved()) {
      write({trial.solver, trial_status(trial), "", "", "", "", "", trial.reason});
      continue;
    }
    const auto gap = makespan_gap(trial, all);
    std::vector<std::string> cells{trial.solver,
                                   trial_status(trial),
                                   std::string(stop_reason_name(standing.stop_reason)),
                                   shop.scale.format(standing.makespan),
                                   shop.scale.format(standing.lower_bound),
                                   gap ? fmt::format("{:.9g}", *gap) : "",
                                   fmt::format("{:.6f}", trial.seconds),
                                   ""};
    for (const auto& [goal, value, lower_bound] :
         std::span(standing.goals).first(shop.rules.goals.size())) {
      cells.insert(cells.end(),
                   {goal_number(shop, goal, value), goal_number(shop, goal, lower_bound)});
    }
    write(std::move(cells));
  }
}

}  // namespace

Report comparison_report(const Instance& instance, const Trials& all) {
  return {.text = [&](Sink& sink) { write_comparison_text(sink, instance, all); },
          .json = [&](Sink& sink) { write_comparison_json(sink, instance.shop, all); },
          .csv = [&](Sink& sink) { write_comparison_csv(sink, instance.shop, all); }};
}

}  // namespace eligo::host
