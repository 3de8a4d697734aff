#pragma once

#include <vector>

#include "framework_stub/base/deadline.hpp"
#include "framework_stub/explain/candidate.hpp"
#include "framework_stub/explain/diagnosis.hpp"

namespace eligo::host {

struct Screening {
  std::vector<Candidate> candidates;
  bool complete = true;  ///< False if time or room ran out before every change was looked at.
};

/// Every single change after which the diagnosis no longer rules out a makespan below its lower
/// bound. Solves nothing, and looks only at the kinds of job that a change concerns.
Screening screen_changes(const Workload& workload, const Diagnosis& diagnosis,
                         const Deadline& deadline);

}  // namespace eligo::host
