// A complete search: depth first through the plans that a Timetable builds, job by job in the order
// in which their setups begin.
//
// List a plan's bookings by beginning and then machine. Of the best plans, take the one whose list
// comes first. The search meets lists in that order, and drops a branch only if it cannot beat the
// record, or if each plan in it has a match that is no worse and comes earlier: because a job could
// begin sooner, a twin machine could take its place, or an earlier state of the same jobs was as
// good (the cutset rule of Demeulemeester and Herroelen, 1992). So that plan is never dropped.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/proof/completion_bound.hpp"
#include "plugin/search/sequencing/proof/memo.hpp"

namespace eligo::search::sequencing::proof {

class Enumeration {
 public:
  static constexpr Job most_jobs = 64;

  /// The model must outlive it.
  explicit Enumeration(const Model& model);
  Enumeration(const Enumeration&) = delete;
  Enumeration& operator=(const Enumeration&) = delete;

  /// Offers the plans that it finds. True once there is none better than the record.
  bool advance(Record& record, Meter& meter);

  /// The part of the tree that is behind it, if all branches were the same size.
  [[nodiscard]] double progress() const;

 private:
  void descend(const Booking& booking);
  void offer(const PartialPlan& plan, Record& record) const;
  void expand(Record& record, Meter& meter);
  void find_next(PartialPlan& plan, Ticks latest, Meter& meter) const;
  void choose_branches(PartialPlan& plan) const;
  [[nodiscard]] bool can_only_gain(const Booking& booking) const;
  [[nodiscard]] bool has_idle_twin(const PartialPlan& plan, Machine machine) const;
  const State& state_of(const PartialPlan& plan);

  const Model& model_;
  bool order_sets_setups_ = false;
  std::vector<Pairing> pairings_;
  std::vector<Machine> twins_;
  std::vector<JobSet> rivals_;  // of each job, those that share a tool with it
  JobSet required_ = 0;

  CompletionBound bound_;
  Memo memo_;
  State state_;
  std::vector<std::array<std::int64_t, 5>> machine_states_;
  std::vector<PartialPlan> path_;  // one for each depth, to save allocations
  std::size_t depth_ = 0;
  bool has_begun_ = false;
};

}  // namespace eligo::search::sequencing::proof
