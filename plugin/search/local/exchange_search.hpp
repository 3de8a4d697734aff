// Looks for a schedule that meets a deadline, by exchanging jobs between two machines at a time.
//
// A step takes a machine that is late or has time to spare, and a neighbour. It draws some of the
// jobs that could change sides, and makes the best of all exchanges among them, unless that raises
// the weighted cost. A machine that cannot be mended gains weight (Morris's breakout, 1993), until
// its fault moves on. So lateness travels along chains of machines towards spare time.
//
// The cost is a root of each machine's deviation. Being concave, it gathers small faults
// into a few large ones, which are no harder to mend; with a linear cost they spread and linger.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/local/loading.hpp"
#include "plugin/search/local/subset_sums.hpp"
#include "plugin/search/local/weights.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class ExchangeSearch {
 public:
  /// The problem must have jobs, all of positive duration.
  ExchangeSearch(const Problem& problem, const Assignment& start, const Temper& temper,
                 std::uint64_t seed, Meter& meter);

  void adopt(const Assignment& machine_of);
  void aim_at(Ticks deadline);

  /// Goes on until every machine ends by the deadline, and tells whether they do.
  bool run(Meter& meter);

  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] Weights& weights() { return weights_; }

 private:
  /// Negative if the machine has time to spare.
  [[nodiscard]] Ticks excess(Machine machine) const {
    return loading_.end(machine) - limits_[machine];
  }

  void step(Meter& meter);
  Machine roomy_machine();
  Machine neighbour(Machine machine);
  bool exchange(Machine from, Machine to, Meter& meter);
  void draw_movable(Machine from, Machine to, Ticks sign, std::size_t up_to, Meter& meter);
  Ticks ideal_shift(Machine from, Machine to);
  void update_late(Machine machine);

  Problem problem_;
  Temper temper_;
  Loading loading_;
  Random random_;
  Weights weights_;
  int duration_bits_;
  Work step_cost_;  // higher where the jobs outgrow the cache

  std::vector<Ticks> limits_;
  std::vector<Machine> late_;
  std::vector<std::uint32_t> late_slot_;

  SubsetSums sums_;
  std::size_t drawn_ = 0;
  std::array<Job, SubsetSums::most_numbers> jobs_{};
  std::array<Ticks, SubsetSums::most_numbers> shifts_{};  // the work that each drawn job would move
};

}  // namespace eligo::search
