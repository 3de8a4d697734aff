#pragma once

#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/shop/shop.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {

/// The order in which each machine runs its jobs: by priority, then as in the job table. They run
/// back to back from the time at which the machine is free.
class Dispatch {
 public:
  /// `priorities` may be empty. Takes linear time without them.
  Dispatch(const Problem& problem, const Assignment& machine_of,
           std::span<const Priority> priorities);

  [[nodiscard]] std::span<const Job> jobs_on(Machine machine) const { return jobs_[machine]; }

  /// The sum of the durations of the machine's jobs.
  [[nodiscard]] Ticks load(Machine machine) const { return loads_[machine]; }

 private:
  Buckets<Job> jobs_;
  std::vector<Ticks> loads_;
};

}  // namespace eligo::host
