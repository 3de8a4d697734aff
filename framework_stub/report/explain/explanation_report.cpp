#include "framework_stub/report/explain/explanation_report.hpp"

#include <string>
#include <variant>

#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/report/explain/json_members.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/html/html_report.hpp"

namespace eligo::host {
namespace {

std::string_view capability_in(const Shop& shop, const Change& change) {
  return change.action == Action::qualify ? shop.capabilities[change.capability] : "";
}

void write_changes_csv(Sink& sink, const Shop& shop, const Advice& advice) {
  CsvWriter csv(sink);
  csv.row({"rank", "action", "machine", "capability", "before", "after"});
  std::size_t rank = 0;
  for (const auto& [change, after] : advice.ranking.improvements) {
    ++rank;
    for (const MachineRow row : change.machines) {
      csv.row({std::to_string(rank), action_name(change.action), shop.machines[row].id,
               capability_in(shop, change), shop.scale.format(advice.before.makespan),
               shop.scale.format(after.makespan)});
    }
  }
}

void write_savings_csv(Sink& sink, const Shop& shop, const RemedyTrial& trial) {
  CsvWriter csv(sink);
  csv.row({"rank", "action", "machine", "capability", "before", "after", "goal", "description"});
  std::size_t rank = 0;
  for (const Saving& saving : trial.savings) {
    const Change* const change = std::get_if<Change>(&saving.remedy);
    const GoalStanding& after = saving.after[saving.goal];
    csv.row({std::to_string(++rank), action_name(saving.remedy),
             change != nullptr ? shop.machines[change->machines.front()].id : "",
             change != nullptr ? capability_in(shop, *change) : "",
             goal_number(shop, after.goal, trial.before[saving.goal].value),
             goal_number(shop, after.goal, after.value), goal_name(after.goal),
             remedy_in_words(shop, saving.remedy)});
  }
}

void write_explanation_json(Sink& sink, const ExplainedPlan& plan) {
  const Shop& shop = plan.result.instance.shop;
  JsonWriter json(sink);
  json.document(shop.version, [&] {
    json.key("solver").string(plan.result.solver);
    json.key("time_unit").string(unit_name(shop.scale.unit));
    plan.plain ? write_makespan_members(json, plan.result, *plan.plain)
               : write_trial_members(json, plan);
    if (plan.review) write_review_members(json, plan.result, *plan.review);
    write_unused_columns(json, shop);
  });
}

}  // namespace

void write_notes(JsonWriter& json, const Section& section) {
  json.key("notes").array([&] {
    for (const auto& block : section.blocks) {
      if (const auto* note = std::get_if<std::string>(&block)) json.string(*note);
    }
  });
}

std::string_view action_name(Action action) {
  switch (action) {
    case Action::bring_up: return "bring_up";
    case Action::qualify: return "qualify";
    case Action::add: return "add";
    default: return "add_and_name";
  }
}

std::string_view action_name(const Remedy& remedy) {
  if (const auto* change = std::get_if<Change>(&remedy)) return action_name(change->action);
  if (const auto* hours = std::get_if<ExtraHours>(&remedy)) {
    return hours->is_overtime ? "overtime" : "extra_shift";
  }
  return "add_tool";
}

Report explanation_report(const ExplainedPlan& plan) {
  const Shop& shop = plan.result.instance.shop;
  return {.text = [&](Sink& sink) { write_explanation_text(sink, plan); },
          .json = [&](Sink& sink) { write_explanation_json(sink, plan); },
          .csv =
              [&](Sink& sink) {
                plan.plain ? write_changes_csv(sink, shop, *plan.plain->advice)
                           : write_savings_csv(sink, shop, *plan.trial);
              },
          .html = [&](Sink& sink) { sink.write(html_report(plan.result, plan)); }};
}

}  // namespace eligo::host
