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
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t most_bars = 50;
constexpr std::size_t bars_at_each_end = 8;
constexpr std::size_t most_jobs_listed = 30;
constexpr std::size_t most_shortfalls_listed = 10;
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

void add_makespan_lines(TextTable& table, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Standing& standing = result.standing;
  std::string makespan = time_with_unit(shop.scale, standing.makespan);
  if (shop.start) makespan += ", ending " + moment_text(shop, standing.makespan);
  table.add({"Makespan", makespan});
  table.add({"Lower bound", time_with_unit(shop.scale, standing.lower_bound)});
  table.add({"Gap", gap_text(relative_gap(standing.makespan, standing.lower_bound)) +
                        (standing.optimal() ? ", optimal" : "")});
}

void write_goals_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  TextTable table("lrrr");
  table.add({"Goal", "Value", "Lower bound", "Gap"});
  for (const auto& [goal, value, lower_bound] : result.standing.goals) {
    table.add({std::string(goal_name(goal)),
               goal_with_unit(shop, goal, goal_number(shop, goal, value)),
               goal_with_unit(shop, goal, goal_number(shop, goal, lower_bound)),
               goal_gap_text(value, lower_bound)});
  }
  table.write(sink);
  sink.put('\n');
}

void add_plan_lines(TextTable& table, const Result& result, std::span<const MachineLoad> loads,
                    std::size_t late) {
  const Shop& shop = result.instance.shop;
  table.add({"Status", result.standing.optimal() ? "optimal" : "feasible, not proved optimal"});
  table.add({"Last job ends", moment_text(shop, result.standing.makespan)});
  std::size_t setups = 0;
  Wide setup_time = 0;
  for (const MachineLoad& load : loads) {
    setups += load.setups;
    setup_time += load.setup_time;
  }
  if (setups > 0) {
    table.add(
        {"Setups", fmt::format("{}, taking {}", setups,
                               goal_with_unit(shop, Goal::setup_time,
                                              goal_number(shop, Goal::setup_time, setup_time)))});
  }
  const auto jobs = [](std::size_t count) { return count == 0 ? "none" : counted(count, "job"); };
  if (!shop.rules.dues.empty()) table.add({"Late", jobs(late)});
  if (!shop.rules.optional.empty())
    table.add({"Left out", jobs(result.schedule.unplaced().size())});
}

void write_summary_text(Sink& sink, const Result& result, std::span<const MachineLoad> loads,
                        std::size_t late) {
  const Instance& instance = result.instance;
  TextTable table("ll");
  if (instance.shop.version == 1) {
    add_makespan_lines(table, result);
  } else {
    write_goals_text(sink, result);
    add_plan_lines(table, result, loads, late);
  }
  if (instance.shop.version == 1 || instance.bound.value > 0) {
    table.add({"Bottleneck", bottleneck_text(instance)});
  }
  std::string solver = printable(result.solver);
  if (result.refusal) solver += " (the fallback for " + printable(result.refusal->solver) + ")";
  table.add({"Solver", fmt::format("{}, {}{}", solver, seconds_text(result.timings.solve),
                                   stop_text(result.standing.stop_reason))});
  table.add({"Shop", shop_size_text(instance)});
  table.write(sink);
}

/// What the machine does in the middle of each cell, until its last job ends.
std::string activity_bar(const MachineLoad& load, const Rulebook& rules, Ticks makespan) {
  std::string bar;
  for (int cell = 0; cell < bar_width; ++cell) {
    const auto time = static_cast<Ticks>((cell + 0.5L) * makespan / bar_width);
    const auto booking = std::ranges::upper_bound(load.jobs, time, {}, &Booking::end);
    if (booking == load.jobs.end()) break;
    const bool idle =
        time < booking->setup_start || rules.work_between(booking->machine, time, time + 1) == 0;
    bar += idle ? "·" : time < booking->start ? "▒" : "█";
  }
  return bar;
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

void write_loads_text(Sink& sink, const Result& result, std::vector<MachineLoad> loads) {
  const TimeScale& scale = result.instance.shop.scale;
  const Rulebook rules = result.instance.rulebook();
  const Ticks makespan = result.standing.makespan;
  const bool plain = result.instance.is_plain();
  const auto bottleneck = std::ranges::count(loads, true, &MachineLoad::in_bottleneck);
  const bool mark = bottleneck > 0 && bottleneck < result.instance.problem().machine_count();
  TextTable table("lrrl");
  table.add(
      {"Machine", "Jobs", "End",
       !plain ? fmt::format("█ running, ▒ setup, · idle or closed{}", mark ? " (* bottleneck)" : "")
       : mark ? "Load (* bottleneck)"
              : "Load"});
  const auto add = [&](const MachineLoad& load) {
    const std::string name = shorten(load.machine->id, name_width);
    if (!load.machine->up) return table.add({name, "-", "-", "down"});
    if (load.jobs.empty()) return table.add({name, "0", "-", "idle"});
    table.add({name + (mark && load.in_bottleneck ? " *" : ""), std::to_string(load.jobs.size()),
               short_time(scale, load.end),
               plain ? load_bar(load, makespan) : activity_bar(load, rules, makespan)});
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

std::string table_time(const Shop& shop, Ticks time) {
  return shop.start ? moment_text(shop, time) : short_time(shop.scale, time);
}

void write_jobs_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const bool setups = std::ranges::any_of(result.schedule.bookings(), [](const Booking& booking) {
    return booking.setup_start < booking.start;
  });
  TextTable table("ll" + std::string(setups ? 3 : 2, shop.start ? 'l' : 'r'));
  const auto add = [&](std::vector<std::string> row, std::string setup) {
    if (setups) row.insert(row.begin() + 2, std::move(setup));
    table.add(std::move(row));
  };
  add({"Machine", "Job", "Start", "End"}, "Setup");
  for_each_booking(result, [&](const Booking& booking, std::string_view id) {
    add({shorten(shop.machines[booking.machine].id, name_width), shorten(id, name_width),
         table_time(shop, booking.start), table_time(shop, booking.end)},
        booking.setup_start < booking.start ? table_time(shop, booking.setup_start) : "-");
  });
  table.write(sink);
}

/// After an empty line. `row_of` gives an item's cells.
void write_first_rows(Sink& sink, TextTable table, const auto& items, const auto& row_of) {
  if (items.empty()) return;
  const std::size_t shown = std::min(items.size(), most_shortfalls_listed);
  for (std::size_t i = 0; i < shown; ++i) table.add(row_of(items[i]));
  if (shown < items.size()) {
    table.add({fmt::format("… {} more, which --format json lists", items.size() - shown)});
  }
  sink.put('\n');
  table.write(sink);
}

void write_shortfalls_text(Sink& sink, const Result& result, std::span<const LateJob> late) {
  const Shop& shop = result.instance.shop;
  const Rulebook rules = result.instance.rulebook();
  const auto name = [&](Job job) { return shorten(shop.jobs.ids[job], name_width); };
  TextTable late_table(shop.start ? "llllr" : "llrrr");
  late_table.add({"Late job", "Machine", "Due", "End", "Late by"});
  write_first_rows(sink, late_table, late, [&](const LateJob& job) {
    return std::vector{name(job.booking.job),
                       shorten(shop.machines[job.booking.machine].id, name_width),
                       table_time(shop, job.due), table_time(shop, job.booking.end),
                       time_with_unit(shop.scale, job.late_by)};
  });
  TextTable unplaced_table("ll");
  unplaced_table.add({"Left out", "Reason"});
  write_first_rows(sink, unplaced_table, result.schedule.unplaced(), [&](Job job) {
    return std::vector{name(job), unplaced_reason(result, rules, job)};
  });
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
  const std::vector<const Booking*> bookings = result.schedule.by_job();
  const auto to = [&](Job job) {
    return "to " + shorten(shop.machines[bookings[job]->machine].id, name_width);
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
  const std::vector<MachineLoad> loads = machine_loads(result);
  const std::vector<LateJob> late = late_jobs(result);
  write_summary_text(sink, result, loads, late.size());
  sink.put('\n');
  write_loads_text(sink, result, loads);
  if (!result.schedule.bookings().empty() && jobs <= most_jobs_listed) {
    sink.put('\n');
    write_jobs_text(sink, result);
  }
  write_shortfalls_text(sink, result, late);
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
