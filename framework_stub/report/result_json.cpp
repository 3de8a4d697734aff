#include <string_view>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void write_summary_json(JsonWriter& json, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Verified& schedule = result.schedule;
  json.key("solver").string(result.solver);
  if (result.refusal) {
    json.key("fallback").object([&] {
      json.key("from").string(result.refusal->solver);
      json.key("reason").string(result.refusal->reason);
    });
  }
  json.key("status").string(status_name(schedule));
  json.key("stop_reason").string(stop_reason_name(schedule.stop_reason));
  json.key("time_unit").string(unit_name(shop.scale.unit));
  json.key("makespan").literal(shop.scale.format(schedule.makespan));
  json.key("lower_bound").literal(shop.scale.format(schedule.lower_bound));
  json.key("gap").real(relative_gap(schedule.makespan, schedule.lower_bound));
  if (shop.start) {
    TimeBuffer buffer;
    json.key("start_time").string(shop.start->format(buffer));
    json.key("end_time").string(shop.start->after(schedule.makespan, shop.scale).format(buffer));
  }
}

void write_load_json(JsonWriter& json, const TimeScale& scale, const MachineLoad& load) {
  json.key("machine").string(load.machine->id);
  json.key("status").string(load.machine->up ? "up" : "down");
  json.key("available_from").literal(scale.format(load.machine->available_from));
  json.key("jobs").integer(load.jobs.size());
  json.key("load").literal(scale.format(load.load));
  json.key("end").literal(load.jobs.empty() ? "null" : scale.format(load.end));
}

void write_assignment_json(JsonWriter& json, const Shop& shop, const DispatchRow& row,
                           std::span<const std::string> carried_headers) {
  TimeBuffer buffer;
  json.key("job").string(row.id);
  json.key("machine").string(row.machine);
  json.key("start").literal(shop.scale.format(row.start, buffer));
  json.key("end").literal(shop.scale.format(row.end, buffer));
  if (shop.start) {
    json.key("start_time").string(shop.start->after(row.start, shop.scale).format(buffer));
    json.key("end_time").string(shop.start->after(row.end, shop.scale).format(buffer));
  }
  if (!shop.jobs.priorities.empty() && shop.jobs.priorities[row.job] != no_priority) {
    json.key("priority").integer(shop.jobs.priorities[row.job]);
  }
  if (carried_headers.empty()) return;
  json.key("columns").object([&] {
    for (std::size_t i = 0; i < carried_headers.size(); ++i) {
      json.key(carried_headers[i]).string(shop.jobs.carried[i].cells[row.job]);
    }
  });
}

std::string_view move_reason_name(MoveReason reason) {
  switch (reason) {
    case MoveReason::machine_gone: return "unknown_machine";
    case MoveReason::machine_down: return "down";
    case MoveReason::ineligible: return "ineligible";
    default: return "balance";
  }
}

void write_changes_json(JsonWriter& json, const Result& result, const Changes& changes) {
  const Shop& shop = result.instance.shop;
  json.key("previous_makespan")
      .literal(changes.makespan_before ? shop.scale.format(*changes.makespan_before) : "null");
  json.key("moved").array([&] {
    for (const Move& move : changes.moved) {
      json.object([&] {
        json.key("job").string(shop.jobs.ids[move.job]);
        json.key("from").string(move.from);
        json.key("to").string(result.instance.machine_id(result.schedule.machine_of[move.job]));
        json.key("reason").string(move_reason_name(move.reason));
      });
    }
  });
  json.key("new").strings(changes.added, [&](Job job) { return shop.jobs.ids[job]; });
  json.key("gone").strings(changes.gone, std::identity());
}

}  // namespace

void write_result_json(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const std::vector<std::string> headers = dispatch_headers(shop, result.changes.has_value());
  const auto carried = std::span(headers).last(shop.jobs.carried.size());
  JsonWriter json(sink);
  json.document([&] {
    write_summary_json(json, result);
    write_order_and_bottleneck(json, result.instance);
    write_unused_columns(json, shop);
    if (result.changes) write_changes_json(json, result, *result.changes);
    json.key("loads").array([&] {
      for (const MachineLoad& load : machine_loads(result)) {
        json.object([&] { write_load_json(json, shop.scale, load); });
      }
    });
    json.key("assignments").array([&] {
      for_each_dispatch_row(result, [&](const DispatchRow& row) {
        json.object([&] { write_assignment_json(json, shop, row, carried); });
      });
    });
    json.key("timings").object([&] {
      write_early_timings(json, result.timings);
      json.key("solve").real(result.timings.solve);
      if (result.changes) json.key("replan").real(result.timings.replan);
      json.key("verify").real(result.timings.verify);
      json.key("dispatch").real(result.timings.dispatch);
    });
  });
}

}  // namespace eligo::host
