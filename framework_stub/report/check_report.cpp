#include "framework_stub/report/check_report.hpp"

#include <algorithm>
#include <sstream>
#include <string>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/pipeline/rule_names.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

using SolverNames = std::span<const std::string>;

void add_rules_text(TextTable& table, const Instance& instance, SolverNames solvers) {
  std::vector<std::string_view> rules;
  for (const RuleName& rule : rules_in(instance)) {
    if (rule.key != "goals") rules.push_back(rule.words);
  }
  std::vector<std::string_view> goals;
  for (const Goal goal : goals_of(instance.shop)) goals.push_back(goal_name(goal));
  table.add({"Goals", list_of(goals)});
  table.add({"Rules", rules.empty() ? "none that limits a plan, beyond eligibility"
                                    : list_of(rules, rules.size())});
  table.add(
      {"Solvers", solvers.empty() ? "none can take this shop" : printable(list_of(solvers, 30))});
  const std::size_t shown = std::min<std::size_t>(instance.misfits.size(), 10);
  for (const auto& [job, reason] : std::span(instance.misfits).first(shown)) {
    table.add(
        {"Cannot fit", fmt::format("{}: {}", shorten(instance.shop.jobs.ids[job], 40), reason)});
  }
  if (shown < instance.misfits.size()) {
    table.add({"Cannot fit",
               fmt::format("{} more, which --format json lists", instance.misfits.size() - shown)});
  }
}

void write_rules_json(JsonWriter& json, const Instance& instance, SolverNames solvers) {
  json.key("goals").objects(goals_of(instance.shop),
                            [&](Goal goal) { json.key("name").string(goal_name(goal)); });
  json.key("rules").strings(rules_in(instance), [](const RuleName& rule) { return rule.key; });
  json.key("solvers").strings(solvers, std::identity());
  json.key("unplaced").array([&] {
    for (const Misfit& misfit : instance.misfits) {
      json.object([&] {
        json.key("job").string(instance.shop.jobs.ids[misfit.job]);
        json.key("reason").string(misfit.reason);
      });
    }
  });
}

void write_check_text(Sink& sink, const Instance& instance, const Obstruction& obstruction,
                      SolverNames solvers) {
  TextTable table("ll");
  table.add({"Shop", shop_size_text(instance)});
  if (instance.shop.version > 1) add_rules_text(table, instance, solvers);
  if (instance.shop.version == 1 || instance.bound.value > 0) {
    table.add({"Load bound", time_with_unit(instance.shop.scale, instance.bound.value)});
    table.add({"Bottleneck", bottleneck_text(instance)});
  }
  if (const auto& order = instance.arrangement.order()) {
    table.add({"Consecutive", std::ranges::is_sorted(*order) ? "yes, in the machine table's order"
                                                             : "yes, in another order"});
    table.add({"Order", instance.machine_list(*order, 100)});
    return table.write(sink);
  }
  table.add(
      {"Consecutive", "no, which matters only to solvers that need it (see `eligo solvers`)"});
  table.write(sink);
  sink.print("\n{}\n", describe_obstruction(instance, obstruction));
}

void write_obstruction_json(JsonWriter& json, const Instance& instance,
                            const Obstruction& obstruction) {
  json.key("machines").strings(obstruction.machines, [&](Machine machine) {
    return instance.machine_id(machine);
  });
  json.key("jobs").strings(obstruction.jobs, [&](Job job) { return instance.job_id(job); });
  json.key("requirements").strings(obstruction.jobs, [&](Job job) {
    return instance.requirement_text(job);
  });
}

void write_check_json(Sink& sink, const Instance& instance, const Obstruction& obstruction,
                      SolverNames solvers) {
  JsonWriter json(sink);
  json.document(instance.shop.version, [&] {
    json.key("time_unit").string(unit_name(instance.shop.scale.unit));
    if (instance.shop.version > 1) write_rules_json(json, instance, solvers);
    write_order_and_bottleneck(json, instance);
    write_unused_columns(json, instance.shop);
    if (!instance.consecutive()) {
      json.key("obstruction").object([&] { write_obstruction_json(json, instance, obstruction); });
    }
    json.key("timings").object([&] { write_early_timings(json, instance.timings); });
  });
}

/// A row for each machine of the order, or for each job and machine of the obstruction that fit.
void write_check_csv(Sink& sink, const Instance& instance, const Obstruction& obstruction) {
  CsvWriter csv(sink);
  csv.row({"consecutive", "machine", "job", "requirement"});
  for (const Machine machine : instance.arrangement.order().value_or(MachineOrder())) {
    csv.row({"true", instance.machine_id(machine), "", ""});
  }
  for (const Job job : obstruction.jobs) {
    for (const Machine machine : usable_machines(instance.problem(), obstruction, job)) {
      csv.row({"false", instance.machine_id(machine), instance.job_id(job),
               instance.requirement_text(job)});
    }
  }
}

void write_check_dot(Sink& sink, const Shop& shop) {
  std::ostringstream graph;
  write_capability_dot(shop, graph);
  sink.write(graph.view());
}

}  // namespace

Report check_report(const Instance& instance, const std::vector<std::string>& solvers) {
  const Obstruction found =
      instance.consecutive() ? Obstruction() : find_obstruction(instance.problem());
  return {
      .text = [&, found, solvers](Sink& sink) { write_check_text(sink, instance, found, solvers); },
      .json = [&, found, solvers](Sink& sink) { write_check_json(sink, instance, found, solvers); },
      .csv = [&, found](Sink& sink) { write_check_csv(sink, instance, found); },
      .dot = [&](Sink& sink) { write_check_dot(sink, instance.shop); }};
}

}  // namespace eligo::host
