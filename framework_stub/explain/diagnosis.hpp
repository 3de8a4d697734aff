// Why a schedule cannot be shorter, from the bounds alone.
#pragma once

#include <optional>
#include <vector>

#include "framework_stub/explain/crowding.hpp"
#include "plugin/eligibility/load_bound.hpp"

namespace eligo::host {

/// What is known of the shortest schedule of a shop.
struct Span {
  Ticks makespan = 0;     ///< Of a verified schedule.
  Ticks lower_bound = 0;  ///< Proved.

  [[nodiscard]] bool optimal() const { return makespan == lower_bound; }
  friend bool operator==(const Span&, const Span&) = default;
};

/// What sets the lower bound.
enum class Cause { no_work, bottleneck, long_job, indivisible_jobs };

/// A job that cannot end before the load bound, even as the first on its best machine.
struct LongJob {
  Job job = 0;
  MachineRow machine = 0;  ///< The first of its machines to be free.
};

struct Diagnosis {
  Span span;
  LoadBound load;
  /// The machines with the most work that no others can take; then some other groups, if any, that
  /// need just as long. Empty if there is no work.
  std::vector<Cut> bottlenecks;
  std::vector<LongJob> long_jobs;
  std::optional<Crowding> crowding;

  [[nodiscard]] Cause cause() const;

  /// Whether the crowding alone accounts for a lower bound above the load bound.
  [[nodiscard]] bool crowding_binds() const {
    return crowding && crowding->bound == span.lower_bound && span.lower_bound > load.value;
  }

  /// Whether the bottlenecks, and not only a long job, set the load bound.
  [[nodiscard]] bool bottleneck_binds() const {
    return !bottlenecks.empty() && load.set_by_machines();
  }
};

/// `load` is the load bound of the workload's problem. Costs a few more load bounds.
Diagnosis diagnose(const Workload& workload, const LoadBound& load, Span span);

}  // namespace eligo::host
