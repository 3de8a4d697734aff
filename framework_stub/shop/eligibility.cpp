#include "framework_stub/shop/eligibility.hpp"

#include <algorithm>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/shop/set_finder.hpp"
#include "framework_stub/shop/stranded.hpp"

namespace eligo::host {
namespace {

/// The set of each requirement. The finder's memory is free again on return.
std::vector<SetId> find_sets(const Shop& shop, SetFinder finder, MachineSets& sets) {
  std::vector<SetId> set_of(shop.requirements.size());
  for (RequirementId id = 0; id < set_of.size(); ++id)
    set_of[id] = finder.find(shop.requirements[id], sets);
  return set_of;
}

std::vector<Job> remove_stranded(std::vector<Ticks>& durations, std::vector<SetId>& job_sets) {
  std::vector<Job> stranded;
  for (Job job = 0; job < job_sets.size(); ++job) {
    durations[job - stranded.size()] = durations[job];
    if (job_sets[job] == no_set) stranded.push_back(job);
  }
  std::erase(job_sets, no_set);
  durations.resize(job_sets.size());
  return stranded;
}

}  // namespace

Eligibility derive_what_if(const Shop& shop, std::span<const ShopMachine> machines) {
  std::vector<MachineRow> rows;
  std::vector<Ticks> available_from;
  for (MachineRow row = 0; row < machines.size(); ++row) {
    if (!machines[row].up) continue;
    rows.push_back(row);
    available_from.push_back(machines[row].available_from);
  }
  MachineSets sets;
  const std::vector<SetId> set_of = find_sets(shop, SetFinder(shop, machines, rows), sets);

  std::vector<Ticks> durations = shop.jobs.durations;
  std::vector<SetId> job_sets = shop.jobs.requirements;
  for (SetId& set : job_sets) set = set_of[set];
  std::vector<Job> stranded;
  if (std::ranges::count(set_of, no_set) > 0) stranded = remove_stranded(durations, job_sets);
  return {Problem(std::move(durations), std::move(job_sets), std::move(sets),
                  std::move(available_from)),
          std::move(rows), std::move(stranded)};
}

Eligibility derive_eligibility(const Shop& shop) {
  Eligibility eligibility = derive_what_if(shop, shop.machines);
  if (!eligibility.stranded.empty())
    throw CannotSchedule(describe_stranded(shop, eligibility.stranded));
  return eligibility;
}

void write_capability_dot(const Shop& shop, std::ostream& out) {
  const std::vector<MachineRow> rows = all_rows(shop);
  make_capability_graph(shop, shop.machines, rows)
      .write_dot(
          out, [&](MachineRow row) { return std::string_view(shop.machines[row].id); },
          [&](Capability capability) { return shop.capabilities[capability]; });
}

}  // namespace eligo::host
