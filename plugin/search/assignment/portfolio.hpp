#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <eligo/options.hpp>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

/// Workers that take turns on one problem and share its record.
///
/// Turns are measured in work, and findings are merged in a fixed order at the end of each round,
/// so the outcome does not depend on how the threads happen to run.
class Portfolio {
 public:
  Portfolio(LoadProblem problem, Record record, Crew workers);

  [[nodiscard]] const Record& record() const { return record_; }

  /// For a bound that was proved elsewhere.
  void raise_bound(Ticks bound);

  /// Gives each worker a turn, and returns the work of the round: all workers', per thread.
  Work round(std::uint32_t threads, const StopWatch& watch);

 private:
  struct Seat {
    std::unique_ptr<Worker> worker;
    Work credit = 0;
  };

  Work take_turn(Seat& seat, Record& record, const StopWatch& watch) const;

  LoadProblem problem_;
  Record record_;
  std::vector<Seat> seats_;
  Work spent_ = 0;
};

}  // namespace eligo::search
