#pragma once

#include <optional>
#include <vector>

#include <eligo/problem.hpp>
#include <eligo/rules.hpp>

#include "plugin/eligibility/consecutive_order.hpp"
#include "plugin/eligibility/load_bound.hpp"

namespace eligo::host {

/// A plan for the solver to start from, in the problem's numbers.
struct Hint {
  Assignment machine_of;              ///< no_machine for a job that the plan does not place.
  std::vector<Rules::Index> order{};  ///< The placed jobs by their starts, if that is known.
};

/// A problem as solvers get it. One without rules is renumbered into a consecutive order, if there
/// is one.
class ArrangedProblem {
 public:
  explicit ArrangedProblem(const Problem& original);

  /// The hint is given in the original numbers.
  [[nodiscard]] Problem problem(const std::optional<Hint>& hint) const;

  /// In the original numbers. It claims nothing where jobs may be left out.
  [[nodiscard]] LoadBound bound() const;

  /// The original machines from first to last, if they have a consecutive order.
  [[nodiscard]] const std::optional<MachineOrder>& order() const { return order_; }

  /// The original number of an arranged machine. One that does not exist keeps its number.
  [[nodiscard]] Machine restore(Machine machine) const {
    return order_ && !arranged_.has_rules() && machine < order_->size() ? (*order_)[machine]
                                                                        : machine;
  }

 private:
  std::optional<MachineOrder> order_;
  Problem arranged_;
};

}  // namespace eligo::host
