#include "framework_stub/report/audit_report.hpp"

#include <string>

#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void write_audit_text(Sink& sink, const Shop& shop, const Plan& plan, const Audit& audit) {
  for (const Violation& violation : audit.violations) {
    const Location where = violation.row ? plan.where(*violation.row) : plan.table.at(0);
    sink.print("{}\n", located(where, violation.message));
  }
  const bool valid = audit.violations.empty();
  if (!valid) sink.put('\n');
  std::string makespan = time_with_unit(shop.scale, audit.packed_makespan);
  if (audit.makespan != static_cast<PlanTime>(audit.packed_makespan)) {
    makespan =
        fmt::format("{} {} ({} without idle time)", format_plan_time(shop.scale, audit.makespan),
                    unit_name(shop.scale.unit), short_time(shop.scale, audit.packed_makespan));
  }
  const auto gap = relative_gap(audit.makespan, audit.lower_bound);
  const char* const remark = !valid ? ", as the plan stands" : gap == 0 ? ", optimal" : "";
  TextTable table("ll");
  table.add({"Plan", valid ? "valid, " + counted(plan.size(), "job")
                           : "not valid, " + counted(audit.violations.size(), "violation")});
  table.add({"Makespan", makespan});
  table.add({"Load bound", time_with_unit(shop.scale, audit.lower_bound)});
  table.add({"Gap", gap_text(gap) + (gap ? remark : "")});
  table.write(sink);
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
  json.document([&] {
    json.key("valid").boolean(audit.violations.empty());
    json.key("time_unit").string(unit_name(scale.unit));
    json.key("makespan").literal(format_plan_time(scale, audit.makespan));
    json.key("lower_bound").literal(scale.format(audit.lower_bound));
    json.key("gap").real(relative_gap(audit.makespan, audit.lower_bound));
    write_unused_columns(json, shop, plan.unused_columns);
    json.key("violations").array([&] {
      for (const Violation& violation : audit.violations) {
        json.object([&] { write_violation_json(json, plan, violation); });
      }
    });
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
