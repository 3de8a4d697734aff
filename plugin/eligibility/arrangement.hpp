// The consecutive-ones problem, by partition refinement.
//
// Two sets overlap if they meet and neither holds the other. Sets that are connected by overlaps
// fix the order of their machines up to reversal and up to machines that they do not tell apart
// (Fulkerson and Gross, 1965). So the largest set not yet placed starts a component, and each set
// that the component cuts in two is placed next, in the only way possible. Cut sets are found by
// scanning the smaller half of each split, as in Hopcroft's automaton minimisation.
//
// Cost: O(N log machines), where N is the sum of the sets' sizes.
#pragma once

#include <span>
#include <vector>

#include <eligo/machine_sets.hpp>

namespace eligo {

struct Arrangement {
  /// Of all machines, if there is no conflict.
  std::vector<Machine> order;
  /// Sets that admit no order. Without the last, they admit one.
  std::vector<SetId> conflict;
};

/// Orders the machines so that each of the `chosen` sets is consecutive.
Arrangement arrange(const MachineSets& sets, std::span<const SetId> chosen, Machine machine_count);

/// The same, for many large sets of few runs each. It arranges a few small sets, and adds more only
/// while the order breaks some, so it seldom has to list the machines of them all.
Arrangement arrange_lazily(const MachineSets& sets, std::span<const SetId> chosen,
                           Machine machine_count);

}  // namespace eligo
