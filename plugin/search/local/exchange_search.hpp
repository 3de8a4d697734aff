#pragma once

#include <array>
#include <eligo/problem.hpp>
#include <span>
#include <vector>

#include "plugin/search/local/loading.hpp"
#include "plugin/search/local/subset_sums.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class ExchangeSearch {
 public:
  ExchangeSearch(const Problem& problem, const Assignment& start, std::uint64_t seed);

  void adopt(const Assignment& machine_of);
  void aim_at(Ticks deadline);

  /// Goes on until every machine ends by the deadline, and tells whether they do.
  bool run(Meter& meter);

  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] std::span<const double> heat() const { return heat_; }
  void reset_heat() { heat_.assign(weights_.size(), 0); }
  void protect(std::span<const Machine> machines) { double top = std::ranges::max(weights_); for (auto& w : weights_) w = top / 1000; raise_ = top / 1000; for (Machine i : machines) weights_[i] = top; }

 private:
  [[nodiscard]] Ticks excess(Machine machine) const {
    return loading_.end(machine) - limits_[machine];
  }
  Machine neighbour(Machine machine);
  bool exchange(Machine from, Machine to, Meter& meter);
  void draw_movable(Machine from, Machine to, Ticks sign, std::size_t most, Meter& meter);
  void update_late(Machine machine);
  void raise_weight(Machine machine);

  Problem problem_;
  Loading loading_;
  Random random_;
  std::size_t useful_draw_;

  std::vector<Ticks> limits_;
  std::vector<double> weights_;
  std::vector<double> heat_;
  double raise_ = 1;
  std::vector<Machine> late_;
  std::vector<std::uint32_t> late_slot_;

  SubsetSums sums_;
  std::size_t drawn_ = 0;
  std::array<Ticks, SubsetSums::most_numbers + 1> shifts_{};
  std::array<Job, SubsetSums::most_numbers + 1> jobs_{};
};

}  // namespace eligo::search
