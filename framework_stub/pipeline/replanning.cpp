#include "framework_stub/pipeline/replanning.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <fmt/core.h>

#include <eligo/timetable.hpp>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/no_plan.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/pipeline/rule_names.hpp"
#include "framework_stub/replan/stay_close.hpp"

namespace eligo::host {

namespace {

/// The hint's jobs in its order, and then each other job where it ends first.
std::optional<Solution> mend(const Problem& problem, const Hint& hint) {
  const Model model(problem);
  Timetable timetable(model);
  for (const Rules::Index index : hint.order) {
    const auto job = static_cast<Job>(index);
    if (const auto booking = timetable.next(job, hint.machine_of[job])) timetable.place(*booking);
  }
  for (Job job = 0; job < model.job_count(); ++job) {
    if (timetable.is_placed(job)) continue;
    std::optional<Booking> best;
    for (const Machine machine : model.eligible(job)) {
      const auto booking = timetable.next(job, machine);
      if (booking && (!best || booking->end < best->end)) best = booking;
    }
    if (!best && !model.is_optional(job)) return std::nullopt;
    if (best) timetable.place(*best);
  }
  return timetable.solution();
}

class Replanner {
 public:
  Replanner(const Instance& instance, std::span<const Booking> earlier, const Method& method,
            const Monitor& monitor)
      : instance_(instance), earlier_(earlier), method_(method), monitor_(monitor) {}

  [[nodiscard]] Solved run() const {
    if (!instance_.problem().has_rules()) return without_rules();
    std::optional<Solved> mended;
    if (auto solution = mend(instance_.problem(), hint_))
      mended = conclude(instance_, {&method_.solver, std::move(*solution)});
    try {
      Solved solved = with_rules();
      if (!mended ||
          std::ranges::lexicographical_compare(solved.standing.goals, mended->standing.goals, {},
                                               &GoalStanding::value, &GoalStanding::value))
        return solved;
      return inheriting(std::move(*mended), solved, true);
    } catch (const NoPlan& failure) {
      if (!mended) throw;
      if (failure.proved)
        reject_answer(method_.solver, "it claims that no plan exists, but one does");
      return std::move(*mended);
    }
  }

 private:
  /// The solver sets the makespan, and the time that it leaves goes into moving few jobs.
  [[nodiscard]] Solved without_rules() const {
    const Problem& problem = instance_.problem();
    const std::optional<double> limit = method_.options.time_limit;
    Answer answer = ask_solver(instance_, hint_, method_, monitor_,
                               limit ? time_to_stay_close(problem, *limit) : 0);
    constexpr double grace = 0.02;  // so that a small shop is searched under any limit
    const double seconds = answer.seconds_left.value_or(std::numeric_limits<double>::infinity());
    // A request that stopped the solver is no wish for a plan in which every job has moved.
    const Deadline deadline(seconds + grace, [&, before = monitor_.should_stop()] {
      return !before && monitor_.should_stop();
    });
    Solution& solution = answer.solution;
    require_eligible(problem, answer, names_in(instance_));
    const Ticks fresh = makespan(problem, solution.machine_of);
    require_sound_bound(answer, fresh);
    const Ticks target = std::max(fresh, instance_.settled_end());
    double spent = 0;
    solution.machine_of = timed(spent, [&] {
      return stay_close(problem, hint_.machine_of, std::move(solution.machine_of), deadline,
                        target);
    });
    if (makespan(problem, solution.machine_of) > target)
      solution.stop_reason = StopReason::time_limit;
    if (deadline.interrupted()) solution.stop_reason = StopReason::interrupted;
    Solved solved = conclude(instance_, std::move(answer));
    solved.timings.replan = spent;
    return solved;
  }

  [[nodiscard]] Solved with_rules() const {
    const std::vector<Goal>& goals = instance_.shop.rules.goals;
    const bool is_known = rules_lacking(method_.solver.info, instance_).empty();
    if (!is_known && instance_.pinned > 0) return after_frozen_jobs();
    if (!is_known && goals.size() > 1 && goals.back() == Goal::moves) {
      Shop shop = instance_.shop;
      shop.rules.goals.pop_back();
      return by_way_of(prepare(std::move(shop), instance_.gaps), true);
    }
    try {
      return conclude(instance_, ask_solver(instance_, hint_, method_, monitor_));
    } catch (const NoPlan& failure) {
      if (failure.proved || instance_.pinned == 0) throw;
      return after_frozen_jobs();
    }
  }

  /// An easier problem, whose proofs say nothing of this one.
  [[nodiscard]] Solved after_frozen_jobs() const {
    try {
      return by_way_of(prepare(instance_.shop, Gaps::closed), false);
    } catch (const CannotSchedule&) {
      throw NoPlan(fmt::format("no plan was found by {}, though one may exist\n"
                               "  Shorten --freeze, or give auto more time with --time-limit.",
                               printable(method_.solver.info.name)),
                   false);
    }
  }

  [[nodiscard]] Solved by_way_of(const Instance& simpler, bool bounds_hold) const {
    const Solved solved = replan(simpler, earlier_, method_, monitor_);
    return inheriting({solved.schedule, verify(instance_, solved.schedule, {&method_.solver, {}})},
                      solved, bounds_hold);
  }

  /// `plan` is at least as good as `solved`, on the goals that it has.
  [[nodiscard]] Solved inheriting(Solved plan, const Solved& solved, bool bounds_hold) const {
    plan.timings = solved.timings;
    plan.timings.read = instance_.timings.read;
    plan.standing.stop_reason = solved.standing.stop_reason;
    for (std::size_t i = 0; bounds_hold && i < solved.standing.goals.size(); ++i) {
      GoalStanding& goal = plan.standing.goals[i];
      goal.lower_bound = std::max(goal.lower_bound, solved.standing.goals[i].lower_bound);
      if (goal.lower_bound > goal.value)
        reject_answer(method_.solver, "the earlier plan beats its lower bound");
      if (goal.goal == Goal::makespan)
        plan.standing.lower_bound = static_cast<Ticks>(goal.lower_bound);
      bounds_hold = goal.value == solved.standing.goals[i].value;
    }
    return plan;
  }

  const Instance& instance_;
  std::span<const Booking> earlier_;
  const Method& method_;
  const Monitor& monitor_;
  Hint hint_ = hint_from(instance_, earlier_);
};

}  // namespace

Solved replan(const Instance& instance, std::span<const Booking> earlier, const Method& method,
              const Monitor& monitor) {
  return Replanner(instance, earlier, method, monitor).run();
}

}  // namespace eligo::host
