#include "framework_stub/shop/empty_shop.hpp"

#include <algorithm>

#include "framework_stub/shop/set_finder.hpp"
#include "plugin/capabilities/runs.hpp"

namespace eligo::host {

EmptyShop::EmptyShop(const Shop& shop) : shop_(shop) {
  find_sets();
  find_approaches();
  if (shop.machines.empty()) return;
  // A Model has no job without a machine, so those get one that nobody asks about.
  MachineSets sets = sets_;
  const SetId stand_in = sets.add(Run{0, 1});
  std::vector<SetId> job_sets = set_of_job_;
  Rules rules = shop.rules;
  for (Job job = 0; job < job_sets.size(); ++job) {
    if (!machines(job).empty()) continue;
    job_sets[job] = stand_in;
    if (!rules.job_times.empty()) rules.job_times[job].row = Rules::none;
  }
  std::vector<Ticks> available_from(shop.machines.size());
  std::ranges::transform(shop.machines, available_from.begin(), &ShopMachine::available_from);
  model_.emplace(
      Problem(shop.jobs.durations, std::move(job_sets), std::move(sets), std::move(available_from)),
      std::move(rules));
}

void EmptyShop::find_sets() {
  const std::vector<MachineRow> rows = all_rows(shop_);
  std::vector<Run> up;
  for (const MachineRow row : rows) {
    if (shop_.machines[row].up) up.push_back({row, row + 1});
  }
  unite(up);
  SetFinder finder(shop_, shop_.machines, rows);
  MachineSets found;
  std::vector<SetId> of_requirement(shop_.requirements.size());
  for (RequirementId id = 0; id < of_requirement.size(); ++id)
    of_requirement[id] = finder.find(shop_.requirements[id], found);
  for (SetId set = 0; set < found.size(); ++set) sets_.add(intersect(found[set].runs(), up));
  const SetId none = sets_.add(std::span<const Run>());
  for (const RequirementId id : shop_.jobs.requirements)
    set_of_job_.push_back(of_requirement[id] == no_set ? none : of_requirement[id]);
}

void EmptyShop::find_approaches() {
  approaches_.resize(shop_.families.size());
  for (const auto& job : shop_.rules.job_setups)
    job_families_ += approaches_[job.family].jobs++ == 0;
  for (const auto& [from, to, machine, setup] : shop_.rules.changeovers) {
    if (from == to || approaches_[from].jobs == 0) continue;
    approaches_[to].least_entry = std::min(approaches_[to].least_entry, setup);
    approaches_[to].listed_families += machine == Rules::none ? 1 : 0;
  }
}

Ticks EmptyShop::least_setup(Job job, MachineRow row) const {
  if (shop_.rules.job_setups.empty()) return 0;
  const auto [family, own] = shop_.rules.job_setups[job];
  const Approach& approach = approaches_[family];
  return std::min({model_->setup_time(job, row, model_->first_family(row)), approach.least_entry,
                   approach.jobs > 1 ? model_->setup_time(job, row, family) : never,
                   approach.listed_families + 1 < job_families_ ? own : never});
}

std::optional<Booking> EmptyShop::earliest(Job job, MachineRow row) const {
  const auto timing = model_->calendar(row).fit(model_->breaks(row), model_->available_from(row),
                                                model_->ready(job), least_setup(job, row),
                                                model_->run_time(job, row));
  if (!timing) return std::nullopt;
  return Booking{job, row, timing->setup_start, timing->start, timing->end};
}

bool EmptyShop::is_in_time(const Booking& booking) const {
  return model_->is_in_time(booking) && booking.end <= shop_.horizon.value_or(never);
}

}  // namespace eligo::host
