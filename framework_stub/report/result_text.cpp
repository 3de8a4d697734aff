#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t most_bars = 50;
constexpr std::size_t bars_at_each_end = 8;
constexpr std::size_t most_jobs_listed = 30;
constexpr std::size_t name_width = 28;
constexpr int bar_width = 32;

std::string_view stop_text(StopReason reason) {
  switch (reason) {
    case StopReason::time_limit: return ", stopped at the time limit";
    case StopReason::work_limit: return ", stopped at its work limit";
    case StopReason::interrupted: return ", interrupted: this is the best so far";
    default: return "";
  }
}

void write_summary_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Verified& schedule = result.schedule;
  std::string makespan = time_with_unit(shop.scale, schedule.makespan);
  if (shop.start) {
    makespan += ", ending " + shop.start->after(schedule.makespan, shop.scale).format_short();
  }
  std::string solver = printable(result.solver);
  if (result.refusal) solver += " (the fallback for " + printable(result.refusal->solver) + ")";
  TextTable table("ll");
  table.add({"Makespan", makespan});
  table.add({"Lower bound", time_with_unit(shop.scale, schedule.lower_bound)});
  table.add({"Gap", gap_text(relative_gap(schedule.makespan, schedule.lower_bound)) +
                        (schedule.optimal() ? ", optimal" : "")});
  table.add({"Bottleneck", bottleneck_text(result.instance)});
  table.add({"Solver", fmt::format("{}, {}{}", solver, seconds_text(result.timings.solve),
                                   stop_text(schedule.stop_reason))});
  table.add({"Shop", shop_size_text(result.instance)});
  table.write(sink);
}

/// Dots until the machine is free, then blocks until its last job ends.
std::string load_bar(const MachineLoad& load, Ticks makespan) {
  if (load.load == 0) return "";
  const auto cells = [&](Ticks time) { return std::lround(1.0L * time / makespan * bar_width); };
  const long end = std::max(cells(load.end), 1L);
  const long waiting = std::min(cells(load.machine->available_from), end - 1);
  std::string bar;
  for (long cell = 0; cell < end; ++cell) bar += cell < waiting ? "·" : "█";
  return bar;
}

/// The loads are sorted, latest first.
std::string hidden_loads_text(const TimeScale& scale, std::span<const MachineLoad> loads) {
  const std::string earliest = short_time(scale, loads.back().end);
  const std::string latest = short_time(scale, loads.front().end);
  if (earliest == latest) return fmt::format("… {} more, which end at {}", loads.size(), latest);
  return fmt::format("… {} more, which end between {} and {}", loads.size(), earliest, latest);
}

void write_loads_text(Sink& sink, const Result& result) {
  const TimeScale& scale = result.instance.shop.scale;
  std::vector<MachineLoad> loads = machine_loads(result);
  const auto bottleneck = std::ranges::count(loads, true, &MachineLoad::in_bottleneck);
  const bool mark = bottleneck > 0 && bottleneck < result.instance.problem().machine_count();
  TextTable table("lrrl");
  table.add({"Machine", "Jobs", "End", mark ? "Load (* bottleneck)" : "Load"});
  const auto add = [&](const MachineLoad& load) {
    const std::string name = shorten(load.machine->id, name_width);
    if (!load.machine->up) return table.add({name, "-", "-", "down"});
    if (load.jobs.empty()) return table.add({name, "0", "-", "idle"});
    table.add({name + (mark && load.in_bottleneck ? " *" : ""), std::to_string(load.jobs.size()),
               short_time(scale, load.end), load_bar(load, result.schedule.makespan)});
  };
  if (loads.size() <= most_bars) {
    std::ranges::for_each(loads, add);
  } else {
    std::ranges::stable_sort(loads, std::greater(), &MachineLoad::end);
    const auto hidden =
        std::span(loads).subspan(bars_at_each_end, loads.size() - 2 * bars_at_each_end);
    std::ranges::for_each(std::span(loads).first(bars_at_each_end), add);
    table.add({hidden_loads_text(scale, hidden)});
    std::ranges::for_each(std::span(loads).last(bars_at_each_end), add);
  }
  table.write(sink);
}

void write_jobs_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const auto time = [&](Ticks ticks) {
    return shop.start ? shop.start->after(ticks, shop.scale).format_short()
                      : short_time(shop.scale, ticks);
  };
  TextTable table(shop.start ? "llll" : "llrr");
  table.add({"Machine", "Job", "Start", "End"});
  for_each_dispatch_row(result, [&](const DispatchRow& row) {
    table.add({shorten(row.machine, name_width), shorten(row.id, name_width), time(row.start),
               time(row.end)});
  });
  table.write(sink);
}

std::string_view move_reason_text(MoveReason reason) {
  switch (reason) {
    case MoveReason::machine_gone: return "(no longer in the machine table)";
    case MoveReason::machine_down: return "(down)";
    case MoveReason::ineligible: return "(not eligible)";
    default: return "";
  }
}

void write_changes_text(Sink& sink, const Result& result, const Changes& changes) {
  const Shop& shop = result.instance.shop;
  sink.print(
      "Against the earlier plan{}: {} moved, {} new, {} gone\n",
      changes.makespan_before ? " of " + time_with_unit(shop.scale, *changes.makespan_before) : "",
      changes.moved.size(), changes.added.size(), changes.gone.size());
  TextTable table("lll");
  const auto list = [&](const char* change, const auto& items, const auto& describe) {
    for (std::size_t i = 0; i < std::min(items.size(), most_jobs_listed); ++i) {
      const auto [job, detail] = describe(items[i]);
      table.add({change, shorten(job, name_width), detail});
    }
    if (items.size() <= most_jobs_listed) return;
    table.add({change, fmt::format("and {} more, which --format json lists",
                                   items.size() - most_jobs_listed)});
  };
  const auto to = [&](Job job) {
    return "to " + shorten(result.instance.machine_id(result.schedule.machine_of[job]), name_width);
  };
  list("moved", changes.moved, [&](const Move& move) {
    const std::string from =
        shorten(move.from, name_width) + " " + std::string(move_reason_text(move.reason));
    return std::pair(shop.jobs.ids[move.job], fmt::format("from {} {}", trim(from), to(move.job)));
  });
  list("new", changes.added, [&](Job job) { return std::pair(shop.jobs.ids[job], to(job)); });
  list("gone", changes.gone, [](std::string_view id) { return std::pair(id, std::string()); });
  table.write(sink, "  ");
}

}  // namespace

void write_result_text(Sink& sink, const Result& result,
                       std::span<const std::filesystem::path> written) {
  const Job jobs = result.instance.shop.jobs.size();
  write_summary_text(sink, result);
  sink.put('\n');
  write_loads_text(sink, result);
  if (jobs > 0 && jobs <= most_jobs_listed) {
    sink.put('\n');
    write_jobs_text(sink, result);
  }
  if (result.changes) {
    sink.put('\n');
    write_changes_text(sink, result, *result.changes);
  }
  std::vector<std::string> files;
  for (const auto& file : written) files.push_back(printable(file.string()));
  if (!files.empty()) {
    sink.print("\nWrote {}\n", list_of(files));
  } else if (jobs > most_jobs_listed) {
    sink.write(
        "\nFor every job, add --output plan.xlsx (or .csv, .json, .html) or --format csv.\n");
  }
}

}  // namespace eligo::host
