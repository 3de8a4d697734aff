// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on one goal, from the record's plan.
// The price that a move may add is drawn before the move is priced, so most are refused early.
//
// One long cooling ends in a wide valley, and the best plan often lies in a narrow one, where other
// jobs are the late ones. So where there is time, many short coolings follow: hops, each of which
// begins from a child of two earlier results, with the jobs' weights distorted at random.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/local/breed.hpp"
#include "plugin/search/sequencing/local/cooling.hpp"
#include "plugin/search/sequencing/local/proposer.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing {

class Annealer {
 public:
  /// `budget` is about the work of the whole run.
  Annealer(const Tables& tables, const Record& record, std::size_t goal, Work budget,
           std::uint64_t seed);
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  /// Searches until the meter runs out. `progress` is the share of the run that has passed.
  void advance(double progress, Meter& meter);

  /// Offers the best plan, if it is new, and returns the work of that.
  Work report(Record& record);

 private:
  void hop();
  void distort_weights();
  Work burst(double temperature);
  bool attempt(double temperature);
  void note_if_best();

  Random random_;
  Lanes lanes_;
  std::optional<ToolQueues> tools_;
  Proposer proposer_;
  Work hop_length_;
  double hops_;         // that the budget would pay for
  double first_share_;  // of the run, for the long cooling
  Cooling cooling_;
  Breed breed_;

  Plan found_;  // in this cooling
  Plan best_;
  std::vector<JobPrices> true_prices_;  // while they are distorted
  double heat_ = 1;

  Work worked_ = 0;
  std::optional<Work> hop_begin_;
  Work next_copy_ = 0;
  Work next_leaning_ = 0;
  Work next_reweighing_ = 0;
};

}  // namespace eligo::search::sequencing
