#include "plugin/search/sequencing/solve.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include <eligo/timetable.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/eligibility/buckets.hpp"
#include "plugin/search/sequencing/grain.hpp"
#include "plugin/search/sequencing/proof/provers.hpp"
#include "plugin/search/sequencing/search.hpp"

namespace eligo::search::sequencing {

namespace {

constexpr double search_budget = 1500 * millisecond;
constexpr std::uint32_t most_threads = 16;

/// The starting schedule's jobs on its machines and in its order, then the others where they end
/// first.
std::vector<Booking> resumed(const Model& model, const Assignment& start) {
  Timetable timetable(model);
  std::vector<Job> order(model.rules().start_order.begin(), model.rules().start_order.end());
  for (Job job = 0; job < model.job_count(); ++job) order.push_back(job);
  for (const Job job : order) {
    if (timetable.is_placed(job) || start[job] == no_machine) continue;
    if (const auto booking = timetable.next(job, start[job])) timetable.place(*booking);
  }
  for (const Job job : order) {
    if (timetable.is_placed(job)) continue;
    std::optional<Booking> best;
    for (const Machine machine : model.eligible(job)) {
      if (best && timetable.free_at(machine) >= best->end) continue;
      const auto booking = timetable.next(job, machine);
      if (booking && (!best || booking->end < best->end)) best = booking;
    }
    if (best) timetable.place(*best);
  }
  return timetable.solution().bookings;
}

Solution solution_of(const Model& model, const Record& record, Ticks grain) {
  Solution solution{.machine_of = Assignment(model.job_count(), no_machine),
                    .bookings = record.bookings,
                    .conflict = record.conflict};
  for (Booking& booking : solution.bookings) {
    solution.machine_of[booking.job] = booking.machine;
    for (Ticks* time : {&booking.setup_start, &booking.start, &booking.end}) *time *= grain;
  }
  for (std::size_t i = 0; i < model.goals().size(); ++i) {
    const Cost bound = reportable(record.bounds[i]);
    solution.goal_bounds.push_back(reportable(bound * (is_timed(model.goals()[i]) ? grain : 1)));
  }
  if (model.goals()[0] == Goal::makespan) solution.lower_bound = solution.goal_bounds[0];
  return solution;
}

}  // namespace

Solution solve(const Problem& problem, const Options& options, double effort) {
  const StopWatch watch(options);
  const Model given(problem);
  std::vector<Booking> first = dispatch_atc(given, watch).bookings;

  // Near the end of time, a coarser shop would have room that this one lacks.
  const auto is_early = [](const Booking& booking) { return booking.end < max_ticks / 1024; };
  const bool is_safe = !first.empty() && std::ranges::all_of(first, is_early);
  const Ticks grain = is_safe ? common_grain(given) : 1;
  const std::optional<Model> coarse =
      grain > 1 ? std::optional(coarsened(given, grain)) : std::nullopt;
  const Model& model = coarse ? *coarse : given;
  for (Booking& booking : first) {
    for (Ticks* time : {&booking.setup_start, &booking.start, &booking.end}) *time /= grain;
  }

  Record record(model);
  if (const auto start = problem.start()) record.offer(model, resumed(model, *start));
  record.offer(model, std::move(first));
  const double one_pass = watch.elapsed();
  prove_quickly(model, record);
  const auto report_progress = [&] {
    const Cost unit = is_timed(model.goals()[0]) ? grain : 1;
    if (!record.has_plan()) return;
    options.progress(reportable(reportable(record.score.values[0]) * unit),
                     reportable(reportable(record.bounds[0]) * unit));
  };
  report_progress();

  Options rest = options;
  rest.threads = std::clamp(options.threads, 1U, most_threads);
  std::optional<Work> budget;
  if (options.time_limit) {
    // Setting the search up and closing it cannot be paused, and are much like the first plan.
    *rest.time_limit -= watch.elapsed() + one_pass / 2;
  } else {
    budget = static_cast<Work>(effort * search_budget);
  }
  StopReason reason = StopReason::finished;
  if (!record.is_closed()) {
    const auto too_late = StopWatch(rest).reason();
    reason = too_late ? *too_late : improve(model, record, rest, budget, report_progress);
  }
  Solution solution = solution_of(model, record, grain);
  solution.stop_reason = reason;
  return solution;
}

}  // namespace eligo::search::sequencing
