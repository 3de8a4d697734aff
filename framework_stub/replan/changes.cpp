#include "framework_stub/replan/changes.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <eligo/solution.hpp>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

namespace {

/// The machine that the plan names for each job, and its rows that name no job of today.
std::vector<std::string_view> planned_machines(const Shop& shop, const Plan& plan,
                                               std::vector<std::string>& gone,
                                               Diagnostics& diagnostics) {
  const StringIndex jobs(shop.jobs.ids);
  std::vector<std::string_view> machines(shop.jobs.size());
  for (std::size_t row = 0; row < plan.size(); ++row) {
    const auto job = jobs.find(plan.jobs[row]);
    if (!job) {
      gone.emplace_back(plan.jobs[row]);
    } else if (machines[*job].empty()) {
      machines[*job] = plan.machines[row];
    } else {
      diagnostics.warn(plan.where(row), fmt::format("job {} is planned again; its first row counts",
                                                    quote(plan.jobs[row])));
    }
  }
  if (!gone.empty() && gone.size() == plan.size()) {
    diagnostics.warn(plan.table, "none of this plan's jobs is in the job table");
  }
  return machines;
}

}  // namespace

EarlierPlan match_plan(const Shop& shop, const Eligibility& eligibility, const Plan& plan,
                       Diagnostics& diagnostics) {
  const Problem& problem = eligibility.problem;
  const StringIndex rows = machine_index(shop);
  const std::vector<Machine> machine_at = machines_by_row(shop, eligibility);
  Assignment start(problem.job_count(), no_machine);
  Changes forced;
  const auto planned = planned_machines(shop, plan, forced.gone, diagnostics);
  for (Job job = 0; job < problem.job_count(); ++job) {
    const auto must_move = [&](MoveReason reason) {
      forced.moved.push_back({job, std::string(planned[job]), reason});
    };
    if (planned[job].empty()) {
      forced.added.push_back(job);
    } else if (const auto row = rows.find(planned[job]); !row) {
      must_move(MoveReason::machine_gone);
    } else if (machine_at[*row] == no_machine) {
      must_move(MoveReason::machine_down);
    } else if (!problem.eligible(job).contains(machine_at[*row])) {
      must_move(MoveReason::ineligible);
    } else {
      start[job] = machine_at[*row];
    }
  }
  if (forced.added.empty() && forced.moved.empty()) {
    forced.makespan_before = makespan(problem, start);
  }
  return {std::move(start), std::move(forced)};
}

Changes list_changes(const Shop& shop, const Eligibility& eligibility, EarlierPlan earlier,
                     const Schedule& schedule) {
  Changes changes = std::move(earlier.forced);
  for (const Booking& booking : schedule.bookings()) {
    const Machine before = earlier.start[booking.job];
    if (before == no_machine || eligibility.machine_rows[before] == booking.machine) continue;
    changes.moved.push_back({booking.job, shop.machines[eligibility.machine_rows[before]].id});
  }
  std::ranges::sort(changes.moved, {}, &Move::job);
  return changes;
}

}  // namespace eligo::host
