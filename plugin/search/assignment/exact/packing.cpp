#include "plugin/search/assignment/exact/packing.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace eligo::search {

std::optional<Packing> Packing::of(const Problem& problem, std::size_t most_kinds, Meter& meter) {
  if (problem.machine_count() > 4 * most_kinds) return std::nullopt;
  std::map<std::vector<Machine>, SetId> first_with_runs;
  std::map<std::pair<Ticks, SetId>, std::vector<Job>, std::greater<>> kinds;
  for (Job job = 0; job < problem.job_count(); ++job) {
    std::vector<Machine> runs;
    for (const Run run : problem.eligible(job).runs())
      runs.insert(runs.end(), {run.begin, run.end});
    const SetId set = first_with_runs.emplace(runs, problem.job_sets()[job]).first->second;
    kinds[{problem.duration(job), set}].push_back(job);
    meter.charge(200 + 10 * runs.size());
    if (kinds.size() > most_kinds || meter.stopped()) return std::nullopt;
  }

  Packing packing;
  Catalogue catalogue{.sizes = {}, .jobs = {}, .job_count = problem.job_count()};
  std::vector<Items> allowed(problem.machine_count());
  for (auto& [kind, jobs] : kinds) {
    meter.charge(10 * problem.sets()[kind.second].size());
    if (meter.stopped()) return std::nullopt;
    for (const Machine machine : problem.sets()[kind.second]) {
      allowed[machine].push_back(packing.item_count());
    }
    packing.left_.push_back(static_cast<std::uint32_t>(jobs.size()));
    catalogue.sizes.push_back(kind.first);
    catalogue.jobs.push_back(std::move(jobs));
  }
  packing.catalogue_ = std::make_shared<const Catalogue>(std::move(catalogue));

  std::map<std::pair<Ticks, Items>, std::vector<Machine>> families;
  for (Machine machine = 0; machine < problem.machine_count(); ++machine) {
    families[{problem.available_from()[machine], std::move(allowed[machine])}].push_back(machine);
  }
  if (kinds.size() + families.size() > most_kinds) return std::nullopt;
  for (const auto& [key, machines] : families) {
    const auto family = static_cast<std::uint32_t>(packing.bins_.size());
    packing.bins_.push_back({family, machines, -key.first, {}, key.second});
  }
  return packing;
}

Packing Packing::with_deadline(Ticks deadline) const {
  Packing packing = *this;
  packing.move_deadline(deadline);
  return packing;
}

void Packing::move_deadline(Ticks by) {
  for (Bin& bin : bins_) bin.room += by;
}

bool Packing::is_complete() const {
  return std::ranges::all_of(left_, [](std::uint32_t copies) { return copies == 0; });
}

bool Packing::can_place(Item item, std::size_t bin) const {
  return left_[item] > 0 && size(item) <= bins_[bin].room &&
         std::ranges::binary_search(bins_[bin].allowed, item);
}

std::size_t Packing::place(Item item, std::size_t bin) {
  if (bins_[bin].machines.size() > 1) {
    Bin single = bins_[bin];
    single.machines = {single.machines.back()};
    bins_[bin].machines.pop_back();
    bin = bins_.size();
    bins_.push_back(std::move(single));
  }
  Items& placed = bins_[bin].placed;
  placed.insert(std::ranges::upper_bound(placed, item), item);
  bins_[bin].room -= size(item);
  --left_[item];
  return bin;
}

void Packing::forbid(Item item, std::size_t bin) { std::erase(bins_[bin].allowed, item); }

bool Packing::simplify(Meter& meter) {
  for (bool changed = true; std::exchange(changed, false);) {
    std::vector<std::size_t> machines_for(item_count());
    std::vector<std::size_t> a_bin_for(item_count());
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
      Items& allowed = bins_[bin].allowed;
      meter.charge(20 + 5 * allowed.size());
      std::erase_if(allowed,
                    [&](Item item) { return left_[item] == 0 || size(item) > bins_[bin].room; });
      for (const Item item : allowed) {
        machines_for[item] += bins_[bin].machines.size();
        a_bin_for[item] = bin;
      }
      changed |= fill_if_all_fit(bin);
    }
    if (changed) continue;
    for (Item item = 0; item < item_count(); ++item) {
      while (left_[item] > 0 && machines_for[item] < 2) {
        if (machines_for[item] == 0 || !can_place(item, a_bin_for[item])) return false;
        place(item, a_bin_for[item]);
        changed = true;
      }
    }
  }
  return true;
}

// A machine that can take all that it is allowed may as well: that only relieves the others.
bool Packing::fill_if_all_fit(std::size_t bin) {
  Ticks total = 0;
  for (const Item item : bins_[bin].allowed) total += size(item) * left_[item];
  if (total == 0 || total > bins_[bin].room) return false;
  for (const Item item : Items(bins_[bin].allowed)) {
    while (left_[item] > 0) bin = place(item, bin);
  }
  return true;
}

Assignment Packing::assignment() const {
  Assignment machine_of(catalogue_->job_count, no_machine);
  std::vector<std::size_t> used(item_count());
  for (const Bin& bin : bins_) {
    for (const Item item : bin.placed) {
      machine_of[catalogue_->jobs[item][used[item]++]] = bin.machines.front();
    }
  }
  return machine_of;
}

}  // namespace eligo::search
