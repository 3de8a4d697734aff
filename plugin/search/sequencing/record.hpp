#pragma once

#include <cstddef>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/eligibility/goals.hpp"

namespace eligo::search::sequencing {

/// The best plan so far, and what has been proved.
struct Record {
  std::vector<Booking> bookings;  ///< They keep every rule, but may lack jobs.
  Score score;
  /// For each goal, among the plans whose earlier goals compare no worse than the score's. A better
  /// score only narrows those plans, so a bound stays true.
  std::vector<Cost> bounds;
  std::vector<Job> conflict;  ///< No plan places all of these.

  /// With nothing placed or proved.
  explicit Record(const Model& model);

  /// Takes the bookings, each machine's in order, if they are better.
  bool offer(const Model& model, std::vector<Booking> others);
  void raise_bound(std::size_t goal, Cost bound);
  void merge(const Record& other);

  [[nodiscard]] bool has_plan() const { return score.missing == 0; }

  /// The first goal that is above its bound, or the number of goals. 0 without a plan.
  [[nodiscard]] std::size_t open_goal() const;
  [[nodiscard]] bool is_closed() const { return !conflict.empty() || open_goal() == bounds.size(); }
};

}  // namespace eligo::search::sequencing
