#include "plugin/search/assignment/local/exchanger.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

namespace {

// Of two neighbours, the one that errs the other way.
Machine partner(const Trial& trial, Machine from, Random& random) {
  const Machine first = trial.neighbour(from, random);
  const Machine second = trial.neighbour(from, random);
  const bool second_suits =
      (trial.excess(second) < trial.excess(first)) == (trial.excess(from) >= 0);
  return first == from || (second != from && second_suits) ? second : first;
}

// One machine ends just on the deadline: usually the one on which their joint fault costs more.
Ticks ideal_shift(const Trial& trial, Machine from, Machine to, Random& random) {
  const Ticks spares_from = trial.excess(from);
  const Ticks spares_to = -trial.excess(to);
  const bool from_is_dearer = trial.cost(from, to, spares_to) > trial.cost(from, to, spares_from);
  return from_is_dearer == (random.fraction() < 0.85) ? spares_from : spares_to;
}

}  // namespace

Exchanger::Exchanger(const LoadProblem& problem)
    : duration_bits_(bit_length(std::ranges::max(problem.durations()))),
      step_cost_(170 + std::min<Work>(problem.job_count() / 500, 600)) {}

bool Exchanger::step(Trial& trial, Machine from, Random& random, Meter& meter) {
  meter.charge(step_cost_);
  const Machine to = partner(trial, from, random);
  return to != from && exchange(trial, from, to, random, meter);
}

bool Exchanger::exchange(Trial& trial, Machine from, Machine to, Random& random, Meter& meter) {
  // Enough jobs that some exchange should hit the ideal, or come near while the faults are large.
  const Ticks faults = std::abs(trial.excess(from)) + std::abs(trial.excess(to));
  const auto enough = std::min<std::size_t>(
      std::max(7, duration_bits_ + 3 - bit_length(faults >> 10)), SubsetSums::most_numbers);
  drawn_ = 0;
  draw_movable(trial.loading(), to, from, -1, enough / 2, random, meter);
  draw_movable(trial.loading(), from, to, 1, enough, random, meter);
  if (drawn_ == 0) return false;

  const auto [below, above] =
      sums_.around(std::span(shifts_).first(drawn_), ideal_shift(trial, from, to, random), meter);
  const double below_cost = below.members == 0 ? HUGE_VAL : trial.cost(from, to, below.sum);
  const double above_cost = above.members == 0 ? HUGE_VAL : trial.cost(from, to, above.sum);
  const double gain = trial.cost(from, to) - std::min(below_cost, above_cost);
  if (gain < 0) return false;

  std::size_t moving = 0;
  std::uint32_t members = below_cost <= above_cost ? below.members : above.members;
  for (; members != 0; members &= members - 1) jobs_[moving++] = jobs_[std::countr_zero(members)];
  trial.trade(from, to, std::span(jobs_).first(moving));
  meter.charge(20 * moving);
  return gain > 0;
}

void Exchanger::draw_movable(const Loading& loading, Machine from, Machine to, Ticks sign,
                             std::size_t up_to, Random& random, Meter& meter) {
  const auto entries = loading.on(from);
  std::size_t at = random.below(entries.size());
  std::size_t seen = 0;
  std::size_t drawn = drawn_;  // a local, which the stores below cannot alias
  for (; seen < entries.size() && drawn < up_to; ++seen) {
    const Loading::Entry& entry = entries[at];
    shifts_[drawn] = sign * entry.duration;
    jobs_[drawn] = entry.job;
    drawn += loading.can_run(entry, to) ? 1 : 0;
    at = at + 1 == entries.size() ? 0 : at + 1;
  }
  drawn_ = drawn;
  meter.charge(4 * seen);
}

}  // namespace eligo::search
