#pragma once

#include <vector>

#include "framework_stub/explain/change.hpp"
#include "framework_stub/explain/cut.hpp"
#include "plugin/eligibility/load_bound.hpp"

namespace eligo::host {

/// A change that may help. Its machines are interchangeable, so one re-solve serves them all.
struct Candidate {
  Change change;
  std::vector<KindId> gains;  ///< The kinds that get one more machine, ascending.
  Ticks free_at = 0;          ///< When that machine is free.
  Ticks bound = 0;            ///< No schedule of the changed shop ends earlier.
};

/// What a cut of the unchanged shop still proves after the change. Needs no flow.
Ticks cut_bound(const Workload& workload, const Cut& cut, Ticks grain, const Candidate& candidate);

/// What the job that ends latest in the unchanged shop still proves after the change.
Ticks long_job_bound(const Workload& workload, const LoadBound& load, const Candidate& candidate);

}  // namespace eligo::host
