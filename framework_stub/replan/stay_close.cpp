#include "framework_stub/replan/stay_close.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include <eligo/solution.hpp>

#include "framework_stub/base/timings.hpp"
#include "framework_stub/replan/fewest_moves.hpp"

namespace eligo::host {

namespace {

std::vector<Ticks> machine_ends(const Problem& problem, const Assignment& machine_of) {
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (machine_of[job] != no_machine) ends[machine_of[job]] += problem.duration(job);
  }
  return ends;
}

/// Puts each job without a machine, longest first, where it ends earliest. Once that has cost as
/// much as a few passes over a large plan, or time is up, the rest go where `fresh` has them.
Assignment fill_gaps(const Problem& problem, Assignment plan, const Assignment& fresh,
                     const Deadline& deadline) {
  std::vector<Job> gaps;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (plan[job] == no_machine) gaps.push_back(job);
  }
  std::stable_sort(gaps.begin(), gaps.end(),
                   [&](Job a, Job b) { return problem.duration(a) > problem.duration(b); });
  std::vector<Ticks> ends = machine_ends(problem, plan);
  std::int64_t looks_left = 100'000'000;
  for (const Job job : gaps) {
    Machine best = fresh[job];
    if (looks_left > 0 && deadline.passed()) looks_left = 0;
    if (looks_left > 0) {
      for (const Machine machine : problem.eligible(job)) {
        if (ends[machine] < ends[best]) best = machine;
        --looks_left;
      }
    }
    plan[job] = best;
    ends[best] += problem.duration(job);
  }
  return plan;
}

/// Sends jobs home, shortest first, until none fits there by the target.
Assignment send_home(const Problem& problem, const Assignment& home, Assignment plan,
                     Ticks target) {
  using Waiting = std::pair<Ticks, Job>;
  std::vector<std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>>> waiting(
      problem.machine_count());
  std::vector<Machine> to_visit;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (home[job] == no_machine || home[job] == plan[job]) continue;
    if (waiting[home[job]].empty()) to_visit.push_back(home[job]);
    waiting[home[job]].emplace(problem.duration(job), job);
  }
  std::vector<Ticks> ends = machine_ends(problem, plan);
  while (!to_visit.empty()) {
    const Machine machine = to_visit.back();
    to_visit.pop_back();
    for (auto& queue = waiting[machine]; !queue.empty(); queue.pop()) {
      const auto [duration, job] = queue.top();
      if (ends[machine] + duration > target) break;
      ends[machine] += duration;
      ends[plan[job]] -= duration;
      to_visit.push_back(std::exchange(plan[job], machine));
    }
  }
  return plan;
}

std::size_t count_moved(const Assignment& home, const Assignment& plan) {
  std::size_t moved = 0;
  for (Job job = 0; job < home.size(); ++job) {
    if (home[job] != no_machine && home[job] != plan[job]) ++moved;
  }
  return moved;
}

/// A schedule that ends by the target as `fresh` does, searched for from both it and `mended`.
Assignment reach_makespan(const Problem& problem, const Assignment& old, Assignment mended,
                          Assignment fresh, Ticks target, const Deadline& deadline) {
  Assignment home = old;
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (problem.available_from()[mended[job]] <= target) continue;
    home[job] = no_machine;
    mended[job] = fresh[job];
  }
  double pass_seconds = 0;
  fresh = timed(pass_seconds, [&] { return send_home(problem, home, std::move(fresh), target); });
  // Setting a search up and tidying after it cannot be cut short, and each costs about a pass.
  const auto search_from = [&](const Assignment& start, double share) -> std::optional<Assignment> {
    const Deadline end = deadline.sooner(pass_seconds);
    if (end.sooner(pass_seconds).passed()) return std::nullopt;
    const auto found = fewest_moves(problem, home, start, target, end.part(share));
    if (!found) return std::nullopt;
    return send_home(problem, home, *found, makespan(problem, *found));
  };
  // Easing the old plan moves fewer jobs as a rule, but only the fresh one is sure to be in time.
  std::optional<Assignment> eased = search_from(mended, 0.8);
  if (eased && 10 * count_moved(home, *eased) <= count_moved(home, fresh)) return std::move(*eased);
  if (auto closer = search_from(fresh, 1)) fresh = std::move(*closer);
  return eased && count_moved(home, *eased) <= count_moved(home, fresh) ? std::move(*eased) : fresh;
}

}  // namespace

Assignment stay_close(const Problem& problem, const Assignment& old, Assignment fresh,
                      const Deadline& deadline, Ticks soon_enough) {
  const Ticks target = std::max(makespan(problem, fresh), soon_enough);
  Assignment mended = fill_gaps(problem, old, fresh, deadline.part(0.3));
  const Ticks gain = makespan(problem, mended) - target;
  if (gain <= 0) return mended;
  const Deadline nearly_over = deadline.part(0.7);
  Assignment shorter = reach_makespan(problem, old, mended, std::move(fresh), target, deadline);
  const bool is_upheaval =
      gain < target / 200 && count_moved(old, shorter) > old.size() / 20 + 1000;
  return is_upheaval && nearly_over.passed() ? std::move(mended) : std::move(shorter);
}

double time_to_stay_close(const Problem& problem, double time_limit) {
  return std::min(time_limit / 2, 0.3 + 5e-6 * problem.job_count());
}

}  // namespace eligo::host
