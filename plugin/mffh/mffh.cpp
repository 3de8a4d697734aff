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

/// Tells whether FFH meets each of the bisection's deadlines, with as few passes as it can.
class Deadlines {
 public:
  Deadlines(const Problem& problem, Ties ties, Ticks load_bound)
      : ffh_(problem, ties), failed_(load_bound - 1), sure_(load_bound + ffh_.longest_duration()) {}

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

Solution mffh_in_order(const Problem& problem, const MffhSettings& settings,
                       const StopWatch& watch) {
  if (problem.job_count() == 0) return {};
  Solution solution{list_schedule(problem), load_bound_value(problem)};
  auto upper = static_cast<Real>(makespan(problem, solution.machine_of));
  Real lower = lower_estimate(problem, upper, solution.lower_bound);
  Deadlines deadlines(problem, settings.ties, solution.lower_bound);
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
  if (is_consecutive(problem)) return mffh_in_order(problem, settings, watch);
  const auto order = find_consecutive_order(problem);
  if (!order) return std::nullopt;
  Solution solution = mffh_in_order(reorder_machines(problem, *order), settings, watch);
  for (Machine& machine : solution.machine_of) machine = (*order)[machine];
  return solution;
}

}  // namespace eligo
