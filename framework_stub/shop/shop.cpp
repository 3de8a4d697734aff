#include "framework_stub/shop/shop.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/shop/table_opener.hpp"

namespace eligo::host {
namespace {

/// How to opt in, if version 2 would read one of the table's unused columns.
std::string version_2_advice(const Table& table, const TableKind& latest, const ShopDraft& draft) {
  if (draft.shop.version > 1) return {};
  std::vector<std::string> headers;
  for (const Column column : table.other_columns()) {
    const std::string& header = table.header().names[column];
    const auto field =
        std::ranges::find(latest.fields, field_of_header(latest, header), &Field::name);
    if (field != latest.fields.end() && field->may_be_declined &&
        !draft.used_attributes.contains(header) && !is_declared_unused(table.settings(), header))
      headers.push_back(quote(header));
  }
  if (headers.empty()) return {};
  return "to plan with " + list_of(headers) + ", opt in with `version: 2` or --goal NAME";
}

void require_tables(const Config& config, Diagnostics& diagnostics) {
  for (const auto& [name, source] :
       {std::pair("machines", &config.machines), {"jobs", &config.jobs}}) {
    if (source->given()) continue;
    diagnostics.error(
        {config.file},
        fmt::format("no {0} are given; add `{0}:` to the config, or use --{0} FILE", name));
  }
  diagnostics.throw_if_errors();
}

void read_implications(const Config& config, ShopDraft& draft) {
  for (const Implication& implication : config.capabilities)
    draft.capability(implication.capability);
  for (const auto& [capability, names] : config.capabilities) {
    std::vector<Capability> implied;
    draft.add_capabilities(names, implied);
    for (const Capability other : implied)
      draft.shop.implications.emplace_back(draft.capability(capability), other);
  }
}

Shop finish(ShopDraft draft) {
  Shop& shop = draft.shop;
  shop.scale.ticks_per_unit = draft.times.ticks_per_unit;
  shop.jobs.durations = std::move(draft.times.durations);
  for (MachineRow row = 0; row < shop.machines.size(); ++row) {
    shop.machines[row].available_from = draft.times.free_times[row];
    auto& held = shop.machines[row].capabilities;
    std::ranges::sort(held);
    held.erase(std::unique(held.begin(), held.end()), held.end());
  }
  return std::move(shop);
}

}  // namespace

Shop read_shop(const Config& config, Diagnostics& diagnostics) {
  require_tables(config, diagnostics);
  ShopDraft draft;
  draft.shop.scale.unit = config.time_unit;
  draft.shop.version = config.version;
  draft.breaks = config.breaks;
  draft.shop.start = config.start;
  read_implications(config, draft);

  TableOpener tables(config, diagnostics);
  const auto read_if_given = [&](const TableSource& source, const TableKind& kind, auto read) {
    if (source.given()) read(tables.open(source, kind), draft);
  };
  read_calendars(config, draft, diagnostics);
  if (config.horizon) read_horizon(config, draft, diagnostics);
  const Table machines = tables.open(config.machines, machine_table(config.version));
  read_machines(machines, draft);
  read_if_given(config.qualifications, qualification_table(), read_qualifications);
  read_if_given(config.downtime, downtime_table(), read_downtime);
  read_if_given(config.tools, tool_table(), read_tools);
  read_if_given(config.times, time_table(), read_times);
  const Table jobs = tables.open(config.jobs, job_table(config.version));
  read_jobs(jobs, draft);
  read_if_given(config.setups, setup_table(), read_setups);

  tables.warn_of_unread_sheets();
  draft.shop.unused_columns.push_back(warn_of_unused_columns(
      machines, draft.used_attributes, version_2_advice(machines, machine_table(2), draft)));
  draft.shop.unused_columns.push_back(
      warn_of_unused_columns(jobs, {}, version_2_advice(jobs, job_table(2), draft)));
  diagnostics.throw_if_errors();
  if (config.version > 1) finish_rules(config, draft, diagnostics);
  return finish(std::move(draft));
}

}  // namespace eligo::host
