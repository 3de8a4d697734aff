#include "plugin/search/assignment/local/swapper.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace eligo::search {

namespace {

constexpr int partners_tried = 3;

/// One job or two that would leave a machine. If one, it stands here twice.
struct Offer {
  Machine from;
  const Loading::Entry& first;
  const Loading::Entry& second;

  [[nodiscard]] bool is_pair() const { return &first != &second; }
  [[nodiscard]] Ticks work() const { return first.duration + (is_pair() ? second.duration : 0); }
};

Offer draw_offer(const Trial& trial, Machine from, Ticks longest, Random& random) {
  const auto entries = trial.loading().on(from);
  const Loading::Entry& first = random.pick(entries);
  const Loading::Entry& second = random.pick(entries);
  const bool has_match =
      first.duration + second.duration - trial.excess(from) <= longest + longest / 16;
  return {from, first, has_match ? second : first};
}

// A late machine hopes to lose its excess or a part of it, and another to fill its spare time.
Ticks wanted_duration(const Trial& trial, const Offer& offer, Random& random) {
  const Ticks excess = trial.excess(offer.from);
  const double part = random.fraction();
  const auto fault = static_cast<double>(excess);
  const double relief = excess > 0 ? 1 + fault * part : fault * (1 - 0.75 * part * part) - 0.5;
  return offer.work() - static_cast<Ticks>(relief);
}

// Each kind of swap is made, and its gain returned, if it is allowed and does not raise the cost.
std::optional<double> swap_offered(Trial& trial, const Offer& offer, Job taken, Machine to,
                                   Ticks shift) {
  const Loading& loading = trial.loading();
  if (!loading.can_run(offer.first, to) || !loading.can_run(offer.second, to)) return std::nullopt;
  const double gain = trial.cost(offer.from, to) - trial.cost(offer.from, to, shift);
  if (gain < 0) return std::nullopt;
  const std::array jobs{taken, offer.first.job, offer.second.job};
  trial.trade(offer.from, to, std::span(jobs).first(offer.is_pair() ? 3 : 2));
  return gain;
}

std::optional<double> swap_others(Trial& trial, const Offer& offer, Job taken, Machine to,
                                  Ticks shift, std::vector<Job>& jobs) {
  const Loading& loading = trial.loading();
  jobs.clear();
  for (const Loading::Entry& entry : loading.on(to)) {
    if (entry.job == taken) continue;
    if (!loading.can_run(entry, offer.from)) return std::nullopt;
    jobs.push_back(entry.job);
  }
  for (const Loading::Entry& entry : loading.on(offer.from)) {
    if (&entry == &offer.first || &entry == &offer.second) continue;
    if (!loading.can_run(entry, to)) return std::nullopt;
    jobs.push_back(entry.job);
  }
  const Ticks others_shift = loading.load(offer.from) - loading.load(to) - shift;
  const double gain = trial.cost(offer.from, to) - trial.cost(offer.from, to, others_shift);
  if (gain < 0) return std::nullopt;
  trial.trade(offer.from, to, jobs);
  return gain;
}

}  // namespace

bool Swapper::step(Trial& trial, Machine from, Random& random, Meter& meter) {
  meter.charge(100);
  if (trial.loading().on(from).empty()) return false;
  const Offer offer = draw_offer(trial, from, index_.longest(), random);
  const Ticks excess = trial.excess(from);
  const Ticks work = offer.work();
  const std::uint64_t chance = random.next();
  std::optional<double> gain;
  const auto try_swap = [&](const DurationIndex::Entry& entry) {
    const Machine to = trial.loading().assignment()[entry.job];
    const Ticks shift = work - entry.duration;
    const bool are_on_time = std::max(excess, trial.excess(to)) <= 0;
    const bool would_be_late = std::max(excess - shift, trial.excess(to) + shift) > 0;
    if ((to == from) | (are_on_time & would_be_late)) return false;
    const bool others_first = (chance >> 32 & 1) != 0;
    if (others_first) gain = swap_others(trial, offer, entry.job, to, shift, moving_);
    if (!gain) gain = swap_offered(trial, offer, entry.job, to, shift);
    if (!gain && !others_first) gain = swap_others(trial, offer, entry.job, to, shift, moving_);
    return gain.has_value();
  };
  index_.downwards(from, wanted_duration(trial, offer, random), static_cast<std::uint32_t>(chance),
                   partners_tried, try_swap);
  meter.charge(gain ? 80 : 0);
  return gain.value_or(0) > 0;
}

}  // namespace eligo::search
