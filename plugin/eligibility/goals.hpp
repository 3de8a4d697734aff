// What a plan is worth, for the solvers. The host reckons it on its own.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

/// The value of a goal. Sums stop at most_cost, which is above any bound that a result can hold.
using Cost = Wide;
inline constexpr Cost most_cost = Cost{1} << 125;

/// What a placed job adds to a goal that is a sum; for the makespan, its end.
inline Cost job_cost(const Model& model, Goal goal, Job job, Machine machine, Ticks setup,
                     Ticks end) {
  const Cost weight = model.weight(job);
  switch (goal) {
    case Goal::unplaced: return 0;
    case Goal::makespan: return end;
    case Goal::tardiness: return end > model.due(job) ? weight * (end - model.due(job)) : 0;
    case Goal::late_jobs: return end > model.due(job) ? weight : 0;
    case Goal::flow_time: return weight * (end - model.release(job));
    case Goal::setup_time: return setup;
    case Goal::preference: return model.prefers(job, machine) ? 0 : 1;
    case Goal::moves: return model.moves(job, machine) ? 1 : 0;
  }
  return 0;
}

/// The lesser score is the better plan.
struct Score {
  Job missing = 0;           ///< Jobs that are neither placed nor optional. A plan has none.
  std::vector<Cost> values;  ///< In the order of the goals.

  friend auto operator<=>(const Score&, const Score&) = default;
};

/// Of bookings that keep every rule, with each machine's in order.
inline Score score_of(const Model& model, std::span<const Booking> bookings) {
  const auto goals = model.goals();
  Score score{0, std::vector<Cost>(goals.size())};
  std::vector<Family> families(model.machine_count());
  for (Machine m = 0; m < model.machine_count(); ++m) families[m] = model.first_family(m);
  std::vector<bool> placed(model.job_count());
  for (const Booking& b : bookings) {
    const Ticks setup = model.setup_time(b.job, b.machine, families[b.machine]);
    families[b.machine] = model.family(b.job);
    placed[b.job] = true;
    for (std::size_t i = 0; i < goals.size(); ++i) {
      const Cost cost = job_cost(model, goals[i], b.job, b.machine, setup, b.end);
      Cost& value = score.values[i];
      value =
          goals[i] == Goal::makespan ? std::max(value, cost) : std::min(value + cost, most_cost);
    }
  }
  Cost unplaced = 0;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (placed[job]) continue;
    unplaced += model.weight(job);
    if (!model.is_optional(job)) ++score.missing;
  }
  for (std::size_t i = 0; i < goals.size(); ++i) {
    Cost& value = score.values[i];
    if (goals[i] == Goal::unplaced) value = unplaced;
    if (goals[i] == Goal::makespan) value = std::max<Cost>(value, model.least_makespan());
  }
  return score;
}

/// For Solution::goal_bounds.
inline std::int64_t reportable(Cost bound) {
  return static_cast<std::int64_t>(std::min<Cost>(bound, std::numeric_limits<std::int64_t>::max()));
}

}  // namespace eligo
