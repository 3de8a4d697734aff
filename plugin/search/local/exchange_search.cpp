#include "plugin/search/local/exchange_search.hpp"

#include <algorithm>
#include <bit>

#include "plugin/search/tune.hpp"

namespace eligo::search {

namespace {

constexpr std::uint32_t not_late = UINT32_MAX;

}  // namespace

ExchangeSearch::ExchangeSearch(const Problem& problem, const Assignment& start, std::uint64_t seed)
    : problem_(problem),
      loading_(problem, start),
      random_(seed),
      useful_draw_(std::min<std::size_t>(
          SubsetSums::most_numbers,
          std::bit_width(static_cast<std::uint64_t>(std::ranges::max(problem.durations()))) + TUNE(KX, 3))),
      limits_(problem.machine_count()),
      weights_(problem.machine_count(), 1), heat_(weights_.size()),
      late_slot_(problem.machine_count(), not_late) {}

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
  while (!late_.empty() && !meter.exhausted()) {
    const Machine late = random_.pick(late_);
    Machine from = late;
    while (random_.fraction() < TUNE(WALK, 0.3)) {
      const Machine next = neighbour(from);
      if (!loading_.on(next).empty()) from = next;
      meter.charge(15);
    }
    const Machine to = neighbour(from);
    meter.charge(50);
    const bool improved = to != from && exchange(from, to, meter);
    if (!improved && from == late) raise_weight(late);
  }
  return late_.empty();
}

Machine ExchangeSearch::neighbour(Machine machine) {
  const Loading::Entry entry = random_.pick(loading_.on(machine));
  const Run run = random_.pick(problem_.eligible(entry.job).runs());
  return run.begin + random_.below(run.end - run.begin);
}

bool ExchangeSearch::exchange(Machine from, Machine to, Meter& meter) {
  drawn_ = 0;
  draw_movable(to, from, -1, useful_draw_ / 2, meter);
  draw_movable(from, to, 1, useful_draw_, meter);

  const Ticks over = excess(from);
  const Ticks room = -excess(to);
  const auto cost = [&](Ticks shift) {
    return weights_[from] * static_cast<double>(std::max<Ticks>(0, over - shift)) +
           weights_[to] * static_cast<double>(std::max<Ticks>(0, shift - room));
  };
  Ticks goal = weights_[from] > weights_[to] ? over : room;
  if (over <= room) {
    goal = over + random_.below(room - over + 1);
    if (random_.fraction() < TUNE(EXT, 0.5)) goal = random_.below(2) ? over : room;
  }
  const auto [below, above] = sums_.around(std::span(shifts_).first(drawn_), goal, meter);
  const bool take_below = above.members == 0 || (below.members != 0 && cost(below.sum) <= cost(above.sum));
  const SubsetSums::Subset best = take_below ? below : above;
  const double gain = cost(0) - cost(best.sum);
  if (best.members == 0 || gain < 0) return false;

  for (std::uint32_t members = best.members; members != 0; members &= members - 1) {
    const int i = std::countr_zero(members);
    loading_.move(jobs_[i], shifts_[i] > 0 ? to : from);
    meter.charge(15);
  }
  update_late(from);
  update_late(to);
  return gain > 0;
}

void ExchangeSearch::draw_movable(Machine from, Machine to, Ticks sign, std::size_t most,
                                  Meter& meter) {
  const auto entries = loading_.on(from);
  std::size_t at = random_.below(entries.size());
  std::size_t seen = 0;
  for (; seen < entries.size() && drawn_ < most; ++seen) {
    const Loading::Entry& entry = entries[at];
    shifts_[drawn_] = sign * entry.duration;
    jobs_[drawn_] = entry.job;
    drawn_ += loading_.can_run(entry, to) ? 1 : 0;
    at = at + 1 == entries.size() ? 0 : at + 1;
  }
  meter.charge(3 * seen);
}

void ExchangeSearch::update_late(Machine machine) {
  std::uint32_t& slot = late_slot_[machine];
  if ((excess(machine) > 0) == (slot != not_late)) return;
  if (slot == not_late) {
    slot = static_cast<std::uint32_t>(late_.size());
    late_.push_back(machine);
  } else {
    late_[late_slot_[late_.back()] = slot] = late_.back();
    late_.pop_back();
    slot = not_late;
  }
}

void ExchangeSearch::raise_weight(Machine machine) {
  weights_[machine] += TUNE(ADD, 0.2) * raise_ + TUNE(MUL, 0) * weights_[machine];
  heat_[machine] += 1;
  raise_ *= 1 + TUNE(DECAY, 0.01) / static_cast<double>(weights_.size());
  if (weights_[machine] > 1e100) {
    for (double& weight : weights_) weight = std::max(1e-100, weight * 1e-100);
    raise_ = std::max(1e-100, raise_ * 1e-100);
  }
}

}  // namespace eligo::search
