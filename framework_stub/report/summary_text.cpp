#include <string>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/result_text.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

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

}  // namespace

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

}  // namespace eligo::host
