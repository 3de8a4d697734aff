#include "plugin/search/assignment/exact/packing.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

namespace eligo::search {

namespace {

constexpr Wide priceless = Wide{1} << 100;

}  // namespace

std::optional<Packing> Packing::of(const LoadProblem& problem, std::size_t most_kinds,
                                   Meter& meter) {
  if (problem.machine_count() > 4 * most_kinds) return std::nullopt;
  std::map<std::vector<Machine>, SetId> first_with_runs;
  std::map<std::tuple<Ticks, SetId, LoadProblem::Recipe>, std::vector<Job>, std::greater<>> kinds;
  for (Job job = 0; job < problem.job_count(); ++job) {
    std::vector<Machine> runs;
    for (const Run run : problem.eligible(job).runs())
      runs.insert(runs.end(), {run.begin, run.end});
    const SetId set = first_with_runs.emplace(runs, problem.job_sets()[job]).first->second;
    kinds[{problem.duration(job), set, problem.recipe(job)}].push_back(job);
    meter.charge(200 + 10 * runs.size());
    if (kinds.size() > most_kinds || meter.stopped()) return std::nullopt;
  }

  Packing packing;
  Catalogue catalogue{problem};
  for (auto& [kind, jobs] : kinds) {
    packing.left_.push_back(static_cast<std::uint32_t>(jobs.size()));
    catalogue.jobs.push_back(std::move(jobs));
  }
  if (!packing.make_bins(catalogue, most_kinds - kinds.size(), meter)) return std::nullopt;
  packing.catalogue_ = std::make_shared<const Catalogue>(std::move(catalogue));
  return packing;
}

bool Packing::make_bins(Catalogue& catalogue, std::size_t most_bins, Meter& meter) {
  const LoadProblem& problem = catalogue.problem;
  std::vector<Items> allowed(problem.machine_count());
  std::vector<Ticks> durations;
  for (Item item = 0; item < item_count(); ++item) {
    const Job job = catalogue.jobs[item].front();
    meter.charge(10 * problem.eligible(job).size());
    if (meter.stopped()) return false;
    for (const Machine machine : problem.eligible(job)) allowed[machine].push_back(item);
    durations.push_back(problem.duration(job));
  }

  std::map<std::tuple<OpenTime::Clock, Items, std::vector<Ticks>>, std::vector<Machine>> families;
  for (Machine machine = 0; machine < problem.machine_count(); ++machine) {
    std::vector<Ticks> sizes;
    if (!problem.has_equal_times()) {
      sizes.resize(item_count());
      for (const Item i : allowed[machine]) sizes[i] = problem.time(catalogue.jobs[i][0], machine);
      meter.charge(10 * sizes.size());
    }
    families[{problem.open().clock(machine), std::move(allowed[machine]), std::move(sizes)}]
        .push_back(machine);
    if (families.size() > most_bins || meter.stopped()) return false;
  }

  catalogue.sizes = {std::move(durations)};
  catalogue.worths.assign(item_count(), priceless);
  for (const auto& [key, machines] : families) {
    const auto& [clock, items, sizes] = key;
    if (!sizes.empty()) catalogue.sizes.push_back(sizes);
    const Bin& bin = bins_.emplace_back(Bin{static_cast<std::uint32_t>(bins_.size()),
                                            machines,
                                            problem.open().room(machines[0], 0),
                                            {},
                                            items,
                                            catalogue.sizes.back(),
                                            problem.price(machines[0])});
    for (const Item item : items) {
      catalogue.worths[item] = std::min(catalogue.worths[item], bin.cost(bin.sizes[item]));
    }
  }
  return true;
}

Packing Packing::with_deadline(Ticks deadline) const {
  Packing packing = *this;
  packing.move_deadline(deadline);
  return packing;
}

void Packing::move_deadline(Ticks by) {
  const OpenTime& open = catalogue_->problem.open();
  for (Bin& bin : bins_) {
    bin.room += open.room(bin.machines[0], deadline_ + by) - open.room(bin.machines[0], deadline_);
  }
  deadline_ += by;
}

bool Packing::is_complete() const {
  return std::ranges::all_of(left_, [](std::uint32_t copies) { return copies == 0; });
}

bool Packing::can_place(Item item, std::size_t bin) const {
  return left_[item] > 0 && bins_[bin].sizes[item] <= bins_[bin].room &&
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
  bins_[bin].room -= bins_[bin].sizes[item];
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
      std::erase_if(allowed, [&](Item item) {
        return left_[item] == 0 || bins_[bin].sizes[item] > bins_[bin].room;
      });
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
    if (!changed && !has_equal_sizes()) changed = forbid_the_wasteful(meter);
  }
  return true;
}

// Reduced-cost fixing: all items together can overpay no more than the rooms have to spare.
bool Packing::forbid_the_wasteful(Meter& meter) {
  std::vector<Wide> least(item_count(), priceless);
  Wide spare = 0;
  for (const Bin& bin : bins_) {
    if (!bin.allowed.empty()) spare += bin.cost(bin.room) * bin.machines.size();
    for (const Item item : bin.allowed)
      least[item] = std::min(least[item], bin.cost(bin.sizes[item]));
    meter.charge(20 + 6 * bin.allowed.size());
  }
  for (Item item = 0; item < item_count(); ++item) spare -= least[item] * left_[item];
  std::size_t forbidden = 0;
  for (Bin& bin : bins_) {
    forbidden += std::erase_if(
        bin.allowed, [&](Item item) { return bin.cost(bin.sizes[item]) - least[item] > spare; });
  }
  return forbidden > 0;
}

// A machine that can take all that it is allowed may as well: that only relieves the others.
bool Packing::fill_if_all_fit(std::size_t bin) {
  Ticks total = 0;
  for (const Item item : bins_[bin].allowed) total += bins_[bin].sizes[item] * left_[item];
  if (bins_[bin].allowed.empty() || total > bins_[bin].room) return false;
  for (const Item item : Items(bins_[bin].allowed)) {
    while (left_[item] > 0) bin = place(item, bin);
  }
  return true;
}

Assignment Packing::assignment() const {
  Assignment machine_of(catalogue_->problem.job_count(), no_machine);
  std::vector<std::size_t> used(item_count());
  for (const Bin& bin : bins_) {
    for (const Item item : bin.placed) {
      machine_of[catalogue_->jobs[item][used[item]++]] = bin.machines.front();
    }
  }
  return machine_of;
}

}  // namespace eligo::search
