#include "framework_stub/explain/explanation.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace eligo::host {
namespace {

constexpr std::size_t listed_changes = 10;

/// Without a time limit, 2,000 jobs on 50 machines should take about 2 s in all.
RankingBudget budget_for(const Problem& problem, std::optional<double> time_limit) {
  const auto jobs = static_cast<double>(problem.job_count());
  const double total_effort = time_limit ? std::max(*time_limit / 4, 0.1) : 0.4;
  const double effort = std::max(total_effort / (problem.machine_count() + 10), jobs / 1'000'000);
  if (time_limit) return {listed_changes, SIZE_MAX, SIZE_MAX, std::min(effort, 1.0)};
  const auto solves = static_cast<std::size_t>(std::clamp(120'000 / (jobs + 1), 30.0, 1000.0));
  return {listed_changes, solves, 30, effort};
}

/// Gives the unchanged shop more effort than any change gets, so that the comparison is fair.
Resolver::Solved best_without_change(const Explanation& explanation, const Adviser& adviser,
                                     double effort, const Deadline& deadline) {
  Resolver::Solved best{explanation.diagnosis.span, explanation.schedule};
  Resolver resolver(adviser.solve, best.schedule, adviser.least_seconds);
  if (best.span.optimal() || !resolver.has_time(deadline)) return best;
  auto again = resolver.solve(derive_eligibility(explanation.workload.shop()),
                              best.span.lower_bound, 10 * effort, deadline);
  if (!again) return best;
  if (again->span.makespan < best.span.makespan) return std::move(*again);
  best.span.lower_bound = again->span.lower_bound;
  return best;
}

}  // namespace

Explanation explain(const Result& result) {
  const Instance& instance = result.instance;
  Workload workload(instance);
  Diagnosis diagnosis =
      diagnose(workload, instance.bound, {result.standing.makespan, result.standing.lower_bound});
  std::vector<MachineRow> rows(instance.shop.jobs.size());
  for (const Booking& booking : result.schedule.bookings()) rows[booking.job] = booking.machine;
  return {std::move(workload), std::move(rows), std::move(diagnosis), std::nullopt};
}

void add_advice(Explanation& explanation, const Adviser& adviser, const Deadline& deadline) {
  const Workload& workload = explanation.workload;
  const RankingBudget budget = budget_for(workload.problem(), adviser.time_limit);
  auto [before, schedule] =
      best_without_change(explanation, adviser, budget.effort, deadline.part(0.4));
  Resolver resolver(adviser.solve, std::move(schedule), adviser.least_seconds);
  Advice& advice = explanation.advice.emplace();
  advice.solver = adviser.solver;
  advice.before = before;
  explanation.diagnosis.span.lower_bound = advice.before.lower_bound;

  Diagnosis best = explanation.diagnosis;
  best.span = advice.before;
  const Deadline for_changes = deadline.part(0.6);
  advice.ranking = rank_changes(workload, best, resolver, budget, for_changes);
  const bool had_time = advice.ranking.all_screened && resolver.has_time(for_changes);
  advice.losses = assess_losses(workload, best, resolver, budget.effort, deadline);

  const bool all_losses =
      std::ranges::all_of(advice.losses, [](const Loss& loss) { return loss.after.has_value(); });
  if (deadline.interrupted()) {
    advice.stop_reason = StopReason::interrupted;
  } else if (!all_losses || !advice.ranking.complete()) {
    advice.stop_reason = all_losses && had_time ? StopReason::work_limit : StopReason::time_limit;
  }
}

}  // namespace eligo::host
