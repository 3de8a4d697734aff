#include "framework_stub/report/audit_report.hpp"

#include <optional>
#include <string>

#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void add_makespan_and_gap(TextTable& table, const Shop& shop, const Audit& audit, Ticks packed) {
  std::string makespan = time_with_unit(shop.scale, packed);
  if (audit.makespan != static_cast<PlanTime>(packed)) {
    makespan =
        fmt::format("{} {} ({} without idle time)", format_plan_time(shop.scale, audit.makespan),
                    unit_name(shop.scale.unit), short_time(shop.scale, packed));
  }
  const auto gap = relative_gap(audit.makespan, audit.lower_bound);
  const char* const remark = !audit.violations.empty() ? ", as the plan stands"
                             : gap == 0                ? ", optimal"
                                                       : "";
  table.add({"Makespan", makespan});
  table.add({"Load bound", time_with_unit(shop.scale, audit.lower_bound)});
  table.add({"Gap", gap_text(gap) + (gap ? remark : "")});
}

void add_goal_values(TextTable& table, const Shop& shop, const Audit& audit) {
  if (audit.violations.empty() && audit.placed_rows < shop.jobs.size()) {
    table.add({"Left out", counted(shop.jobs.size() - audit.placed_rows, "job")});
  }
  for (const Goal goal : goals_of(shop)) {
    table.add({"Goal " + std::string(goal_name(goal)),
               goal_with_unit(shop, goal, goal_number(shop, goal, audit.goals)) +
                   (audit.violations.empty() ? "" : ", as the plan stands")});
  }
}

void write_goal_values(JsonWriter& json, const Shop& shop, const Audit& audit) {
  json.key("goals").array([&] {
    for (const Goal goal : goals_of(shop)) {
      json.object([&] {
        json.key("name").string(goal_name(goal));
        json.key("value").literal(goal_number(shop, goal, audit.goals));
      });
    }
  });
}

void write_audit_text(Sink& sink, const Shop& shop, const Plan& plan, const Audit& audit) {
  for (const Violation& violation : audit.past) {
    sink.print("{} (past, so it stands)\n", located(plan.where(*violation.row), violation.message));
  }
  for (const Violation& violation : audit.violations) {
    const Location where = violation.row ? plan.where(*violation.row) : plan.table.at(0);
    sink.print("{}\n", located(where, violation.message));
  }
  const bool valid = audit.violations.empty();
  if (!valid || !audit.past.empty()) sink.put('\n');
  TextTable table("ll");
  table.add({"Plan", valid ? "valid, " + counted(audit.placed_rows, "job")
                           : "not valid, " + counted(audit.violations.size(), "violation")});
  if (audit.packed_makespan) {
    add_makespan_and_gap(table, shop, audit, *audit.packed_makespan);
  } else {
    add_goal_values(table, shop, audit);
  }
  table.write(sink);
  if (!valid && shop.version > 1 && !shop.now && !audit.slots.empty())
    sink.write("\nIf the plan is under way, --now TIME lets what has happened stand.\n");
}

void write_violation_json(JsonWriter& json, const Plan& plan, const Violation& violation) {
  json.key("kind").string(violation.kind);
  json.key("job").string(violation.job);
  if (!violation.machine.empty()) json.key("machine").string(violation.machine);
  if (violation.row) json.key("line").integer(plan.lines[*violation.row]);
  json.key("message").string(violation.message);
}

void write_audit_json(Sink& sink, const Shop& shop, const Plan& plan, const Audit& audit) {
  const TimeScale& scale = shop.scale;
  JsonWriter json(sink);
  json.document(shop.version, [&] {
    json.key("valid").boolean(audit.violations.empty());
    json.key("time_unit").string(unit_name(scale.unit));
    if (shop.version > 1) write_goal_values(json, shop, audit);
    json.key("makespan").literal(format_plan_time(scale, audit.makespan));
    json.key("lower_bound").literal(scale.format(audit.lower_bound));
    json.key("gap").real(relative_gap(audit.makespan, audit.lower_bound));
    write_unused_columns(json, shop, plan.unused_columns);
    const auto list = [&](std::string_view key, const std::vector<Violation>& violations) {
      json.key(key).array([&] {
        for (const Violation& violation : violations) {
          json.object([&] { write_violation_json(json, plan, violation); });
        }
      });
    };
    list("violations", audit.violations);
    if (shop.now) list("past", audit.past);
  });
}

void write_audit_csv(Sink& sink, const Plan& plan, const Audit& audit) {
  CsvWriter csv(sink);
  csv.row({"kind", "job", "machine", "line", "message"});
  for (const Violation& violation : audit.violations) {
    csv.row({violation.kind, violation.job, violation.machine,
             violation.row ? std::to_string(plan.lines[*violation.row]) : "", violation.message});
  }
}

}  // namespace

Report audit_report(const Shop& shop, const Plan& plan, const Audit& audit) {
  return {.text = [&](Sink& sink) { write_audit_text(sink, shop, plan, audit); },
          .json = [&](Sink& sink) { write_audit_json(sink, shop, plan, audit); },
          .csv = [&](Sink& sink) { write_audit_csv(sink, plan, audit); }};
}

}  // namespace eligo::host
