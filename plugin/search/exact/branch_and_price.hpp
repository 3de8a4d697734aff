#pragma once

#include <cstdint>
#include <eligo/problem.hpp>
#include <optional>
#include <vector>

#include "plugin/search/exact/tree_search.hpp"
#include "plugin/search/worker.hpp"

namespace eligo::search {

class BranchAndPrice final : public Worker {
 public:
  BranchAndPrice(Problem problem, std::uint64_t seed);

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  struct Attempt {
    Ticks deadline;
    TreeSearch tree;
    Work spent = 0;
  };

  Attempt attempt(Ticks deadline, TreeSearch::Style style);
  Findings step(std::optional<Attempt>& attempt, Meter& meter);
  Findings raise_bound(const Record& record, Meter& meter);

  Problem problem_;
  Random random_;
  bool is_prepared_ = false;
  std::optional<Packing> packing_;
  std::vector<Hint> hints_;

  Ticks plausible_ = max_ticks;  // the lowest deadline that the LP alone did not refute
  int probes_ = 0;
  int dives_ = 0;
  std::optional<Attempt> probe_;
  std::optional<Attempt> dive_;
  std::optional<Attempt> proof_;
  Work dive_lead_ = 0;
};

}  // namespace eligo::search
