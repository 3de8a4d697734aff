// Decides deadlines between a record's bound and its makespan, until none is left.
//
// It first finds the lowest deadline that the configuration LP allows, which is nearly always
// the optimum. Then dives, mostly at the low end, share the work with a complete search just below
// the best makespan. That search alone would end in a proof.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "plugin/search/assignment/exact/ascent.hpp"
#include "plugin/search/assignment/exact/tree_search.hpp"
#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

class BranchAndPrice final : public Worker {
 public:
  /// Durations must be positive.
  BranchAndPrice(LoadProblem problem, double promise, std::uint64_t seed);

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override { return share_; }

 private:
  struct Attempt {
    Ticks deadline;
    TreeSearch tree;
  };

  void prepare(const Record& record, Meter& meter);
  Findings dive(const Record& record, Meter& meter);
  Findings prove(const Record& record, Meter& meter);
  Attempt attempt(Ticks deadline, TreeSearch::Style style);
  Findings step(std::optional<Attempt>& attempt, Meter& meter);

  LoadProblem problem_;
  Random random_;
  double share_;
  std::optional<Packing> packing_;
  std::shared_ptr<const Hints> hints_;

  std::optional<Ascent> ascent_;
  std::optional<Attempt> dive_;
  std::optional<Attempt> proof_;
  int dives_ = 0;
  Work dive_lead_ = 0;  // over the proof
};

}  // namespace eligo::search
