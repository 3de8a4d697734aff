#include "framework_stub/shop/shop.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/shop/table_kinds.hpp"

namespace eligo::host {
namespace {

Table open_table(TableSource source, const TableKind& kind, const Config& config,
                 Diagnostics& diagnostics) {
  source.settings = source.settings.or_else(config.settings);
  return {source, kind, diagnostics};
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
  draft.shop.start = config.start;
  read_implications(config, draft);

  const Table machines = open_table(config.machines, machine_table(), config, diagnostics);
  read_machines(machines, draft);
  if (config.qualifications.given()) {
    read_qualifications(
        open_table(config.qualifications, qualification_table(), config, diagnostics), draft);
  }

  const Table jobs = open_table(config.jobs, job_table(), config, diagnostics);
  if (!jobs.is_inline() && to_string(jobs.where()) == to_string(machines.where())) {
    diagnostics.fail(
        jobs.where(),
        "one table cannot be both the machines and the jobs; give each its own file or `sheet:`");
  }
  read_jobs(jobs, draft);
  draft.shop.unused_columns.push_back(warn_of_unused_columns(machines, draft.used_attributes));
  draft.shop.unused_columns.push_back(warn_of_unused_columns(jobs));
  diagnostics.throw_if_errors();
  return finish(std::move(draft));
}

}  // namespace eligo::host
