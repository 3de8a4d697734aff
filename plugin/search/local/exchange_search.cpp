#include "plugin/search/local/exchange_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace eligo::search {

namespace {

constexpr std::uint32_t not_late = UINT32_MAX;

}  // namespace

ExchangeSearch::ExchangeSearch(const Problem& problem, const Assignment& start,
                               const Temper& temper, std::uint64_t seed, Meter& meter)
    : problem_(problem),
      temper_(temper),
      loading_(problem, start),
      random_(seed),
      weights_(problem.machine_count(), temper),
      duration_bits_(bit_length(std::ranges::max(problem.durations()))),
      step_cost_(170 + std::min<Work>(problem.job_count() / 500, 600)),
      limits_(problem.machine_count()),
      late_slot_(problem.machine_count(), not_late) {
  meter.charge(60 * Work{problem.job_count()});
}

void ExchangeSearch::adopt(const Assignment& machine_of) {
  for (Job job = 0; job < machine_of.size(); ++job) {
    if (loading_.assignment()[job] != machine_of[job]) loading_.move(job, machine_of[job]);
  }
  for (Machine machine = 0; machine < limits_.size(); ++machine) update_late(machine);
}

void ExchangeSearch::aim_at(Ticks deadline) {
  for (Machine machine = 0; machine < limits_.size(); ++machine) {
    limits_[machine] = std::max(deadline, problem_.available_from()[machine]);
    update_late(machine);
  }
}

bool ExchangeSearch::run(Meter& meter) {
  while (!late_.empty() && !meter.exhausted()) step(meter);
  return late_.empty();
}

void ExchangeSearch::step(Meter& meter) {
  meter.charge(step_cost_);
  const double kind = random_.fraction();
  const Machine chosen = kind < temper_.roomy_steps ? roomy_machine() : random_.pick(late_);
  Machine from = kind < 1 - temper_.idle_steps ? chosen : random_.below(problem_.machine_count());
  // Stirring the machines nearby offers a stuck one other jobs.
  while (random_.fraction() < 0.25) from = neighbour(from);
  // Of two neighbours, the one that errs the other way.
  const Machine first = neighbour(from);
  const Machine second = neighbour(from);
  const bool second_suits = (excess(second) < excess(first)) == (excess(from) >= 0);
  const Machine to = first == from || (second != from && second_suits) ? second : first;
  const bool improved = to != from && exchange(from, to, meter);
  if (!improved && from == chosen) weights_.raise(from, excess(from));
}

Machine ExchangeSearch::roomy_machine() {
  const auto any = [this] { return random_.below(problem_.machine_count()); };
  return std::ranges::min({any(), any(), any(), any()}, {},
                          [this](Machine i) { return excess(i); });
}

Machine ExchangeSearch::neighbour(Machine machine) {
  if (loading_.on(machine).empty()) return machine;
  const Loading::Entry& entry = random_.pick(loading_.on(machine));
  const Run run = entry.is_one_run ? entry.hull : random_.pick(problem_.eligible(entry.job).runs());
  return run.begin + random_.below(run.end - run.begin);
}

bool ExchangeSearch::exchange(Machine from, Machine to, Meter& meter) {
  // Enough jobs that some exchange should hit the ideal, or come near while the faults are large.
  const int spare_bits = bit_length((std::abs(excess(from)) + std::abs(excess(to))) >> 10);
  const auto enough =
      std::min<std::size_t>(std::max(7, duration_bits_ + 3 - spare_bits), SubsetSums::most_numbers);
  drawn_ = 0;
  draw_movable(to, from, -1, enough / 2, meter);
  draw_movable(from, to, 1, enough, meter);
  if (drawn_ == 0) return false;

  const auto cost = [&](SubsetSums::Subset moved) {
    return weights_.cost(from, excess(from) - moved.sum) +
           weights_.cost(to, excess(to) + moved.sum);
  };
  const auto [below, above] =
      sums_.around(std::span(shifts_).first(drawn_), ideal_shift(from, to), meter);
  const double below_cost = below.members == 0 ? HUGE_VAL : cost(below);
  const double above_cost = above.members == 0 ? HUGE_VAL : cost(above);
  const double gain = cost({}) - std::min(below_cost, above_cost);
  if (gain < 0) return false;

  std::uint32_t members = below_cost <= above_cost ? below.members : above.members;
  for (; members != 0; members &= members - 1) {
    const int i = std::countr_zero(members);
    loading_.move(jobs_[i], shifts_[i] > 0 ? to : from);
    meter.charge(20);
  }
  update_late(from);
  update_late(to);
  return gain > 0;
}

void ExchangeSearch::draw_movable(Machine from, Machine to, Ticks sign, std::size_t up_to,
                                  Meter& meter) {
  const auto entries = loading_.on(from);
  std::size_t at = random_.below(entries.size());
  std::size_t seen = 0;
  for (; seen < entries.size() && drawn_ < up_to; ++seen) {
    const Loading::Entry& entry = entries[at];
    shifts_[drawn_] = sign * entry.duration;
    jobs_[drawn_] = entry.job;
    drawn_ += loading_.can_run(entry, to) ? 1 : 0;
    at = at + 1 == entries.size() ? 0 : at + 1;
  }
  meter.charge(4 * seen);
}

// One machine ends just on the deadline: usually the one on which their joint fault costs more.
Ticks ExchangeSearch::ideal_shift(Machine from, Machine to) {
  const Ticks joint = excess(from) + excess(to);
  const bool from_is_dearer = weights_.cost(from, joint) > weights_.cost(to, joint);
  return from_is_dearer == (random_.fraction() < 0.85) ? excess(from) : -excess(to);
}

void ExchangeSearch::update_late(Machine machine) {
  std::uint32_t& slot = late_slot_[machine];
  if ((excess(machine) > 0) == (slot != not_late)) return;
  if (slot == not_late) {
    slot = static_cast<std::uint32_t>(late_.size());
    late_.push_back(machine);
  } else {
    late_slot_[late_.back()] = slot;
    late_[slot] = late_.back();
    late_.pop_back();
    slot = not_late;
  }
}

}  // namespace eligo::search
