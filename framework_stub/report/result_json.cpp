#include <string_view>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/report/changes_report.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void write_summary_json(JsonWriter& json, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Standing& standing = result.standing;
  json.key("solver").string(result.solver);
  if (result.refusal) {
    json.key("fallback").object([&] {
      json.key("from").string(result.refusal->solver);
      json.key("reason").string(result.refusal->reason);
    });
  }
  json.key("status").string(status_name(standing));
  json.key("stop_reason").string(stop_reason_name(standing.stop_reason));
  json.key("time_unit").string(unit_name(shop.scale.unit));
  if (shop.version > 1) write_goals(json, shop, standing.goals);
  json.key("makespan").literal(shop.scale.format(standing.makespan));
  json.key("lower_bound").literal(shop.scale.format(standing.lower_bound));
  json.key("gap").real(relative_gap(standing.makespan, standing.lower_bound));
  if (shop.start) {
    TimeBuffer buffer;
    json.key("start_time").string(shop.start->format(buffer));
    json.key("end_time").string(shop.start->after(standing.makespan, shop.scale).format(buffer));
  }
}

void write_load_json(JsonWriter& json, const Shop& shop, const MachineLoad& load) {
  const TimeScale& scale = shop.scale;
  json.key("machine").string(load.machine->id);
  json.key("status").string(load.machine->up ? "up" : "down");
  json.key("available_from").literal(scale.format(load.machine->available_from));
  json.key("jobs").integer(load.jobs.size());
  json.key("load").literal(scale.format(load.load));
  if (shop.version > 1) {
    json.key("setups").integer(load.setups);
    json.key("setup_time").literal(scale.format(load.setup_time));
  }
  json.key("end").literal(load.jobs.empty() ? "null" : scale.format(load.end));
}

void write_job_facts(JsonWriter& json, const Rulebook& rules, const DispatchColumns& columns,
                     Job job) {
  const Shop& shop = rules.shop();
  if (columns.family) json.key("family").string(shop.families[rules.family(job)]);
  if (rules.due(job) != never) json.key("due").literal(shop.scale.format(rules.due(job)));
  if (columns.priority && shop.jobs.priorities[job] != no_priority) {
    json.key("priority").integer(shop.jobs.priorities[job]);
  }
  if (shop.jobs.carried.empty()) return;
  const auto headers = std::span(columns.headers).last(shop.jobs.carried.size());
  json.key("columns").object([&] {
    for (std::size_t i = 0; i < headers.size(); ++i) {
      json.key(headers[i]).string(shop.jobs.carried[i].cells[job]);
    }
  });
}

void write_jobs_json(JsonWriter& json, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Rulebook rules = result.instance.rulebook();
  const DispatchColumns columns(shop, result.changes.has_value());
  const auto clock_keys = std::span(columns.headers).subspan(2 + columns.times.size());
  TimeBuffer buffer;
  json.key("assignments").array([&] {
    for_each_booking(result, [&](const Booking& booking, std::string_view id) {
      json.object([&] {
        json.key("job").string(id);
        json.key("machine").string(shop.machines[booking.machine].id);
        for (const auto& time : columns.times) {
          json.key(time.name).literal(shop.scale.format(booking.*time.member, buffer));
        }
        for (std::size_t i = 0; shop.start && i < columns.times.size(); ++i) {
          const ClockTime clock = shop.start->after(booking.*columns.times[i].member, shop.scale);
          json.key(clock_keys[i]).string(clock.format(buffer));
        }
        write_job_facts(json, rules, columns, booking.job);
      });
    });
  });
  if (shop.version == 1) return;
  json.key("late").array([&] {
    for (const LateJob& late : late_jobs(result)) {
      json.object([&] {
        json.key("job").string(shop.jobs.ids[late.booking.job]);
        json.key("machine").string(shop.machines[late.booking.machine].id);
        json.key("due").literal(shop.scale.format(late.due, buffer));
        json.key("end").literal(shop.scale.format(late.booking.end, buffer));
        json.key("late_by").literal(shop.scale.format(late.late_by, buffer));
      });
    }
  });
  json.key("unplaced").array([&] {
    for (const Job job : result.schedule.unplaced()) {
      json.object([&] {
        json.key("job").string(shop.jobs.ids[job]);
        json.key("reason").string(unplaced_reason(result, rules, job));
        write_job_facts(json, rules, columns, job);
      });
    }
  });
}

}  // namespace

void write_result_summary(Sink& sink, const Result& result) {
  JsonWriter json(sink);
  json.document(result.instance.shop.version, [&] { write_summary_json(json, result); });
}

void write_result_json(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  JsonWriter json(sink);
  json.document(shop.version, [&] {
    write_summary_json(json, result);
    write_order_and_bottleneck(json, result.instance);
    write_unused_columns(json, shop);
    if (result.changes) write_changes_json(json, result);
    json.key("loads").array([&] {
      for (const MachineLoad& load : machine_loads(result)) {
        json.object([&] { write_load_json(json, shop, load); });
      }
    });
    write_jobs_json(json, result);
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
