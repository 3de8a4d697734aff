#pragma once

#include <optional>

#include <eligo/problem.hpp>

#include "plugin/eligibility/consecutive_order.hpp"
#include "plugin/eligibility/load_bound.hpp"

namespace eligo::host {

/// A problem as solvers get it: renumbered into a consecutive order when there is one.
class ArrangedProblem {
 public:
  explicit ArrangedProblem(const Problem& original);

  /// With the starting schedule, if any, which is given in the original numbers.
  [[nodiscard]] Problem problem(const std::optional<Assignment>& start) const;

  /// In the original numbers. It is found faster where the sets are intervals.
  [[nodiscard]] LoadBound bound() const;

  /// The original machines from first to last, if they have a consecutive order.
  [[nodiscard]] const std::optional<MachineOrder>& order() const { return order_; }

  /// The original number of an arranged machine. One that does not exist keeps its number.
  [[nodiscard]] Machine restore(Machine machine) const {
    return order_ && machine < order_->size() ? (*order_)[machine] : machine;
  }

 private:
  std::optional<MachineOrder> order_;
  Problem arranged_;
};

}  // namespace eligo::host
