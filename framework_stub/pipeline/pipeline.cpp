// read → derive eligibility → reduce → order machines → bound → solve → dispatch → verify
#include "framework_stub/pipeline/pipeline.hpp"

#include <limits>
#include <utility>

#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/no_plan.hpp"
#include "framework_stub/pipeline/priority_order.hpp"
#include "framework_stub/replan/stay_close.hpp"

namespace eligo::host {

namespace {

/// With unplaced: allow, those that can be in no plan. Otherwise there must be none.
std::vector<Misfit> admit_jobs(const Shop& shop) {
  if (!shop.rules.optional.empty()) return find_misfits(shop);
  if (shop.version > 1) refuse_contradictions(shop);
  return {};
}

Solved conclude(const Instance& instance, Answer answer, Timings time) {
  time.solve = answer.seconds;
  const auto checked = [&](std::vector<Booking> bookings) {
    Schedule schedule =
        timed(time.dispatch, [&] { return schedule_of(instance, std::move(bookings)); });
    Standing standing = timed(time.verify, [&] { return verify(instance, schedule, answer); });
    return Solved{std::move(schedule), std::move(standing), time};
  };
  std::vector<Booking> bookings = timed(time.dispatch, [&] { return dispatch(instance, answer); });
  // Without rules the order costs nothing, and dispatch has followed the priorities.
  if (instance.problem().has_rules() && !instance.shop.jobs.priorities.empty()) {
    checked(bookings);
    bookings = timed(time.dispatch, [&] {
      return order_by_priority(Model(instance.problem()), priorities_of(instance), bookings);
    });
  }
  return checked(std::move(bookings));
}

/// The answer with as many jobs where `start` has them as its makespan allows, found in the time
/// that the solver left.
Answer replan(const Instance& instance, const Assignment& start, Answer answer,
              const Monitor& monitor) {
  constexpr double grace = 0.02;  // so that a small shop is searched under any limit
  const double seconds = answer.seconds_left.value_or(std::numeric_limits<double>::infinity());
  // A request that stopped the solver is no wish for a plan in which every job has moved.
  const Deadline deadline(seconds + grace, [&, before = monitor.should_stop()] {
    return !before && monitor.should_stop();
  });
  const Problem& problem = instance.problem();
  Solution& solution = answer.solution;
  require_eligible(problem, answer, names_in(instance));
  const Ticks fresh = makespan(problem, solution.machine_of);
  require_sound_bound(answer, fresh);
  solution.machine_of = stay_close(problem, start, std::move(solution.machine_of), deadline);
  if (makespan(problem, solution.machine_of) > fresh) solution.stop_reason = StopReason::time_limit;
  if (deadline.interrupted()) solution.stop_reason = StopReason::interrupted;
  return answer;
}

}  // namespace

Instance prepare(const Config& config, Diagnostics& diagnostics) {
  double seconds = 0;
  Instance instance = prepare(timed(seconds, [&] { return read_shop(config, diagnostics); }));
  instance.timings.read = seconds;
  return instance;
}

Instance prepare(Shop shop) {
  Timings time;
  std::vector<Misfit> misfits = timed(time.eligibility, [&] { return admit_jobs(shop); });
  Eligibility eligibility = timed(time.eligibility, [&] {
    return misfits.empty() ? derive_eligibility(shop) : derive_what_if(shop, shop.machines);
  });
  Reduction reduction = timed(time.eligibility, [&] { return reduce(shop, eligibility, misfits); });
  ArrangedProblem arrangement =
      timed(time.order, [&] { return ArrangedProblem(reduction.problem); });
  LoadBound bound = timed(time.bound, [&] { return arrangement.bound(); });
  Instance instance{std::move(shop),
                    std::move(eligibility),
                    std::move(misfits),
                    std::move(reduction),
                    std::move(arrangement),
                    std::move(bound),
                    time};
  refuse_overload(instance);
  return instance;
}

Solved solve(const Instance& instance, const Method& method, const EarlierPlan* earlier,
             const Monitor& monitor) {
  Timings time = instance.timings;
  if (earlier == nullptr) {
    return conclude(instance, ask_solver(instance, std::nullopt, method, monitor), time);
  }
  const std::optional<double> limit = method.options.time_limit;
  Answer answer = ask_solver(instance, Hint{earlier->start}, method, monitor,
                             limit ? time_to_stay_close(instance.problem(), *limit) : 0);
  answer = timed(time.replan,
                 [&] { return replan(instance, earlier->start, std::move(answer), monitor); });
  return conclude(instance, std::move(answer), time);
}

Result make_plan(const Instance& instance, const Request& request,
                 std::optional<EarlierPlan> earlier, const Monitor& monitor) {
  Result result = request.serve(instance, [&](const Method& method) {
    return solve(instance, method, earlier ? &*earlier : nullptr, monitor);
  });
  if (earlier) {
    result.changes =
        list_changes(instance.shop, instance.eligibility, std::move(*earlier), result.schedule);
  }
  return result;
}

Solved solve_shop(Shop shop, const Method& method, const Schedule* hint, const Monitor& monitor) {
  const Instance instance = prepare(std::move(shop));
  const auto start = hint != nullptr ? std::optional(hint_from(instance, *hint)) : std::nullopt;
  return conclude(instance, ask_solver(instance, start, method, monitor), instance.timings);
}

}  // namespace eligo::host
