// A few good plans that differ, and their children: the population of a memetic search (Moscato,
// 1989). The crossover is the linear order crossover, by time. Admitting costs a step for each job
// of each plan.
#pragma once

#include <cstddef>
#include <vector>

#include "plugin/search/sequencing/local/lanes.hpp"

namespace eligo::search::sequencing {

struct Plan {
  double price = too_dear;
  std::vector<Booking> bookings{};
};

class Breed {
 public:
  Breed(Job jobs, std::size_t size);

  [[nodiscard]] bool is_empty() const { return plans_.empty(); }
  [[nodiscard]] bool is_full() const { return plans_.size() == size_; }

  /// It takes the place of a plan that is much like it, or else of the worst, if it is no dearer.
  void admit(Plan plan);

  /// The jobs that one plan ends in a random span of time, and the others as a second plan has
  /// them. Their times give only the order.
  [[nodiscard]] std::vector<Booking> child(Random& random) const;

 private:
  [[nodiscard]] const std::vector<Booking>& parent(Random& random) const;

  Job jobs_;
  std::size_t size_;
  std::vector<Plan> plans_;
};

}  // namespace eligo::search::sequencing
