// Whether a partial plan can still beat the record: each job on its own, then all as a fluid
// that queues for the machines, and for each group of tools.
#pragma once

#include <span>
#include <vector>

#include "plugin/search/sequencing/proof/knapsack.hpp"
#include "plugin/search/sequencing/proof/tool_groups.hpp"

namespace eligo::search::sequencing::proof {

class CompletionBound {
 public:
  /// The pairings come job by job. They and the model must outlive it.
  CompletionBound(const Model& model, std::span<const Pairing> pairings);

  /// No job may end after `latest`.
  bool can_beat(const PartialPlan& plan, const Record& record, Ticks latest);

  /// Of every plan that the last one asked about can grow into, if that could beat the record.
  [[nodiscard]] Ticks least_makespan() const { return least_makespan_; }

 private:
  struct Rest {
    Job job;
    bool required;
    Ticks end = never, setup = never, work = never;  // each the least
    bool can_please = false, can_stay = false;
  };

  struct Queue {
    ToolGroup group;  // with no copies, it is that of the machines
    Ticks begin = 0;  // of the work that its jobs have left

    [[nodiscard]] bool is_for_machines() const { return group.copies == 0; }
    [[nodiscard]] bool holds(const Rest& rest) const { return has(group.jobs, rest.job); }
  };

  bool look_ahead(const PartialPlan& plan, Ticks latest);
  [[nodiscard]] Wide room(const PartialPlan& plan, const Queue& queue, Ticks time) const;
  [[nodiscard]] bool fits(const PartialPlan& plan, Ticks time) const;
  [[nodiscard]] Cost makespan(const PartialPlan& plan, Cost best) const;
  Cost sum(const PartialPlan& plan, std::size_t index, Ticks latest, Cost best);
  [[nodiscard]] Cost own_cost(Goal goal, const Rest& rest) const;
  Cost left_out(const PartialPlan& plan, const Queue& queue, Ticks latest);
  Cost made_late(const PartialPlan& plan, const Queue& queue);
  Cost waiting(const PartialPlan& plan, const Queue& queue, Goal goal);

  const Model& model_;
  std::span<const Pairing> pairings_;
  std::vector<Queue> queues_;
  std::vector<Rest> rests_;
  std::vector<Item> densest_first_;  // numbered as in rests_
  std::vector<Item> items_;
  std::vector<Ticks> free_at_;
  Cost lost_weight_ = 0;
  Ticks least_makespan_ = 0;
};

}  // namespace eligo::search::sequencing::proof
