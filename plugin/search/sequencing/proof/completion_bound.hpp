// Whether a partial plan can still beat the record: each job on its own, then all as a fluid.
#pragma once

#include <span>
#include <vector>

#include "plugin/search/sequencing/proof/knapsack.hpp"
#include "plugin/search/sequencing/proof/partial_plan.hpp"

namespace eligo::search::sequencing::proof {

class CompletionBound {
 public:
  /// The pairings come job by job. They and the model must outlive it.
  CompletionBound(const Model& model, std::span<const Pairing> pairings)
      : model_(model), pairings_(pairings) {}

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

  bool look_ahead(const PartialPlan& plan, Ticks latest);
  [[nodiscard]] Wide room(const PartialPlan& plan, Ticks time) const;
  [[nodiscard]] bool fits(const PartialPlan& plan, Ticks time);
  Cost unplaced(const PartialPlan& plan, Ticks latest, Cost best);
  Cost makespan(const PartialPlan& plan, Cost best);
  [[nodiscard]] Cost own_cost(Goal goal, const Rest& rest) const;
  Cost waiting(const PartialPlan& plan, Goal goal);

  const Model& model_;
  std::span<const Pairing> pairings_;
  std::vector<Rest> rests_;
  std::vector<Item> items_;
  std::vector<Ticks> free_at_;
  std::vector<Wide> tool_work_;
  Cost lost_weight_ = 0;
  Ticks least_makespan_ = 0;
};

}  // namespace eligo::search::sequencing::proof
