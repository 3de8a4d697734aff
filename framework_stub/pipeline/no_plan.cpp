#include "framework_stub/pipeline/no_plan.hpp"

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace {

constexpr const char* leave_out_advice = "add `unplaced: allow` to plan the jobs that fit";

[[noreturn]] void refuse_conflict(const Instance& instance, std::span<const Job> jobs,
                                  const std::string& why) {
  constexpr std::size_t most = 20;
  std::vector<std::string> names(jobs.size());
  for (std::size_t i = 0; i < std::min(most, names.size()); ++i) {
    names[i] = quote(instance.job_id(jobs[i]));
  }
  throw NoPlan(fmt::format("no plan exists: {} {} cannot {}be placed{}\n"
                           "  Loosen a date or add capacity, or {}.",
                           jobs.size() == 1 ? "job" : "jobs", list_of(names, most),
                           jobs.size() == 1 ? "" : "all ", why, leave_out_advice),
               true);
}

std::string search_advice(StopReason reason) {
  switch (reason) {
    case StopReason::time_limit: return "Raise --time-limit";
    case StopReason::work_limit: return "Give it more time with --time-limit";
    case StopReason::interrupted: return "Let it run for longer";
    default: return "Try a solver that searches, such as auto";
  }
}

}  // namespace

void refuse_overload(const Instance& instance) {
  if (!instance.problem().has_rules()) return;
  const LoadBound& bound = instance.bound;
  const Bottleneck& bottleneck = bound.bottleneck;
  const Rulebook rules = instance.rulebook();
  Ticks limit = 0;
  for (const Machine machine : bottleneck.machines) {
    limit = std::max(limit, rules.available_until(instance.eligibility.machine_rows[machine]));
  }
  limit = std::min({limit, instance.shop.horizon.value_or(never), max_ticks});
  if (bottleneck.bound > limit) {
    std::vector<bool> inside(instance.problem().machine_count());
    for (const Machine machine : bottleneck.machines) inside[machine] = true;
    std::vector<Job> confined;
    for (Job job = 0; job < instance.problem().job_count(); ++job) {
      const MachineSet machines = instance.problem().eligible(job);
      if (std::ranges::all_of(machines, [&](Machine m) { return inside[m]; })) {
        confined.push_back(job);
      }
    }
    refuse_conflict(instance, confined,
                    fmt::format(", since that is more work than there is time for on {}",
                                instance.machine_list(bottleneck.machines, 6)));
  }
  if (bound.latest_job && bound.value == never) {
    refuse_conflict(instance, {&*bound.latest_job, 1}, ", since its machines close too soon");
  }
}

void require_plan(const Instance& instance, const Answer& answer) {
  if (!instance.problem().has_rules()) return;
  const Solution& solution = answer.solution;
  const Rules& rules = instance.shop.rules;
  const std::vector<bool> is_kept = instance.shop.kept_jobs();
  const auto must_run = [&](Job job) {
    if (job >= instance.problem().job_count()) return false;
    job = instance.reduction.shop_job(job);
    return rules.optional.empty() || rules.optional[job] == 0 || is_kept[job];
  };
  bool complete = true;
  for (Job job = 0; job < solution.machine_of.size(); ++job) {
    if (solution.machine_of[job] == no_machine && must_run(job)) complete = false;
  }
  if (!solution.conflict.empty()) {
    const auto is_placed = [&](Job job) { return solution.machine_of[job] != no_machine; };
    if (!std::ranges::all_of(solution.conflict, must_run) ||
        std::ranges::all_of(solution.conflict, is_placed)) {
      reject_answer(*answer.solver, "it claims a conflict that cannot be one");
    }
    refuse_conflict(instance, solution.conflict, "");
  }
  if (complete) return;
  const StopReason reason = solution.stop_reason;
  throw NoPlan(fmt::format("no plan was found by {}{}, though one may exist\n  {}, or {}.",
                           printable(answer.solver->info.name),
                           reason == StopReason::finished ? "" : " in the time that it had",
                           search_advice(reason), leave_out_advice),
               false);
}

}  // namespace eligo::host
