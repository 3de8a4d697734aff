#include "framework_stub/replan/present.hpp"

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/replan/finer_ticks.hpp"
#include "framework_stub/schedule/machine_rows.hpp"
#include "framework_stub/tables/time_column.hpp"
#include "framework_stub/values/arithmetic.hpp"

namespace eligo::host {

namespace {

/// As a table's cell would be read.
Fraction read_time(const Located<std::string>& text, bool is_moment, const Config& config,
                   Diagnostics& diagnostics) {
  if (trim(text.value).empty()) diagnostics.fail(text.where, "the time is empty");
  const Table table = one_cell_table("time", text, config.settings, diagnostics);
  CellValues values(table);
  TimeColumn column(table, values, 0, config.time_unit);
  std::optional<Fraction> time;
  table.for_each_row([&](const Row& row) {
    time = is_moment ? column.moment(row, config.start) : column.duration(row);
  });
  diagnostics.throw_if_errors();
  if (!time || *time < Fraction{})
    diagnostics.fail(text.where, quote(text.value) + " is not a time from the start on");
  return *time;
}

void read_now(const Config& config, Shop& shop, Diagnostics& diagnostics) {
  if (shop.version == 1) {
    diagnostics.fail(config.now->where,
                     "this belongs to version 2; opt in with `version: 2` or --goal NAME");
  }
  const Fraction now = read_time(*config.now, true, config, diagnostics);
  shop.now = ticks_for(now, shop, config.now->where);
  if (!config.freeze) return;
  const Fraction freeze = read_time(*config.freeze, false, config, diagnostics);
  shop.freeze = ticks_for(freeze, shop, config.freeze->where);
}

void add_retired_machines(Shop& shop, const Plan& plan) {
  StringIndex machines = machine_index(shop);
  const StringIndex jobs(shop.jobs.ids);
  const auto extend = [](auto& of_machines, auto item) {
    if (!of_machines.empty()) of_machines.push_back(item);
  };
  for (std::size_t row = 0; row < plan.ends.size(); ++row) {
    const std::string_view id = plan.machines[row];
    const bool had_ended = plan.ends[row] && *plan.ends[row] <= *shop.now;
    if (!had_ended || id.empty() || machines.find(id) || !jobs.find(plan.jobs[row])) continue;
    machines.add(id);
    ShopMachine& machine = shop.machines.emplace_back();
    machine.id = id;
    machine.numbers.resize(shop.attributes.size());
    machine.up = false;
    Rules& rules = shop.rules;
    rules.machine_families.push_back(Rules::none);
    extend(rules.available_until, never);
    extend(rules.speeds, Rules::Speed{1, 1, 1});
    extend(rules.machine_calendars, Rules::none);
    extend(rules.breaks, Breaks::pause);
  }
}

}  // namespace

Plan read_plan_and_present(const Config& config, Shop& shop, Diagnostics& diagnostics,
                           PlanTimes times) {
  if (config.freeze && !config.now)
    diagnostics.fail(config.freeze->where, "it counts from --now TIME, so give that too");
  if (config.now) read_now(config, shop, diagnostics);
  Plan plan = read_plan(config.plan.file, shop, config, diagnostics, times);
  if (!config.now) return plan;
  if (plan.starts.empty() && plan.ends.empty() && plan.size() > 0) {
    diagnostics.fail(plan.table,
                     "this plan has no times, so --now cannot tell what had begun; give it a "
                     "column `start`, or leave --now out");
  }
  if (plan.has_other_start) {
    diagnostics.fail(
        plan.table,
        fmt::format(
            "its `start` and `start_time` do not agree if times count from {}; set `start:` "
            "to what it was when this plan was made",
            shop.start->format_short()));
  }
  put_on_ticks(plan, shop);
  add_retired_machines(shop, plan);
  return plan;
}

}  // namespace eligo::host
