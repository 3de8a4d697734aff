#include "framework_stub/report/explain/explanation_report.hpp"

#include <string>

#include "framework_stub/formats/csv_writer.hpp"

namespace eligo::host {
namespace {

void write_changes_csv(Sink& sink, const Shop& shop, const Advice& advice) {
  CsvWriter csv(sink);
  csv.row({"rank", "action", "machine", "capability", "before", "after"});
  std::size_t rank = 0;
  for (const auto& [change, after] : advice.ranking.improvements) {
    ++rank;
    for (const MachineRow row : change.machines) {
      csv.row({std::to_string(rank), action_name(change.action), shop.machines[row].id,
               change.action == Action::qualify ? shop.capabilities[change.capability] : "",
               shop.scale.format(advice.before.makespan), shop.scale.format(after.makespan)});
    }
  }
}

}  // namespace

std::string_view action_name(Action action) {
  switch (action) {
    case Action::bring_up: return "bring_up";
    case Action::qualify: return "qualify";
    case Action::add: return "add";
    default: return "add_and_name";
  }
}

Report explanation_report(const Result& result, const Explanation& explanation) {
  return {
      .text = [&](Sink& sink) { write_explanation_text(sink, result, explanation); },
      .json = [&](Sink& sink) { write_explanation_json(sink, result, explanation); },
      .csv =
          [&](Sink& sink) { write_changes_csv(sink, result.instance.shop, *explanation.advice); }};
}

}  // namespace eligo::host
