#include "plugin/eligibility/work_flow.hpp"

#include <algorithm>
#include <utility>

#include "plugin/eligibility/set_work.hpp"
#include "plugin/eligibility/survivors.hpp"

namespace eligo {

/// Breadth-first levels. A set of level d reaches the machines of level d, and these the sets of
/// level d + 1 that have work on them.
struct WorkFlow::Levels {
  static constexpr std::uint32_t none = UINT32_MAX;

  std::vector<std::uint32_t> of_supply;
  std::vector<Machine> machines;         // level by level, ascending within each
  std::vector<std::uint32_t> starts{0};  // of each level in `machines`

  [[nodiscard]] std::vector<Machine> ascending() && {
    std::ranges::sort(machines);
    return std::move(machines);
  }
};

/// One blocking flow. Room at any level takes work, not only the nearest, which saves most phases.
class WorkFlow::Phase {
 public:
  Phase(WorkFlow& flow, Levels levels)
      : flow_(flow),
        levels_(std::move(levels)),
        open_(static_cast<std::uint32_t>(levels_.machines.size())),
        next_parcel_(levels_.machines.size()),
        next_run_(levels_.of_supply.size()) {}

  void drain(SupplyId source) {
    path_.assign(1, {source});
    while (!path_.empty() && flow_.unplaced_[source] > 0) {
      Step& step = path_.back();
      if (!find_open_machine(step)) {
        levels_.of_supply[step.supply] = Levels::none;
        path_.pop_back();
      } else if (flow_.room_[machine(step)] > 0) {
        augment();
      } else if (find_parcel_to_displace(step)) {
        path_.push_back({displaced(step).supply});
      } else {
        open_.remove(step.slot);
      }
    }
  }

 private:
  struct Step {
    SupplyId supply;
    std::uint32_t slot = 0;  // in levels_.machines
  };

  [[nodiscard]] Machine machine(Step step) const { return levels_.machines[step.slot]; }
  Parcel& displaced(Step step) { return flow_.parcels_[machine(step)][next_parcel_[step.slot]]; }

  bool find_open_machine(Step& step) {
    const std::size_t level = path_.size() - 1;
    const auto all = levels_.machines.begin();
    const std::uint32_t end = levels_.starts[level + 1];
    const auto runs = flow_.runs(step.supply);
    for (std::uint32_t& run = next_run_[step.supply]; run < runs.size(); ++run) {
      const auto first = std::lower_bound(all + levels_.starts[level], all + end, runs[run].begin);
      step.slot = open_.from(static_cast<std::uint32_t>(first - all));
      if (step.slot < end && machine(step) < runs[run].end) return true;
    }
    return false;
  }

  bool find_parcel_to_displace(Step step) {
    const std::vector<Parcel>& parcels = flow_.parcels_[machine(step)];
    for (std::uint32_t& next = next_parcel_[step.slot]; next < parcels.size(); ++next) {
      if (parcels[next].work > 0 && levels_.of_supply[parcels[next].supply] == path_.size())
        return true;
    }
    return false;
  }

  void augment() {
    Ticks& unplaced = flow_.unplaced_[path_.front().supply];
    Ticks& room = flow_.room_[machine(path_.back())];
    const auto displacing = std::span(path_).first(path_.size() - 1);
    Ticks work = std::min(unplaced, room);
    for (const Step step : displacing) work = std::min(work, displaced(step).work);
    unplaced -= work;
    room -= work;
    for (const Step step : displacing) displaced(step).work -= work;
    for (const Step step : path_) {
      std::vector<Parcel>& parcels = flow_.parcels_[machine(step)];
      if (parcels.empty() || parcels.back().supply != step.supply)
        parcels.push_back({step.supply, 0});
      parcels.back().work += work;
    }
    path_.resize(1);
  }

  WorkFlow& flow_;
  Levels levels_;
  Survivors open_;
  std::vector<std::uint32_t> next_parcel_;
  std::vector<std::uint32_t> next_run_;
  std::vector<Step> path_;
};

WorkFlow::WorkFlow(const Problem& problem)
    : problem_(problem),
      supplies_(problem.machine_count(),
                [&problem, work = work_of_sets(problem)](auto put) {
                  for (SetId set = 0; set < work.size(); ++set) {
                    if (work[set] == 0) continue;
                    const auto runs = problem.sets()[set].runs();
                    put(runs.back().end - 1, Supply{work[set], runs[0], set, runs.size() == 1});
                  }
                }),
      unplaced_(supplies_.all().size()),
      room_(problem.machine_count()),
      parcels_(problem.machine_count()) {}

std::span<const Run> WorkFlow::runs(SupplyId id) const {
  const Supply& supply = supplies_.all()[id];
  return supply.is_one_run ? std::span(&supply.first_run, 1) : problem_.sets()[supply.set].runs();
}

bool WorkFlow::fill(std::span<const Ticks> rooms) {
  for (Machine machine = 0; machine < room_.size(); ++machine) {
    room_[machine] = std::max<Ticks>(0, rooms[machine]);
    parcels_[machine].clear();
  }
  first_fit();
  while (true) {
    const std::vector<SupplyId> sources = unplaced_supplies();
    if (sources.empty()) return true;
    Levels levels = levels_from(sources);
    const auto has_room = [this](Machine machine) { return room_[machine] > 0; };
    if (std::ranges::none_of(levels.machines, has_room)) return false;
    Phase phase(*this, std::move(levels));
    for (const SupplyId source : sources) phase.drain(source);
    for (std::vector<Parcel>& parcels : parcels_) {
      std::erase_if(parcels, [](Parcel parcel) { return parcel.work == 0; });
    }
  }
}

void WorkFlow::first_fit() {
  Survivors with_room(problem_.machine_count());
  for (SupplyId supply = 0; supply < unplaced_.size(); ++supply) {
    Ticks left = supplies_.all()[supply].work;
    for (const Run run : runs(supply)) {
      for (Machine machine = run.begin;
           left > 0 && (machine = with_room.from(machine)) < run.end;) {
        const Ticks work = std::min(left, room_[machine]);
        if (work > 0) parcels_[machine].push_back({supply, work});
        left -= work;
        room_[machine] -= work;
        if (room_[machine] == 0) with_room.remove(machine);
      }
    }
    unplaced_[supply] = left;
  }
}

std::vector<WorkFlow::SupplyId> WorkFlow::unplaced_supplies() const {
  std::vector<SupplyId> supplies;
  for (SupplyId supply = 0; supply < unplaced_.size(); ++supply) {
    if (unplaced_[supply] > 0) supplies.push_back(supply);
  }
  return supplies;
}

WorkFlow::Levels WorkFlow::levels_from(std::vector<SupplyId> sources) const {
  Levels levels{std::vector(unplaced_.size(), Levels::none), {}};
  Survivors unseen(problem_.machine_count());
  for (const SupplyId supply : sources) levels.of_supply[supply] = 0;
  for (std::uint32_t level = 1; !sources.empty(); ++level) {
    const std::uint32_t start = levels.starts.back();
    for (const SupplyId supply : sources) {
      if (levels.machines.size() == room_.size()) break;
      for (const Run run : runs(supply)) {
        for (Machine machine = run.begin; (machine = unseen.from(machine)) < run.end;) {
          unseen.remove(machine);
          levels.machines.push_back(machine);
        }
      }
    }
    std::sort(levels.machines.begin() + start, levels.machines.end());
    levels.starts.push_back(static_cast<std::uint32_t>(levels.machines.size()));
    if (levels.machines.size() == room_.size()) break;

    sources.clear();
    for (const Machine machine : std::span(levels.machines).subspan(start)) {
      for (const Parcel parcel : parcels_[machine]) {
        if (levels.of_supply[parcel.supply] != Levels::none) continue;
        levels.of_supply[parcel.supply] = level;
        sources.push_back(parcel.supply);
      }
    }
  }
  return levels;
}

std::vector<Machine> WorkFlow::overloaded() const {
  return levels_from(unplaced_supplies()).ascending();
}

std::vector<Machine> WorkFlow::overloaded_core() const {
  const auto worst = static_cast<SupplyId>(std::ranges::max_element(unplaced_) - unplaced_.begin());
  return levels_from({worst}).ascending();
}

Ticks WorkFlow::work_confined_to(std::span<const Machine> machines) const {
  Survivors others(problem_.machine_count());
  for (const Machine machine : machines) others.remove(machine);
  const auto is_within = [&](Run run) { return others.from(run.begin) >= run.end; };
  Ticks confined = 0;
  for (SupplyId supply = 0; supply < unplaced_.size(); ++supply) {
    if (std::ranges::all_of(runs(supply), is_within)) confined += supplies_.all()[supply].work;
  }
  return confined;
}

std::vector<WorkFlow::Share> WorkFlow::shares() const {
  std::vector<Share> shares;
  for (Machine machine = 0; machine < parcels_.size(); ++machine) {
    for (const auto [supply, work] : parcels_[machine]) {
      shares.push_back({supplies_.all()[supply].set, machine, work});
    }
  }
  return shares;
}

}  // namespace eligo
