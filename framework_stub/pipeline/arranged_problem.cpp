#include "framework_stub/pipeline/arranged_problem.hpp"

#include <algorithm>
#include <vector>

namespace eligo::host {

ArrangedProblem::ArrangedProblem(const Problem& original)
    : order_(find_consecutive_order(original)),
      arranged_(order_ && !std::ranges::is_sorted(*order_) ? reorder_machines(original, *order_)
                                                           : original) {}

Problem ArrangedProblem::problem(const std::optional<Assignment>& start) const {
  if (!start) return arranged_;
  std::vector<Machine> position(arranged_.machine_count());
  for (Machine place = 0; place < position.size(); ++place) position[restore(place)] = place;
  Assignment renumbered = *start;
  for (Machine& machine : renumbered) {
    if (machine != no_machine) machine = position[machine];
  }
  return arranged_.with_start(renumbered);
}

LoadBound ArrangedProblem::bound() const {
  LoadBound bound = load_bound(arranged_);
  for (Machine& machine : bound.bottleneck.machines) machine = restore(machine);
  std::ranges::sort(bound.bottleneck.machines);
  return bound;
}

}  // namespace eligo::host
