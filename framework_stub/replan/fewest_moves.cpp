#include "framework_stub/replan/fewest_moves.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <random>
#include <tuple>
#include <utility>
#include <vector>

#include "framework_stub/replan/working_plan.hpp"

namespace eligo::host {

namespace {

constexpr Job no_job = std::numeric_limits<Job>::max();
constexpr std::size_t single_jobs_offered = 10;
constexpr Job most_jobs_searched_thoroughly = 2000;
constexpr std::size_t steps_between_kicks = 300;
constexpr int draws_for_partner = 5;
constexpr double weight_step = 1.01;
constexpr double least_weight = 1;
constexpr double firm_weight = 100;
constexpr double most_weight = 1e9;
constexpr double cost_of_being_late = 0.1;  // so that the last tick counts, in any unit of time

/// What one machine may hand to the other.
struct Parcel {
  std::array<Job, 2> jobs{no_job, no_job};
  Ticks work = 0;
  int departures = 0;  ///< Jobs that leave their home, less those that come home.
};

class MoveSearch {
 public:
  MoveSearch(const Problem& problem, const Assignment& home, const Assignment& start, Ticks target)
      : problem_(problem), home_(home), target_(target), plan_(problem, home, start, target) {
    const auto work = std::reduce(problem.durations().begin(), problem.durations().end(), Ticks{1});
    per_tick_ = problem.job_count() / static_cast<double>(work);
    // A start that is in time is worth keeping so; a late one should shed jobs reluctantly.
    weights_.assign(problem.machine_count(), plan_.late().empty() ? firm_weight : least_weight);
  }

  std::optional<Assignment> run(const Deadline& deadline) {
    const std::size_t jobs = problem_.job_count();
    const std::size_t patience = std::min<std::size_t>(200 * jobs, 30'000);
    const std::size_t most_steps = 2 * patience + jobs / 2;
    keep_if_best();
    for (std::size_t steps = 0, end = most_steps; steps < end && fewest_away_ != 0; ++steps) {
      if (steps % 64 == 0 && deadline.passed()) break;
      if (thorough_ && fewest_away_ && (steps + 1) % steps_between_kicks == 0) kick();
      step();
      if (keep_if_best()) end = std::min(most_steps, steps + patience);
    }
    if (!fewest_away_) return std::nullopt;
    return_to_best();
    return plan_.assignment();
  }

 private:
  void return_to_best() {
    for (; !since_best_.empty(); since_best_.pop_back()) {
      plan_.move(since_best_.back().first, since_best_.back().second);
    }
  }

  /// Where machines are full to the tick, weights alone stall: force a few jobs home, and mend
  /// that.
  void kick() {
    return_to_best();
    std::ranges::fill(weights_, firm_weight);
    for (auto left = 1 + below(3); left > 0 && !plan_.away().empty(); --left) {
      const Job job = any(plan_.away().members());
      send({.jobs = {job, no_job}}, home_[job]);
    }
  }

  void step() {
    const bool in_time = plan_.late().empty();
    const std::size_t away_before = plan_.away().size();
    const auto [job, from, to] = choose_trade();
    if (to != from) trade(job, from, to);
    for (const Machine machine : {from, to}) {
      double& weight = weights_[machine];
      if (plan_.late().contains(machine)) {
        weight = std::min(weight * weight_step, most_weight);
      } else if (in_time && plan_.away().size() >= away_before) {
        weight = std::max(weight / weight_step, least_weight);
      }
    }
  }

  /// Two machines, and perhaps a job of the first that can run on the second.
  std::tuple<Job, Machine, Machine> choose_trade() {
    if (plan_.late().empty() || (!plan_.away().empty() && below(3) == 0)) {
      const Job job = any(plan_.away().members());
      return {job, plan_.machine_of(job), below(4) != 0 ? home_[job] : partner(job)};
    }
    const Machine late = any(plan_.late().members());
    // In a large shop, draws among a job's machines seldom meet the last few that have room.
    if (!plan_.early().empty() && below(2) == 0)
      return {no_job, late, any(plan_.early().members())};
    const Job job = job_of(late);
    return {job, late, plan_.away().contains(job) && below(4) == 0 ? home_[job] : partner(job)};
  }

  Job job_of(Machine machine) {
    const auto guests = plan_.guests(machine);
    const auto settled = plan_.settled(machine);
    return any(settled.empty() || (!guests.empty() && below(2) == 0) ? guests : settled);
  }

  /// The emptiest of a few of the job's other machines, or its own if the draws find none.
  Machine partner(Job job) {
    const Machine own = plan_.machine_of(job);
    Machine best = own;
    for (int draw = 0; draw < draws_for_partner; ++draw) {
      const Run run = any(problem_.eligible(job).runs());
      const Machine machine = run.begin + static_cast<Machine>(below(run.end - run.begin));
      if (machine == own || problem_.available_from()[machine] > target_) continue;
      if (best == own || plan_.end(machine) < plan_.end(best)) best = machine;
    }
    return best;
  }

  /// Nothing, `first`, some other single jobs, and a few pairs. Guests lead, as they move for free.
  void draw_parcels(std::vector<Parcel>& parcels, Job first, Machine from, Machine to) {
    parcels.assign(1, {});
    const auto offer = [&](Job job) {
      const int departures = int{home_[job] == from} - int{home_[job] == to};
      parcels.push_back({{job, no_job}, problem_.duration(job), departures});
    };
    const auto offer_some = [&](std::span<const Job> jobs, std::size_t most) {
      std::size_t at = below(jobs.size());
      for (auto left = std::min(jobs.size(), 4 * most); left > 0 && parcels.size() <= most;
           --left) {
        if (jobs[at] != first && problem_.eligible(jobs[at]).contains(to)) offer(jobs[at]);
        if (++at == jobs.size()) at = 0;
      }
    };
    if (first != no_job) offer(first);
    offer_some(plan_.guests(from), single_jobs_offered / 2);
    offer_some(plan_.settled(from), single_jobs_offered);
    const std::size_t last = std::min<std::size_t>(parcels.size() - 1, thorough_ ? 8 : 4);
    for (std::size_t i = 1; i <= last; ++i) {
      for (std::size_t k = i + 1; k <= last; ++k) {
        const Parcel one = parcels[i];
        const Parcel two = parcels[k];
        parcels.push_back(
            {{one.jobs[0], two.jobs[0]}, one.work + two.work, one.departures + two.departures});
      }
    }
  }

  void trade(Job first, Machine a, Machine b) {
    draw_parcels(given_, first, a, b);
    draw_parcels(taken_, no_job, b, a);
    std::pair<const Parcel*, const Parcel*> best{given_.data(), taken_.data()};
    double least = std::numeric_limits<double>::infinity();
    for (const Parcel& give : given_) {
      for (const Parcel& take : taken_) {
        const Ticks shift = give.work - take.work;
        const double cost =
            lateness(a, -shift) + lateness(b, shift) + (give.departures + take.departures);
        if (cost > least) continue;  // on a tie, trading beats standing still
        least = cost;
        best = {&give, &take};
      }
    }
    send(*best.first, b);
    send(*best.second, a);
  }

  [[nodiscard]] double lateness(Machine machine, Ticks added) const {
    const Ticks late_by = plan_.end(machine) + added - target_;
    if (late_by <= 0) return 0;
    return weights_[machine] * (cost_of_being_late + static_cast<double>(late_by) * per_tick_);
  }

  void send(const Parcel& parcel, Machine to) {
    for (const Job job : parcel.jobs) {
      if (job == no_job) continue;
      if (fewest_away_) since_best_.emplace_back(job, plan_.machine_of(job));
      plan_.move(job, to);
    }
  }

  /// Keeps a tie too, so that kicks start from new places. True only for a gain.
  bool keep_if_best() {
    if (!plan_.late().empty() || (fewest_away_ && *fewest_away_ < plan_.away().size()))
      return false;
    since_best_.clear();
    return std::exchange(fewest_away_, plan_.away().size()) != plan_.away().size();
  }

  std::size_t below(std::size_t bound) { return rng_() * bound >> 32; }

  template <class Item>
  Item any(std::span<const Item> items) {
    return items[below(items.size())];
  }

  const Problem& problem_;
  const Assignment& home_;
  Ticks target_;
  bool thorough_ = problem_.job_count() <= most_jobs_searched_thoroughly;
  double per_tick_ = 0;  ///< Lateness is measured in mean durations.
  WorkingPlan plan_;
  std::vector<double> weights_;
  std::vector<Parcel> given_;
  std::vector<Parcel> taken_;
  std::optional<std::size_t> fewest_away_;
  std::vector<std::pair<Job, Machine>> since_best_;  ///< Moves to undo: the job and where it was.
  std::mt19937 rng_;
};

}  // namespace

std::optional<Assignment> fewest_moves(const Problem& problem, const Assignment& home,
                                       const Assignment& start, Ticks target,
                                       const Deadline& deadline) {
  return MoveSearch(problem, home, start, target).run(deadline);
}

}  // namespace eligo::host
