#include "plugin/search/assignment/local/barter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>
#include <utility>

namespace eligo::search {

namespace {

constexpr std::size_t most_each_way = 3;

/// A job that could change sides.
struct Ware {
  Job job;
  Ticks here;
  Ticks there;
  double loss;
};

/// Those that lose least come first.
class Wares {
 public:
  void offer(const Ware& ware) {
    if (count_ == most_each_way && ware.loss >= wares_[count_ - 1].loss) return;
    std::size_t at = count_ < most_each_way ? count_++ : count_ - 1;
    for (; at > 0 && wares_[at - 1].loss > ware.loss; --at) wares_[at] = wares_[at - 1];
    wares_[at] = ware;
  }

  [[nodiscard]] std::span<const Ware> all() const { return {wares_.data(), count_}; }

 private:
  std::array<Ware, most_each_way> wares_{};
  std::size_t count_ = 0;
};

double loss(const Trial& trial, Machine from, Ticks here, Machine to, Ticks there) {
  return trial.price(to) * static_cast<double>(there) -
         trial.price(from) * static_cast<double>(here);
}

// Each is half as likely as the one before.
Machine from_shortlist(const Shortlist& list, Machine present, Random& random) {
  const std::uint64_t coins = random.next() | 1U << (list.size() - 1);
  return list[std::countr_zero(list.front() == present ? coins & ~std::uint64_t{1} : coins)];
}

// Where one of its jobs loses least, of a few tries or of many.
Machine cheap_partner(const Trial& trial, Machine from, Random& random, Meter& meter) {
  const LoadProblem& problem = trial.problem();
  const auto entries = trial.loading().on(from);
  const int tries = 1 << random.below(5);
  const bool is_listed = random.fraction() < 0.7;
  Machine best = from;
  double least = HUGE_VAL;
  for (int done = 0; done < tries; ++done) {
    const Loading::Entry& entry = random.pick(entries);
    const Shortlist* const list = is_listed ? problem.shortlist(entry.job) : nullptr;
    const Machine to = list == nullptr ? trial.loading().any_machine_for(entry, random)
                                       : from_shortlist(*list, from, random);
    const double own = loss(trial, from, entry.duration, to, problem.time(entry.job, to));
    if (to == from || own >= least) continue;
    least = own;
    best = to;
  }
  meter.charge(12 * tries);
  return best;
}

// From a random sample, or the same few would be offered every time.
Wares draw_wares(const Trial& trial, Machine from, Machine to, Random& random, Meter& meter) {
  const Loading& loading = trial.loading();
  const auto entries = loading.on(from);
  Wares wares;
  if (entries.empty()) return wares;
  std::uint64_t sample = ~std::uint64_t{0} >> (64 - std::min<std::size_t>(entries.size(), 64));
  const int halvings = random.below(std::clamp(bit_length(entries.size()) - 2, 1, 5));
  for (int i = 0; i < halvings; ++i) sample &= random.next();
  const std::size_t first = entries.size() > 64 ? random.below(entries.size() - 63) : 0;
  meter.charge(7 * std::popcount(sample));
  for (; sample != 0; sample &= sample - 1) {
    const Loading::Entry& entry =
        entries[first + static_cast<std::size_t>(std::countr_zero(sample))];
    if (!loading.can_run(entry, to)) continue;
    const Ticks there = loading.time(entry.job, to);
    wares.offer({entry.job, entry.duration, there, loss(trial, from, entry.duration, to, there)});
  }
  return wares;
}

/// For each subset of the wares, its time here and there.
struct Bundles {
  explicit Bundles(std::span<const Ware> wares) : count(std::size_t{1} << wares.size()) {
    here[0] = there[0] = 0;
    for (std::size_t members = 1; members < count; ++members) {
      const Ware& ware = wares[static_cast<std::size_t>(std::countr_zero(members))];
      here[members] = here[members & (members - 1)] + static_cast<double>(ware.here);
      there[members] = there[members & (members - 1)] + static_cast<double>(ware.there);
    }
  }

  std::size_t count;
  std::array<double, 1 << most_each_way> here;
  std::array<double, 1 << most_each_way> there;
};

}  // namespace

bool barter(Trial& trial, Machine from, Random& random, Meter& meter) {
  meter.charge(120);
  if (trial.loading().on(from).empty()) return false;
  const Machine to = cheap_partner(trial, from, random, meter);
  if (to == from) return false;
  const Wares given = draw_wares(trial, from, to, random, meter);
  const Wares taken = draw_wares(trial, to, from, random, meter);
  const Bundles out(given.all());
  const Bundles in(taken.all());
  meter.charge(2 * out.count * in.count);

  const Trial::Tariff own = trial.tariff(from);
  const Trial::Tariff other = trial.tariff(to);
  const double before = own.cost(0) + other.cost(0);
  double least = HUGE_VAL;
  std::pair<std::size_t, std::size_t> best;
  for (std::size_t give = 0; give < out.count; ++give) {
    for (std::size_t take = give == 0 ? 1 : 0; take < in.count; ++take) {
      const double cost =
          own.cost(in.there[take] - out.here[give]) + other.cost(out.there[give] - in.here[take]);
      if (cost >= least) continue;
      least = cost;
      best = {give, take};
    }
  }
  if (least > before) return false;

  std::array<Job, 2 * most_each_way> jobs{};
  std::size_t moving = 0;
  for (auto [members, wares] : {std::pair(best.first, given.all()), {best.second, taken.all()}}) {
    for (; members != 0; members &= members - 1)
      jobs[moving++] = wares[std::countr_zero(members)].job;
  }
  trial.trade(from, to, std::span(jobs).first(moving));
  meter.charge(25 * moving);
  return least < before;
}

}  // namespace eligo::search
