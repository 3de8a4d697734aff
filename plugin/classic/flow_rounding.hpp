// The rounding of Lenstra, Shmoys and Tardos (1990), on any eligibility.
//
// With one duration a job, their linear program is a flow of work from sets to machines. Shifting
// work around its cycles leaves a forest. There each set fills the machines below it to their share
// or one job beyond, and the machine above it gets no more than its share. A machine is below only
// one set, so it ends within the longest duration of the load bound.
//
// Cost: that of the load bound, plus O(jobs) and the lengths of the cycles.
#pragma once

#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

#include "plugin/eligibility/open_time.hpp"

namespace eligo {

/// The solution's lower bound is the load bound.
Solution round_flow(const Problem& problem);

/// Each machine gets its room at that bound, and at most one job more, which may never end.
Solution round_flow(const Problem& problem, const OpenTime& open);

}  // namespace eligo
