// A step of local search that picks the other machine first. It draws some of the jobs that could
// change sides, and finds the best of all exchanges among them. With many jobs to a machine, some
// exchange nearly always shifts just the right amount of work.
#pragma once

#include <array>
#include <cstddef>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/subset_sums.hpp"
#include "plugin/search/assignment/local/trial.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class Exchanger {
 public:
  explicit Exchanger(const LoadProblem& problem);

  /// Never raises the trial's cost, and tells whether it fell.
  bool step(Trial& trial, Machine from, Random& random, Meter& meter);

 private:
  bool exchange(Trial& trial, Machine from, Machine to, Random& random, Meter& meter);
  void draw_movable(const Loading& loading, Machine from, Machine to, Ticks sign, std::size_t up_to,
                    Random& random, Meter& meter);

  int duration_bits_;
  Work step_cost_;  // higher where the jobs outgrow the cache

  SubsetSums sums_;
  std::size_t drawn_ = 0;
  std::array<Job, SubsetSums::most_numbers> jobs_{};
  std::array<Ticks, SubsetSums::most_numbers> shifts_{};  // the work that each drawn job would move
};

}  // namespace eligo::search
