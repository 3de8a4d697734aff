// The jobs that a schedule lets down.
#pragma once

#include <string>
#include <vector>

#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

struct LateJob {
  Booking booking;
  Ticks due = 0;
  Ticks late_by = 0;
};

/// The latest first.
std::vector<LateJob> late_jobs(const Result& result);

/// The heaviest first.
std::vector<Job> left_out_jobs(const Result& result, const Rulebook& rules);

/// Why a job is left out. Safe to print.
std::string unplaced_reason(const Result& result, const Rulebook& rules, Job job);

}  // namespace eligo::host
