#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/result_text.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t most_bars = 50;
constexpr std::size_t bars_at_each_end = 8;
constexpr int bar_width = 32;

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

}  // namespace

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

}  // namespace eligo::host
