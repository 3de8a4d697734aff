// Decides the deadline just below the best makespan by filling one machine after another.
//
// Only loads to which nothing can be added are tried, and only while the time that they waste can
// be spared (Korf's bin completion, 2002). What the filled machines leave to the others is a few
// open items, and a leftover that has failed is not tried again. So it is exponential only in the
// width of the order: quick on chains of machines, on small cores and on many equal jobs, which is
// where the LP's bound is least help.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/exact/packing.hpp"
#include "plugin/search/assignment/exact/sweep_order.hpp"
#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

class Sweep final : public Worker {
 public:
  /// Durations must be positive.
  explicit Sweep(LoadProblem problem) : problem_(std::move(problem)) {}

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override { return share_; }

 private:
  /// How many copies of one item go on one machine. A stage's closed items come first.
  struct Slot {
    Item item;
    std::uint32_t stage;
    bool takes_all;
    std::uint32_t copies = 0;
    Ticks size = 0;
    Ticks room = 0;        // before these copies
    Ticks most_waste = 0;  // that the machine may end with
    Ticks rest = 0;        // all that the stage's later slots could add
  };

  struct Visit {
    std::uint64_t leftover = 0;
    std::uint64_t stamp = 0;  // of the deadline and the stage
  };

  void prepare(Meter& meter);
  void restart(Ticks deadline);
  bool enter_stage(std::uint32_t stage, Meter& meter);
  bool is_first_visit(std::uint32_t stage);
  bool take(std::uint32_t copies, Meter& meter);
  [[nodiscard]] Wide waste(std::uint32_t stage, Meter& meter) const;
  [[nodiscard]] const Bin& bin_of(std::uint32_t stage) const;
  [[nodiscard]] Assignment assignment() const;

  LoadProblem problem_;
  double share_ = 0.5;
  std::optional<Packing> packing_;
  SweepOrder order_;
  std::vector<Slot> slots_;
  std::vector<std::size_t> first_slots_;
  std::vector<Visit> visits_;  // a cache: forgetting one costs only time
  std::size_t stored_ = 0;     // since it last grew
  std::uint64_t stamp_ = 1;

  Ticks deadline_ = -1;
  std::vector<std::uint32_t> left_;
  std::vector<Ticks> rooms_;  // of the stages
  std::vector<Wide> spare_;   // what the machines from each stage on may waste, at their prices
  std::size_t depth_ = 0;     // the slots before it are decided
  bool is_advancing_ = false;
};

}  // namespace eligo::search
