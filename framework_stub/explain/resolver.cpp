#include "framework_stub/explain/resolver.hpp"

#include <algorithm>

namespace eligo::host {

namespace {

std::vector<MachineRow> rows_of(const Eligibility& eligibility, const Assignment& machine_of) {
  std::vector<MachineRow> rows;
  rows.reserve(machine_of.size());
  for (const Machine machine : machine_of) rows.push_back(eligibility.machine_rows[machine]);
  return rows;
}

}  // namespace

Assignment Resolver::start_for(const Eligibility& changed) const {
  const std::vector<MachineRow>& rows = changed.machine_rows;
  Assignment start;
  start.reserve(changed.problem.job_count());
  for (Job job = 0; job < schedule_.size(); ++job) {
    if (std::ranges::binary_search(changed.stranded, job)) continue;
    const auto found = std::ranges::lower_bound(rows, schedule_[job]);
    const bool is_up = found != rows.end() && *found == schedule_[job];
    start.push_back(is_up ? static_cast<Machine>(found - rows.begin()) : no_machine);
  }
  return start;
}

std::optional<Resolver::Solved> Resolver::solve(const Eligibility& changed, Ticks bound,
                                                double effort, const Deadline& deadline) {
  if (changed.problem.job_count() == 0) return Solved{};
  if (!has_time(deadline)) return std::nullopt;
  const double seconds_before = deadline.seconds_left();
  const Verified found = solve_(changed.problem.with_start(start_for(changed)), effort, deadline);
  last_seconds_ = seconds_before - deadline.seconds_left();

  const Span span{found.makespan, std::max(bound, found.lower_bound)};
  // A solve that was cut short would make the change look worse than the others.
  if (found.stop_reason == StopReason::interrupted && !span.optimal()) return std::nullopt;
  return Solved{span, rows_of(changed, found.machine_of)};
}

}  // namespace eligo::host
