#include "plugin/mffh/mffh.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "plugin/eligibility/consecutive_order.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/mffh/list_schedule.hpp"

namespace eligo {

namespace {

using Real = long double;  // holds every tick count exactly

/// When each machine that has room at the load bound has `more`, or `never`.
Ticks deadline_with(Ticks more, const OpenTime& open, Ticks load_bound) {
  Ticks deadline = load_bound;
  for (Machine machine = 0; const Ticks room : open.rooms(load_bound)) {
    if (room > 0) deadline = std::max(deadline, open.end(machine, room + more));
    ++machine;
  }
  return deadline;
}

/// Tells whether FFH meets each of the bisection's deadlines, with as few passes as it can.
class Deadlines {
 public:
  Deadlines(const Problem& problem, const OpenTime& open, Ties ties, Ticks load_bound)
      : ffh_(problem, open, ties),
        failed_(load_bound - 1),
        sure_(deadline_with(ffh_.longest_duration(), open, load_bound)) {}

  /// A deadline that is met, for want of a list schedule. The latest of all decides if none is
  /// sure.
  std::optional<Ticks> first_met() {
    if (!met(std::min(sure_, max_ticks))) return std::nullopt;
    return owed_ ? owed_ : makespan_;
  }

  bool met(Ticks deadline) {
    // The bisection never goes back below a failure or above a success.
    if (deadline <= failed_) return false;
    if (makespan_ && deadline >= *makespan_) return true;
    if (deadline >= sure_) {
      owed_ = deadline;
      return true;
    }
    if (const auto makespan = ffh_.run(deadline)) {
      makespan_ = makespan;
      owed_.reset();
      return true;
    }
    failed_ = deadline;
    return false;
  }

  /// The schedule of the last deadline that was met.
  std::optional<Assignment> schedule() {
    if (owed_) makespan_ = ffh_.run(*owed_).value();
    if (!makespan_) return std::nullopt;
    return ffh_.assignment();
  }

 private:
  Ffh ffh_;
  Ticks failed_;
  Ticks sure_;                     // by Lemma 1
  std::optional<Ticks> makespan_;  // of the last pass that succeeded
  std::optional<Ticks> owed_;      // the last deadline met, if no pass has run for it
};

/// The paper's CL, which is no bound when machines are free only later.
Real lower_estimate(const Problem& problem, Real list_makespan, Ticks load_bound) {
  if (std::ranges::max(problem.available_from()) > 0) return static_cast<Real>(load_bound);
  const auto machines = static_cast<Real>(problem.machine_count());
  const auto work = std::reduce(problem.durations().begin(), problem.durations().end());
  return std::max(static_cast<Real>(work) / machines, list_makespan / std::log2(2 * machines));
}

Solution mffh_in_order(const Problem& problem, const OpenTime& open, const MffhSettings& settings,
                       const StopWatch& watch) {
  if (problem.job_count() == 0) return {};
  Solution solution{
      open.is_plain() ? list_schedule(problem) : Assignment(problem.job_count(), no_machine),
      load_bound_value(problem, open)};
  if (solution.lower_bound == never) return solution;
  Deadlines deadlines(problem, open, settings.ties, solution.lower_bound);
  const auto first =
      open.is_plain() ? makespan(problem, solution.machine_of) : deadlines.first_met();
  if (!first) return solution;
  auto upper = static_cast<Real>(*first);
  Real lower = open.is_plain() ? lower_estimate(problem, upper, solution.lower_bound)
                               : static_cast<Real>(solution.lower_bound);
  for (std::int64_t done = 0; done != settings.iterations; ++done) {
    if (const auto reason = watch.reason()) {
      solution.stop_reason = *reason;
      break;
    }
    const Real middle = (lower + upper) / 2;
    if (done > 0 && (middle <= lower || middle >= upper)) break;
    (deadlines.met(static_cast<Ticks>(middle)) ? upper : lower) = middle;
  }
  if (auto schedule = deadlines.schedule()) solution.machine_of = std::move(*schedule);
  return solution;
}

}  // namespace

std::optional<Solution> mffh(const Problem& problem, const MffhSettings& settings,
                             const StopWatch& watch) {
  return mffh(problem, OpenTime(problem), settings, watch);
}

std::optional<Solution> mffh(const Problem& problem, const OpenTime& open,
                             const MffhSettings& settings, const StopWatch& watch) {
  if (is_consecutive(problem)) return mffh_in_order(problem, open, settings, watch);
  const auto order = find_consecutive_order(problem);
  if (!order) return std::nullopt;
  Solution solution =
      mffh_in_order(reorder_machines(problem, *order), open.of(*order), settings, watch);
  for (Machine& machine : solution.machine_of) {
    if (machine != no_machine) machine = (*order)[machine];
  }
  return solution;
}

}  // namespace eligo
