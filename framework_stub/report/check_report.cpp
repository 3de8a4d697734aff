#include "framework_stub/report/check_report.hpp"

#include <algorithm>
#include <sstream>
#include <string>

#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void write_check_text(Sink& sink, const Instance& instance, const Obstruction& obstruction) {
  TextTable table("ll");
  table.add({"Shop", shop_size_text(instance)});
  table.add({"Load bound", time_with_unit(instance.shop.scale, instance.bound.value)});
  table.add({"Bottleneck", bottleneck_text(instance)});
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
  const Shop& shop = instance.shop;
  json.key("machines").strings(obstruction.machines, [&](Machine machine) {
    return instance.machine_id(machine);
  });
  json.key("jobs").strings(obstruction.jobs, [&](Job job) { return shop.jobs.ids[job]; });
  json.key("requirements").strings(obstruction.jobs, [&](Job job) {
    return shop.requirement_of(job).text();
  });
}

void write_check_json(Sink& sink, const Instance& instance, const Obstruction& obstruction) {
  JsonWriter json(sink);
  json.document([&] {
    json.key("time_unit").string(unit_name(instance.shop.scale.unit));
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
      csv.row({"false", instance.machine_id(machine), instance.shop.jobs.ids[job],
               instance.shop.requirement_of(job).text()});
    }
  }
}

void write_check_dot(Sink& sink, const Shop& shop) {
  std::ostringstream graph;
  write_capability_dot(shop, graph);
  sink.write(graph.view());
}

}  // namespace

Report check_report(const Instance& instance) {
  const Obstruction found =
      instance.consecutive() ? Obstruction() : find_obstruction(instance.problem());
  return {.text = [&, found](Sink& sink) { write_check_text(sink, instance, found); },
          .json = [&, found](Sink& sink) { write_check_json(sink, instance, found); },
          .csv = [&, found](Sink& sink) { write_check_csv(sink, instance, found); },
          .dot = [&](Sink& sink) { write_check_dot(sink, instance.shop); }};
}

}  // namespace eligo::host
