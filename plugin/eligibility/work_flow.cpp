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

  std::vector<std::uint32_t> of_set;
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
        next_share_(levels_.machines.size()),
        next_run_(levels_.of_set.size()) {}

  void drain(SetId source) {
    path_.assign(1, {source});
    while (!path_.empty() && flow_.unplaced_[source] > 0) {
      Step& step = path_.back();
      if (!find_open_machine(step)) {
        levels_.of_set[step.set] = Levels::none;
        path_.pop_back();
      } else if (flow_.room_[machine(step)] > 0) {
        augment();
      } else if (find_share_to_displace(step)) {
        path_.push_back({displaced(step).set});
      } else {
        open_.remove(step.slot);
      }
    }
  }

 private:
  struct Step {
    SetId set;
    std::uint32_t slot = 0;  // in levels_.machines
  };

  [[nodiscard]] Machine machine(Step step) const { return levels_.machines[step.slot]; }
  Share& displaced(Step step) { return flow_.shares_[machine(step)][next_share_[step.slot]]; }

  bool find_open_machine(Step& step) {
    const std::size_t level = path_.size() - 1;
    const auto all = levels_.machines.begin();
    const std::uint32_t end = levels_.starts[level + 1];
    const auto runs = flow_.problem_.sets()[step.set].runs();
    for (std::uint32_t& run = next_run_[step.set]; run < runs.size(); ++run) {
      const auto first = std::lower_bound(all + levels_.starts[level], all + end, runs[run].begin);
      step.slot = open_.from(static_cast<std::uint32_t>(first - all));
      if (step.slot < end && machine(step) < runs[run].end) return true;
    }
    return false;
  }

  bool find_share_to_displace(Step step) {
    const std::vector<Share>& shares = flow_.shares_[machine(step)];
    for (std::uint32_t& next = next_share_[step.slot]; next < shares.size(); ++next) {
      if (shares[next].work > 0 && levels_.of_set[shares[next].set] == path_.size()) return true;
    }
    return false;
  }

  void augment() {
    Ticks& unplaced = flow_.unplaced_[path_.front().set];
    Ticks& room = flow_.room_[machine(path_.back())];
    const auto displacing = std::span(path_).first(path_.size() - 1);
    Ticks work = std::min(unplaced, room);
    for (const Step step : displacing) work = std::min(work, displaced(step).work);
    unplaced -= work;
    room -= work;
    for (const Step step : displacing) displaced(step).work -= work;
    for (const Step step : path_) {
      std::vector<Share>& shares = flow_.shares_[machine(step)];
      if (shares.empty() || shares.back().set != step.set) shares.push_back({step.set, 0});
      shares.back().work += work;
    }
    path_.resize(1);
  }

  WorkFlow& flow_;
  Levels levels_;
  Survivors open_;
  std::vector<std::uint32_t> next_share_;
  std::vector<std::uint32_t> next_run_;
  std::vector<Step> path_;
};

WorkFlow::WorkFlow(const Problem& problem)
    : problem_(problem),
      supplies_(problem.machine_count(),
                [&problem, work = work_of_sets(problem)](auto put) {
                  for (SetId set = 0; set < work.size(); ++set) {
                    if (work[set] == 0) continue;
                    put(problem.sets()[set].runs().back().end - 1, Share{set, work[set]});
                  }
                }),
      unplaced_(problem.sets().size()),
      room_(problem.machine_count()),
      shares_(problem.machine_count()) {}

bool WorkFlow::fill(Ticks deadline) {
  for (Machine machine = 0; machine < room_.size(); ++machine) {
    room_[machine] = std::max<Ticks>(0, deadline - problem_.available_from()[machine]);
    shares_[machine].clear();
  }
  first_fit();
  while (true) {
    const std::vector<SetId> sources = unplaced_sets();
    if (sources.empty()) return true;
    Levels levels = levels_from(sources);
    const auto has_room = [this](Machine machine) { return room_[machine] > 0; };
    if (std::ranges::none_of(levels.machines, has_room)) return false;
    Phase phase(*this, std::move(levels));
    for (const SetId source : sources) phase.drain(source);
    for (std::vector<Share>& shares : shares_) {
      std::erase_if(shares, [](Share share) { return share.work == 0; });
    }
  }
}

void WorkFlow::first_fit() {
  Survivors with_room(problem_.machine_count());
  for (auto [set, left] : supplies_.all()) {
    for (const Run run : problem_.sets()[set].runs()) {
      for (Machine machine = run.begin;
           left > 0 && (machine = with_room.from(machine)) < run.end;) {
        const Ticks work = std::min(left, room_[machine]);
        if (work > 0) shares_[machine].push_back({set, work});
        left -= work;
        room_[machine] -= work;
        if (room_[machine] == 0) with_room.remove(machine);
      }
    }
    unplaced_[set] = left;
  }
}

std::vector<SetId> WorkFlow::unplaced_sets() const {
  std::vector<SetId> sets;
  for (SetId set = 0; set < unplaced_.size(); ++set) {
    if (unplaced_[set] > 0) sets.push_back(set);
  }
  return sets;
}

WorkFlow::Levels WorkFlow::levels_from(std::vector<SetId> sources) const {
  Levels levels{std::vector(unplaced_.size(), Levels::none), {}};
  Survivors unseen(problem_.machine_count());
  for (const SetId set : sources) levels.of_set[set] = 0;
  std::vector<SetId> next;
  for (std::uint32_t level = 1; !sources.empty(); ++level, sources.swap(next), next.clear()) {
    for (const SetId set : sources) {
      for (const Run run : problem_.sets()[set].runs()) {
        for (Machine machine = run.begin; (machine = unseen.from(machine)) < run.end;) {
          unseen.remove(machine);
          levels.machines.push_back(machine);
          for (const Share share : shares_[machine]) {
            if (levels.of_set[share.set] != Levels::none) continue;
            levels.of_set[share.set] = level;
            next.push_back(share.set);
          }
        }
      }
    }
    std::sort(levels.machines.begin() + levels.starts.back(), levels.machines.end());
    levels.starts.push_back(static_cast<std::uint32_t>(levels.machines.size()));
  }
  return levels;
}

std::vector<Machine> WorkFlow::overloaded() const {
  return levels_from(unplaced_sets()).ascending();
}

std::vector<Machine> WorkFlow::overloaded_core() const {
  const auto worst = static_cast<SetId>(std::ranges::max_element(unplaced_) - unplaced_.begin());
  return levels_from({worst}).ascending();
}

Ticks WorkFlow::work_confined_to(std::span<const Machine> machines) const {
  Survivors others(problem_.machine_count());
  for (const Machine machine : machines) others.remove(machine);
  const auto is_within = [&](Run run) { return others.from(run.begin) >= run.end; };
  Ticks confined = 0;
  for (const Machine last : machines) {
    for (const auto [set, work] : supplies_[last]) {
      if (std::ranges::all_of(problem_.sets()[set].runs(), is_within)) confined += work;
    }
  }
  return confined;
}

}  // namespace eligo
