#include "plugin/classic/flow_rounding.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/work_flow.hpp"
#include "plugin/mffh/list_schedule.hpp"

namespace eligo {

namespace {

using Arc = WorkFlow::Share;  // its work is zero once it is rounded or cancelled

std::vector<Arc> arcs_of_flow(const Problem& problem, std::span<const Ticks> rooms) {
  WorkFlow flow(problem);
  flow.fill(rooms);
  return flow.shares();
}

/// A depth-first walk that cancels each cycle that it closes and rounds each leaf that it leaves.
class Rounding {
 public:
  Rounding(const Problem& problem, std::span<const Job> longest_first, std::span<const Ticks> rooms)
      : problem_(problem),
        arcs_(arcs_of_flow(problem, rooms)),
        arcs_at_(node_of(problem.sets().size()),
                 [this](auto put) {
                   for (ArcId arc = 0; arc < arcs_.size(); ++arc) {
                     put(arcs_[arc].machine, arc);
                     put(node_of(arcs_[arc].set), arc);
                   }
                 }),
        jobs_of_(problem.sets().size(),
                 [&](auto put) {
                   for (const Job job : longest_first) {
                     if (problem.duration(job) > 0) put(problem.job_sets()[job], job);
                   }
                 }),
        spent_(node_of(problem.sets().size())),
        on_path_(spent_.size()),
        machine_of_(problem.job_count(), no_machine) {
    for (SetId set = 0; set < problem.sets().size(); ++set) waiting_.emplace_back(jobs_of_[set]);
  }

  /// Places all jobs but those of zero duration.
  Assignment run() && {
    for (Machine root = 0; root < problem_.machine_count(); ++root) {
      for (enter({root, no_arc}); !path_.empty();) advance();
    }
    return std::move(machine_of_);
  }

 private:
  using Node = std::size_t;  // machines, then sets
  using ArcId = std::uint32_t;
  static constexpr ArcId no_arc = UINT32_MAX;

  struct Step {
    Node node;
    ArcId entered_by;
  };

  [[nodiscard]] Node node_of(SetId set) const { return Node{problem_.machine_count()} + set; }

  void enter(Step step) {
    path_.push_back(step);
    on_path_[step.node] = true;
  }

  void leave() {
    on_path_[path_.back().node] = false;
    path_.pop_back();
  }

  void advance() {
    const Step here = path_.back();
    const ArcId onward = live_arc(here);
    if (onward == no_arc) {
      if (here.entered_by != no_arc) round(here);
      leave();
      return;
    }
    const Arc& arc = arcs_[onward];
    const Step next{here.node == arc.machine ? node_of(arc.set) : arc.machine, onward};
    if (on_path_[next.node]) {
      cancel_cycle(next);
    } else {
      enter(next);
    }
  }

  // Any but the one that led here. Dead arcs are swapped to the front, never to be seen again.
  ArcId live_arc(Step step) {
    const std::span<ArcId> arcs = arcs_at_[step.node];
    for (std::size_t i = spent_[step.node]; i < arcs.size(); ++i) {
      if (arcs_[arcs[i]].work == 0) {
        std::swap(arcs[i], arcs[spent_[step.node]++]);
      } else if (arcs[i] != step.entered_by) {
        return arcs[i];
      }
    }
    return no_arc;
  }

  void cancel_cycle(Step closing) {
    std::vector<ArcId> cycle{closing.entered_by};
    for (; path_.back().node != closing.node; leave()) cycle.push_back(path_.back().entered_by);
    Ticks shift = max_ticks;
    for (std::size_t i = 0; i < cycle.size(); i += 2) shift = std::min(shift, arcs_[cycle[i]].work);
    for (const ArcId arc : cycle) arcs_[arc].work += (shift = -shift);
  }

  // Long jobs while they fit, then short ones, so that the overshoot is small.
  void round(Step leaf) {
    Arc& arc = arcs_[leaf.entered_by];
    std::span<const Job>& jobs = waiting_[arc.set];
    for (Ticks owed = std::exchange(arc.work, 0); owed > 0 && !jobs.empty();) {
      const bool longest_fits = problem_.duration(jobs.front()) <= owed;
      const Job job = longest_fits ? jobs.front() : jobs.back();
      jobs = jobs.subspan(longest_fits ? 1 : 0, jobs.size() - 1);
      machine_of_[job] = arc.machine;
      owed -= problem_.duration(job);
    }
  }

  const Problem& problem_;
  std::vector<Arc> arcs_;
  Buckets<ArcId> arcs_at_;
  Buckets<Job> jobs_of_;
  std::vector<std::span<const Job>> waiting_;
  std::vector<std::uint32_t> spent_;
  std::vector<bool> on_path_;
  std::vector<Step> path_;
  Assignment machine_of_;
};

}  // namespace

Solution round_flow(const Problem& problem) { return round_flow(problem, OpenTime(problem)); }

Solution round_flow(const Problem& problem, const OpenTime& open) {
  const Ticks bound = load_bound_value(problem, open);
  const std::vector<Job> jobs = longest_first(problem);
  return {list_schedule(problem, jobs, Rounding(problem, jobs, open.rooms(bound)).run()), bound};
}

}  // namespace eligo
