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
      return mended ? better_of(std::move(*mended), std::move(solved)) : std::move(solved);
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
    if (goals.size() > 1 && goals.back() == Goal::moves) {
      Shop shop = instance_.shop;
      shop.rules.goals.pop_back();
      const Instance simpler = prepare(std::move(shop), instance_.gaps);
      if (!is_known) return by_way_of(simpler, method_, true);
      if (!simpler.problem().has_rules()) return makespan_then_moves(simpler);
    }
    try {
      return conclude(instance_, ask_solver(instance_, hint_, method_, monitor_));
    } catch (const NoPlan& failure) {
      if (failure.proved || instance_.pinned == 0) throw;
      return after_frozen_jobs();
    }
  }

  /// Without rules, shortening a schedule and then sending jobs home does better than a search for
  /// both at once, which only gets to improve on that.
  [[nodiscard]] Solved makespan_then_moves(const Instance& plain) const {
    Method method = method_;
    std::optional<double>& limit = method.options.time_limit;
    const Deadline end(limit.value_or(0), [] { return false; });
    if (limit) *limit *= 0.75;
    Solved first = by_way_of(plain, method, true);
    if (first.standing.optimal() || monitor_.should_stop()) return first;
    if (limit) limit = std::max(0.0, end.seconds_left());
    const Hint hint = hint_from(instance_, first.schedule.bookings());
    Solved second = conclude(instance_, ask_solver(instance_, hint, method, monitor_));
    second.timings.solve += first.timings.solve;
    second.timings.replan = first.timings.replan;
    return better_of(std::move(first), std::move(second));
  }

  /// An easier problem, whose proofs say nothing of this one.
  [[nodiscard]] Solved after_frozen_jobs() const {
    try {
      return by_way_of(prepare(instance_.shop, Gaps::closed), method_, false);
    } catch (const CannotSchedule&) {
      throw NoPlan(fmt::format("no plan was found by {}, though one may exist\n"
                               "  Shorten --freeze, or give auto more time with --time-limit.",
                               printable(method_.solver.info.name)),
                   false);
    }
  }

  [[nodiscard]] Solved by_way_of(const Instance& simpler, const Method& method,
                                 bool bounds_hold) const {
    Solved solved = replan(simpler, earlier_, method, monitor_);
    Standing standing = verify(instance_, solved.schedule, {&method.solver, {}});
    standing.stop_reason = solved.standing.stop_reason;
    if (bounds_hold) take_bounds(standing, solved.standing);
    solved.timings.read = instance_.timings.read;
    return {std::move(solved.schedule), std::move(standing), solved.timings};
  }

  /// With the timings and the stop reason of the second. A tie goes to the first.
  [[nodiscard]] Solved better_of(Solved first, Solved second) const {
    first.timings = second.timings;
    first.standing.stop_reason = second.standing.stop_reason;
    if (std::ranges::lexicographical_compare(second.standing.goals, first.standing.goals, {},
                                             &GoalStanding::value, &GoalStanding::value))
      std::swap(first, second);
    take_bounds(first.standing, second.standing);
    return first;
  }

  /// From a plan that is no better, on the goals that it has.
  void take_bounds(Standing& standing, const Standing& other) const {
    for (std::size_t i = 0; i < other.goals.size(); ++i) {
      GoalStanding& goal = standing.goals[i];
      goal.lower_bound = std::max(goal.lower_bound, other.goals[i].lower_bound);
      if (goal.lower_bound > goal.value)
        reject_answer(method_.solver, "another plan beats its lower bound");
      if (goal.goal == Goal::makespan) standing.lower_bound = static_cast<Ticks>(goal.lower_bound);
      if (goal.value != other.goals[i].value) break;
    }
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
