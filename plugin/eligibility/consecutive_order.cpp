#include "plugin/eligibility/consecutive_order.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "plugin/eligibility/arrangement.hpp"
#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/placement.hpp"
#include "plugin/eligibility/set_work.hpp"

namespace eligo {

bool is_consecutive(const Problem& problem) {
  return std::ranges::all_of(used_sets(problem),
                             [&](SetId set) { return problem.sets()[set].runs().size() == 1; });
}

std::optional<MachineOrder> find_consecutive_order(const Problem& problem) {
  if (is_consecutive(problem)) return indices(problem.machine_count());
  const std::vector<SetId> sets = used_sets(problem);
  Arrangement arrangement = arrange_lazily(problem.sets(), sets, problem.machine_count());
  if (!arrangement.conflict.empty()) return std::nullopt;
  const Placement placement(arrangement.order);
  for (const SetId set : sets) {
    if (!placement.as_run(problem.sets()[set])) throw std::logic_error("the order breaks a set");
  }
  return std::move(arrangement.order);
}

Problem reorder_machines(const Problem& problem, std::span<const Machine> order) {
  const Placement placement(order);
  MachineSets sets;
  for (SetId id = 0; id < problem.sets().size(); ++id) {
    const MachineSet set = problem.sets()[id];
    if (const auto run = set.empty() ? std::nullopt : placement.as_run(set)) {
      sets.add(*run);
      continue;
    }
    std::vector<Machine> positions;
    for (const Machine machine : set) positions.push_back(placement.position(machine));
    sets.add_machines(std::move(positions));
  }
  std::vector<Ticks> available_from;
  for (const Machine machine : order) available_from.push_back(problem.available_from()[machine]);
  return {{problem.durations().begin(), problem.durations().end()},
          {problem.job_sets().begin(), problem.job_sets().end()},
          std::move(sets),
          std::move(available_from)};
}

}  // namespace eligo
