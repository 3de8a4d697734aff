#include "framework_stub/report/comparison_report.hpp"

#include <algorithm>
#include <string>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

std::string trial_status(const Trial& trial) {
  switch (trial.outcome) {
    case Trial::Outcome::unsuitable: return "unsuitable";
    case Trial::Outcome::failed: return "failed";
    case Trial::Outcome::skipped: return "skipped";
    default: return std::string(status_name(trial.schedule));
  }
}

void write_comparison_text(Sink& sink, const Instance& instance, const Trials& all) {
  const TimeScale& scale = instance.shop.scale;
  TextTable table("lrrrrl");
  table.add({"Solver", "Makespan", "Its bound", "Gap", "Time", "Status"});
  for (const Trial& trial : all.trials) {
    const Verified& schedule = trial.schedule;
    std::string status = trial_status(trial);
    if (!trial.solved()) {
      table.add({printable(trial.solver), "-", "-", "-", "-", status + ": " + trial.reason});
      continue;
    }
    if (schedule.stop_reason != StopReason::finished) {
      status += fmt::format(" ({})", stop_reason_name(schedule.stop_reason));
      std::ranges::replace(status, '_', ' ');
    }
    table.add({printable(trial.solver), short_time(scale, schedule.makespan),
               short_time(scale, schedule.lower_bound),
               gap_text(relative_gap(schedule.makespan, all.lower_bound)),
               seconds_text(trial.seconds), status});
  }
  table.write(sink);
  sink.print("\n{}. Gaps are to the best bound, {}.\n", shop_size_text(instance),
             time_with_unit(scale, all.lower_bound));
}

void write_trial_json(JsonWriter& json, const TimeScale& scale, const Trial& trial, Ticks bound) {
  json.key("solver").string(trial.solver);
  json.key("status").string(trial_status(trial));
  if (!trial.solved()) return json.key("reason").string(trial.reason);
  json.key("stop_reason").string(stop_reason_name(trial.schedule.stop_reason));
  json.key("makespan").literal(scale.format(trial.schedule.makespan));
  json.key("lower_bound").literal(scale.format(trial.schedule.lower_bound));
  json.key("gap").real(relative_gap(trial.schedule.makespan, bound));
  json.key("seconds").real(trial.seconds);
}

void write_comparison_json(Sink& sink, const Shop& shop, const Trials& all) {
  const TimeScale& scale = shop.scale;
  JsonWriter json(sink);
  json.document([&] {
    json.key("time_unit").string(unit_name(scale.unit));
    json.key("lower_bound").literal(scale.format(all.lower_bound));
    write_unused_columns(json, shop);
    json.key("results").array([&] {
      for (const Trial& trial : all.trials) {
        json.object([&] { write_trial_json(json, scale, trial, all.lower_bound); });
      }
    });
  });
}

void write_comparison_csv(Sink& sink, const TimeScale& scale, const Trials& all) {
  CsvWriter csv(sink);
  csv.row(
      {"solver", "status", "stop_reason", "makespan", "lower_bound", "gap", "seconds", "reason"});
  for (const Trial& trial : all.trials) {
    const Verified& schedule = trial.schedule;
    if (!trial.solved()) {
      csv.row({trial.solver, trial_status(trial), "", "", "", "", "", trial.reason});
      continue;
    }
    const auto gap = relative_gap(schedule.makespan, all.lower_bound);
    csv.row({trial.solver, trial_status(trial), stop_reason_name(schedule.stop_reason),
             scale.format(schedule.makespan), scale.format(schedule.lower_bound),
             gap ? fmt::format("{:.9g}", *gap) : "", fmt::format("{:.6f}", trial.seconds), ""});
  }
}

}  // namespace

Report comparison_report(const Instance& instance, const Trials& all) {
  return {.text = [&](Sink& sink) { write_comparison_text(sink, instance, all); },
          .json = [&](Sink& sink) { write_comparison_json(sink, instance.shop, all); },
          .csv = [&](Sink& sink) { write_comparison_csv(sink, instance.shop.scale, all); }};
}

}  // namespace eligo::host
