#include "plugin/search/assignment/prices.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

namespace {

constexpr int stages = 10;
constexpr double first_sharpness = 2;
constexpr double last_sharpness = 20'000;
constexpr double momentum = 0.8;
constexpr double highest_price = 1 << 30;

/// Jobs of one set whose times are in proportion, so that they have the same cheapest machine.
struct Lot {
  struct Option {
    Machine machine;
    float time;  // of all its jobs
  };

  std::span<const Job> jobs;
  Wide size = 0;
  std::vector<Option> options{};
};

class Market {
 public:
  explicit Market(const LoadProblem& problem)
      : problem_(problem),
        prices_(problem.machine_count()),
        trends_(problem.machine_count()),
        shares_(problem.machine_count()) {
    for (Machine i = 0; i < prices_.size(); ++i) prices_[i] = problem.speed(i);
    best_prices_ = prices_;
  }

  /// The number of pairs, or zero if they are too many.
  Work gather_lots(Meter& meter) {
    for (Job job = 0; job < problem_.job_count(); ++job) jobs_.push_back(job);
    std::vector<std::pair<LoadProblem::Recipe, SetId>> keys;
    for (const Job job : jobs_) {
      auto& [recipe, set] = keys.emplace_back(problem_.recipe(job), problem_.job_sets()[job]);
      if (recipe.row != Rules::none) recipe.amount = 0;
    }
    std::ranges::stable_sort(jobs_, [&](Job a, Job b) { return keys[a] < keys[b]; });
    meter.charge(10 * jobs_.size() * bit_length(jobs_.size()));
    std::size_t pairs = 0;
    for (auto first = jobs_.begin(); first != jobs_.end();) {
      const auto last =
          std::find_if(first, jobs_.end(), [&](Job j) { return keys[j] != keys[*first]; });
      pairs += problem_.eligible(*first).size();
      if (pairs > most_stored_pairs(*problem_.model())) return 0;
      lots_.push_back({{first, last}});
      first = last;
    }
    for (Lot& lot : lots_) {
      if (meter.stopped()) return 0;
      for (const Job job : lot.jobs) lot.size += size(job);
      const double scale = static_cast<double>(lot.size) / static_cast<double>(size(lot.jobs[0]));
      for (const Machine machine : problem_.eligible(lot.jobs[0])) {
        const auto time = static_cast<double>(problem_.time(lot.jobs[0], machine));
        lot.options.push_back({machine, static_cast<float>(scale * time)});
      }
      meter.charge(100 + 10 * lot.options.size());
    }
    return static_cast<Work>(pairs + 10 * lots_.size() + 20 * prices_.size());
  }

  /// The best prices are those that make the jobs dearest beside these rooms.
  void aim_at(Ticks deadline) {
    rooms_.clear();
    for (const Ticks room : problem_.open().rooms(deadline)) {
      rooms_.push_back(std::max(0.01, static_cast<double>(room)));
    }
    if (std::exchange(deadline_, deadline) != deadline) best_pressure_ = 0;
  }

  void step(double sharpness) {
    std::vector<double> loads(prices_.size());
    double demand = 0;
    for (const Lot& lot : lots_) {
      demand += share_out(lot, sharpness, [&](Lot::Option to, double share) {
        loads[to.machine] += share * to.time;
      });
    }
    double supply = 0;
    double spent = 0;
    for (Machine i = 0; i < prices_.size(); ++i) {
      supply += prices_[i] * rooms_[i];
      spent += prices_[i] * loads[i];
    }
    if (demand > best_pressure_ * supply) {
      best_pressure_ = demand / supply;
      best_prices_ = prices_;
    }
    if (spent == 0) return;
    const double top = std::ranges::max(prices_);
    for (Machine i = 0; i < prices_.size(); ++i) {
      const double strain = std::clamp(loads[i] * supply / (rooms_[i] * spent), 0.25, 4.0);
      trends_[i] = momentum * trends_[i] + std::log(strain) / sharpness;
      prices_[i] = std::max(prices_[i] / top * std::exp(trends_[i]), 1 / highest_price);
    }
  }

  /// The jobs of each lot, dealt out to its machines by their shares.
  Assignment schedule(double sharpness) {
    Assignment machine_of(problem_.job_count());
    for (const Lot& lot : lots_) {
      auto job = lot.jobs.begin();
      double owed = 0;
      Machine last = 0;
      share_out(lot, sharpness, [&](Lot::Option to, double share) {
        owed += share * static_cast<double>(lot.size);
        for (; job != lot.jobs.end() && 2 * owed >= static_cast<double>(size(*job)); ++job) {
          machine_of[*job] = to.machine;
          owed -= static_cast<double>(size(*job));
        }
        last = to.machine;
      });
      for (; job != lot.jobs.end(); ++job) machine_of[*job] = last;
    }
    return machine_of;
  }

  /// The first deadline that the best prices do not rule out, if that is before `limit`.
  [[nodiscard]] Ticks bound(Ticks limit) const {
    const std::vector<Price> prices = whole_prices(0);
    Wide demand = 0;
    for (const Lot& lot : lots_) {
      const auto cost = [&](Lot::Option option) {
        return Wide{prices[option.machine]} * problem_.time(lot.jobs[0], option.machine);
      };
      demand += cost(std::ranges::min(lot.options, {}, cost)) / size(lot.jobs[0]) * lot.size;
    }
    return first_deadline(limit, [&](Ticks deadline) {
      Wide supply = 0;
      for (Machine i = 0; i < prices.size(); ++i) {
        supply += Wide{prices[i]} * std::max<Ticks>(0, problem_.open().room(i, deadline));
      }
      return supply >= demand;
    });
  }

  [[nodiscard]] std::vector<Price> whole_prices(Price least) const {
    const double scale = highest_price / std::ranges::max(best_prices_);
    std::vector<Price> whole;
    whole.reserve(best_prices_.size());
    for (const double price : best_prices_) {
      whole.push_back(std::max(least, static_cast<Price>(price * scale)));
    }
    return whole;
  }

  [[nodiscard]] std::vector<Shortlist> shortlists(std::span<const Price> prices) const {
    const auto cost = [&](Lot::Option to) {
      return static_cast<float>(prices[to.machine]) * to.time;
    };
    std::vector<Shortlist> lists(problem_.job_count());
    for (const Lot& lot : lots_) {
      std::array<Lot::Option, std::tuple_size_v<Shortlist>> best{};
      const auto end = std::ranges::partial_sort_copy(lot.options, best, {}, cost, cost).out;
      std::fill(end, best.end(), end[-1]);
      for (const Job job : lot.jobs)
        std::ranges::transform(best, lists[job].begin(), &Lot::Option::machine);
    }
    return lists;
  }

 private:
  [[nodiscard]] std::int64_t size(Job job) const {
    const auto [row, amount] = problem_.recipe(job);
    return row == Rules::none ? 1 : amount;
  }

  // Calls give(option, share) for those that are nearly the cheapest, and returns the least cost.
  template <class Give>
  double share_out(const Lot& lot, double sharpness, const Give& give) {
    const auto cost = [this](Lot::Option option) { return prices_[option.machine] * option.time; };
    double least = HUGE_VAL;
    for (const Lot::Option option : lot.options) least = std::min(least, cost(option));
    const double most = least * (1 + 8 / sharpness);
    std::size_t count = 0;
    for (const Lot::Option option : lot.options) {
      shares_[count].first = option;
      count += cost(option) <= most ? 1 : 0;
    }
    double sum = 0;
    for (auto& [option, share] : std::span(shares_).first(count)) {
      sum += share = cost(option) == least ? 1 : std::exp(sharpness * (1 - cost(option) / least));
    }
    for (const auto& [option, share] : std::span(shares_).first(count)) give(option, share / sum);
    return least;
  }

  const LoadProblem& problem_;
  std::vector<Job> jobs_;  // lot by lot
  std::vector<Lot> lots_;
  Ticks deadline_ = 0;
  std::vector<double> rooms_;
  std::vector<double> prices_;
  std::vector<double> trends_;  // of their logarithms
  std::vector<double> best_prices_;
  double best_pressure_ = 0;
  std::vector<std::pair<Lot::Option, double>> shares_;
};

}  // namespace

Prices price_machines(const LoadProblem& problem, Record& record, Work budget, Meter& meter) {
  Market market(problem);
  const Work step_cost = 2 * market.gather_lots(meter);
  const Work steps = step_cost == 0 ? 0 : std::clamp<Work>(budget / step_cost / stages, 4, 40);
  double sharpness = first_sharpness;
  for (int stage = 0; stage < stages && steps > 0 && !meter.stopped(); ++stage) {
    market.aim_at(std::min(record.bound, record.makespan));
    for (Work step = 0; step < steps && !meter.stopped(); ++step) {
      sharpness *=
          std::pow(last_sharpness / first_sharpness, 1 / static_cast<double>(steps * stages));
      market.step(sharpness);
      meter.charge(step_cost);
    }
    record.merge(Record::of(problem, market.schedule(sharpness), market.bound(record.makespan)));
    meter.charge(3 * step_cost + 20 * Work{problem.job_count()});
  }
  // A search should not waste even the time of a machine that has plenty.
  Prices prices{market.whole_prices(static_cast<Price>(highest_price / 4096))};
  if (steps > 0 && !meter.stopped()) prices.shortlists = market.shortlists(prices.of_machines);
  return prices;
}

}  // namespace eligo::search
