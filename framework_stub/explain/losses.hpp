#pragma once

#include <optional>
#include <vector>

#include "framework_stub/explain/resolver.hpp"

namespace eligo::host {

/// What happens if one machine goes down.
struct Loss {
  MachineRow machine = 0;
  std::vector<Job> stranded;  ///< The jobs that no other machine can take.
  std::optional<Span> after;  ///< For the other jobs. Empty if time ran out.
};

/// One for each machine that is up: those that strand most jobs first, then the most costly.
/// Interchangeable machines share a re-solve, and an idle one needs none.
std::vector<Loss> assess_losses(const Workload& workload, const Diagnosis& diagnosis,
                                Resolver& resolver, double effort, const Deadline& deadline);

}  // namespace eligo::host
