#include "framework_stub/pipeline/arranged_problem.hpp"

#include <algorithm>
#include <vector>

namespace eligo::host {

ArrangedProblem::ArrangedProblem(const Problem& original)
    : order_(find_consecutive_order(original)),
      arranged_(order_ && !original.has_rules() && !std::ranges::is_sorted(*order_)
                    ? reorder_machines(original, *order_)
                    : original) {}

Problem ArrangedProblem::problem(const std::optional<Hint>& hint) const {
  if (!hint) return arranged_;
  std::vector<Machine> position(arranged_.machine_count());
  for (Machine place = 0; place < position.size(); ++place) position[restore(place)] = place;
  Assignment renumbered = hint->machine_of;
  for (Machine& machine : renumbered) {
    if (machine != no_machine) machine = position[machine];
  }
  Problem started = arranged_.with_start(renumbered);
  if (!arranged_.has_rules() || hint->order.empty()) return started;
  return started.with_block(with_rules(arranged_, {.start_order = hint->order}).blocks().front());
}

LoadBound ArrangedProblem::bound() const {
  if (arranged_.has_rules()) {
    const Model model(arranged_);
    return model.rules().optional.empty() ? load_bound(model) : LoadBound();
  }
  LoadBound bound = load_bound(arranged_);
  for (Machine& machine : bound.bottleneck.machines) machine = restore(machine);
  std::ranges::sort(bound.bottleneck.machines);
  return bound;
}

}  // namespace eligo::host
