// Seeks the prices at which a Relaxation gives its best bound.
#pragma once

#include <limits>
#include <vector>

#include "plugin/search/sequencing/proof/dilation.hpp"
#include "plugin/search/sequencing/proof/relaxation.hpp"

namespace eligo::search::sequencing::proof {

/// The plans in which each job ends within its terms, with prices that bound them.
struct Branch {
  std::vector<Terms> terms;
  Cost bound = 0;
};

class PriceAscent {
 public:
  /// Its steps promise `stride` at first, and it ends when they promise less than `tolerance`, both
  /// as parts of the full price. The relaxation must outlive it.
  PriceAscent(Relaxation& relaxation, Branch branch, Dilation dilation, double stride,
              double tolerance);

  /// True when it has converged, or its bound has reached `best`.
  bool advance(Cost best, Meter& meter);

  [[nodiscard]] const Branch& branch() const { return best_; }
  [[nodiscard]] const Dilation& dilation() const { return dilation_; }

  /// The two halves of the branch, on either side of the mean cost of the job whose cost has lately
  /// varied most in the paths. None if no cost has.
  [[nodiscard]] std::vector<Branch> split() const;

 private:
  /// Sums that fade.
  struct Visits {
    double count = 0, cost = 0, square = 0;
  };

  void take_prices();
  void step(Meter& meter);
  [[nodiscard]] double cost_at(Job job, Ticks end) const;
  Price weigh_sum(Cost best);
  Price weigh_time(Cost best);

  Relaxation& relaxation_;
  Branch best_;
  Cost first_bound_;
  Price best_value_ = std::numeric_limits<Price>::min();
  double tolerance_;
  Dilation dilation_;
  std::vector<Terms> terms_;
  std::vector<double> slopes_;
  std::vector<Visits> visits_;
  int steps_ = 0, guesses_ = 0;
  bool is_exact_ = true;
};

}  // namespace eligo::search::sequencing::proof
