// What each job can hope for on its own, in the plans that the bounds are about.
//
// Those plans are no worse than the record on any goal up to its open one. That gives jobs
// deadlines, ties them to machines and limits what may be left out. The record's own plan is
// always among them, so a bound on them holds for the open goal and every later one.
// Cost: near-linear. In a large shop, a job with many machines is not tried on each.
#pragma once

#include <optional>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/search/sequencing/proof/least_setups.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing::proof {

constexpr bool is_weighted(Goal goal) {
  return goal == Goal::unplaced || goal == Goal::tardiness || goal == Goal::late_jobs ||
         goal == Goal::flow_time;
}

struct Prospect {
  LeastSetup setup;
  Ticks work = never;        ///< The least setup and run.
  Ticks begin = never;       ///< That much open time of its machine lies between here and its end.
  Ticks end = never;         ///< The earliest.
  Ticks latest = max_ticks;  ///< End.
  SetId machines = 0;
  bool required = true;

  [[nodiscard]] bool is_possible() const { return end != never; }
};

class Outlook {
 public:
  Outlook(const Model& model, const Record& record);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Prospect& operator[](Job job) const { return prospects_[job]; }
  [[nodiscard]] const MachineSets& sets() const { return sets_; }
  [[nodiscard]] MachineSet machines(Job job) const { return sets_[prospects_[job].machines]; }

  [[nodiscard]] Ticks mean_work() const { return mean_work_; }

  /// The weight of possible jobs that may be left out.
  [[nodiscard]] Wide spare_weight() const { return spare_weight_; }

  /// The least value from `bound` on that the weights allow.
  [[nodiscard]] Cost round_up(Goal goal, Cost bound) const;

  /// The earliest times from `from` on, after the least setup, if they keep every date.
  [[nodiscard]] std::optional<Timing> fit(Job job, Machine machine, Ticks from, Ticks run) const;

  /// No more than a possible job adds to a goal if it ends no earlier than `end`.
  [[nodiscard]] Cost least_cost(Goal goal, Job job, Ticks end) const;

  /// Its machines that cost nothing in `preference`, or in `moves`.
  [[nodiscard]] std::vector<Run> home(Goal goal, Job job) const;

 private:
  void cap(Goal goal, Cost most);
  void tie_to_homes(Goal goal, Cost most);
  void try_machines(Job job);
  void guess(Job job, Ticks first_free, Wide run);

  const Model* model_;
  MachineSets sets_;
  std::vector<Prospect> prospects_;
  Wide spare_weight_ = most_cost;
  Ticks mean_work_ = 0;
  std::int64_t weight_grain_ = 0;
};

}  // namespace eligo::search::sequencing::proof
