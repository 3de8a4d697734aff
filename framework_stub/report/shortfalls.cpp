#include "framework_stub/report/shortfalls.hpp"

#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "framework_stub/report/wording.hpp"

namespace eligo::host {

std::vector<LateJob> late_jobs(const Result& result) {
  const Rulebook rules = result.instance.rulebook();
  std::vector<LateJob> late;
  for (const Booking& booking : result.schedule.bookings()) {
    if (const Ticks by = rules.late_by(booking); by > 0) {
      late.push_back({booking, rules.due(booking.job), by});
    }
  }
  std::ranges::stable_sort(late, std::greater(), &LateJob::late_by);
  return late;
}

std::vector<Job> left_out_jobs(const Result& result, const Rulebook& rules) {
  std::vector jobs(result.schedule.unplaced().begin(), result.schedule.unplaced().end());
  std::ranges::stable_sort(jobs, std::greater(), [&](Job job) { return rules.weight(job); });
  return jobs;
}

std::string unplaced_reason(const Result& result, const Rulebook& rules, Job job) {
  const Shop& shop = result.instance.shop;
  const std::vector<Misfit>& misfits = result.instance.misfits;
  const auto misfit = std::ranges::lower_bound(misfits, job, {}, &Misfit::job);
  if (misfit != misfits.end() && misfit->job == job) return misfit->reason;
  if (rules.weight(job) == 0) return "its weight is 0, so leaving it out costs nothing";
  const std::span<const Goal> goals = goals_of(shop);
  if (goals.front() != Goal::unplaced) {
    return fmt::format("no room was found for it that spares the {}, which is the first goal",
                       goal_name(goals.front()));
  }
  std::string when;
  if (const Ticks fixed = rules.fixed_start(job); fixed != never) {
    when = " at its fixed start, " + moment_text(shop, fixed) + ",";
  } else if (const Ticks deadline = rules.deadline(job); deadline < shop.horizon.value_or(never)) {
    when = " before its deadline, " + moment_text(shop, deadline) + ",";
  } else if (shop.horizon) {
    when = " before the horizon";
  }
  return fmt::format("no room was found for it{} beside the other jobs", when);
}

}  // namespace eligo::host
