// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on one goal, from the record's plan.
// The price that a move may add is drawn before the move is priced, so most are refused early.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/local/cooling.hpp"
#include "plugin/search/sequencing/local/proposer.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing {

class Annealer {
 public:
  /// `budget` is about the work of the whole run: a short one must not stray far from its start.
  Annealer(const Tables& tables, const Record& record, std::size_t goal, Work budget,
           std::uint64_t seed);
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  /// Searches until the meter runs out, at the temperature for that share of the run.
  void advance(double progress, Meter& meter);

  /// Offers the best plan since the last call, if there was one, and returns the work of that.
  Work report(Record& record);

 private:
  void attempt(double temperature, Meter& meter);
  void note_if_best();

  Random random_;
  Lanes lanes_;
  std::optional<ToolQueues> tools_;
  Proposer proposer_;
  Cooling cooling_;

  double best_price_ = too_dear;
  std::vector<Booking> best_;

  Work worked_ = 0;
  Work next_copy_ = 0;
  Work next_leaning_ = 0;
  Work next_reweighing_ = 0;
};

}  // namespace eligo::search::sequencing
