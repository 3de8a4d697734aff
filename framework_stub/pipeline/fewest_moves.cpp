#include "framework_stub/pipeline/fewest_moves.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

#include "framework_stub/pipeline/index_set.hpp"
#include "framework_stub/pipeline/placement.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t jobs_in_exchange = 7;
constexpr int draws_for_exchange = 20;
constexpr int draws_for_partner = 3;
constexpr double weight_step = 1.05;
constexpr double least_weight = 0.5;
constexpr double most_weight = 1e9;
constexpr double cost_of_being_late = 0.1;  // so that the last tick counts, in any unit of time

class MoveSearch {
 public:
  MoveSearch(const Problem& problem, const Assignment& home, const Assignment& start,
             Ticks deadline)
      : problem_(problem),
        home_(home),
        deadline_(deadline),
        placement_(problem, start),
        late_(problem.machine_count()),
        away_(problem.job_count()) {
    const auto work = std::reduce(problem.durations().begin(), problem.durations().end(), Ticks{1});
    per_tick_ = problem.job_count() / static_cast<double>(work);
    for (Job job = 0; job < problem.job_count(); ++job) note(job, start[job]);
    // A start that is in time is worth keeping so; a late one should shed jobs reluctantly.
    weights_.assign(problem.machine_count(), late_.empty() ? 100 : least_weight);
  }

  std::optional<Assignment> run(std::size_t steps) {
    keep_if_best();
    for (; steps > 0 && fewest_away_ != 0; --steps) {
      step();
      keep_if_best();
    }
    if (!fewest_away_) return std::nullopt;
    Assignment best = placement_.assignment();
    for (; !since_best_.empty(); since_best_.pop_back()) {
      best[since_best_.back().first] = since_best_.back().second;
    }
    return best;
  }

 private:
  void step() {
    const bool in_time = late_.empty();
    const Job job = any(in_time ? away_.members() : placement_.jobs_on(any(late_.members())));
    const Machine from = placement_.machine_of(job);
    const bool homeward = away_.contains(job) && (in_time || below(4) == 0);
    const Machine to = homeward ? home_[job] : partner(job);
    const std::size_t away_before = away_.size();
    if (to != from) exchange(draw_jobs(job, from, to), from, to);
    for (const Machine machine : {from, to}) {
      double& weight = weights_[machine];
      if (late_.contains(machine)) {
        weight = std::min(weight * weight_step, most_weight);
      } else if (in_time && away_.size() >= away_before) {
        weight = std::max(weight / weight_step, least_weight);
      }
    }
  }

  /// The emptiest of a few of the job's machines.
  Machine partner(Job job) {
    Machine best = placement_.machine_of(job);
    for (int draw = 0; draw < draws_for_partner; ++draw) {
      const Run run = any(problem_.eligible(job).runs());
      const Machine machine = run.begin + static_cast<Machine>(below(run.end - run.begin));
      const bool first = best == placement_.machine_of(job);
      if (machine != placement_.machine_of(job) &&
          problem_.available_from()[machine] <= deadline_ &&
          (first || placement_.end(machine) < placement_.end(best))) {
        best = machine;
      }
    }
    return best;
  }

  /// `first`, and other jobs of the two machines that can run on both.
  std::span<const Job> draw_jobs(Job first, Machine a, Machine b) {
    drawn_.assign(1, first);
    for (int draw = 0; draw < draws_for_exchange && drawn_.size() < jobs_in_exchange; ++draw) {
      std::swap(a, b);
      if (placement_.jobs_on(a).empty()) continue;
      const Job job = any(placement_.jobs_on(a));
      if (problem_.eligible(job).contains(b) &&
          std::count(drawn_.begin(), drawn_.end(), job) == 0) {
        drawn_.push_back(job);
      }
    }
    return drawn_;
  }

  /// Tries every subset of `jobs` on the other machine, in Gray code order, and takes the cheapest.
  void exchange(std::span<const Job> jobs, Machine a, Machine b) {
    const auto other = [&](Job job) { return placement_.machine_of(job) == a ? b : a; };
    std::array<Ticks, jobs_in_exchange> shift{};
    std::array<int, jobs_in_exchange> leaving{};
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      const Job job = jobs[i];
      shift[i] = other(job) == b ? problem_.duration(job) : -problem_.duration(job);
      leaving[i] = int{home_[job] == placement_.machine_of(job)} - int{home_[job] == other(job)};
    }
    const auto cost = [&](Ticks shifted, int left) {
      return lateness(a, placement_.end(a) - shifted) + lateness(b, placement_.end(b) + shifted) +
             left;
    };
    Ticks shifted = 0;
    int left = 0;
    unsigned best = 0;
    double least = cost(0, 0);
    for (unsigned count = 1; count < 1U << jobs.size(); ++count) {
      const int i = std::countr_zero(count);
      shifted += std::exchange(shift[i], -shift[i]);
      left += std::exchange(leaving[i], -leaving[i]);
      if (const double now = cost(shifted, left); now <= least) {
        least = now;
        best = count ^ (count >> 1);
      }
    }
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      if ((best >> i & 1) != 0) move(jobs[i], other(jobs[i]));
    }
  }

  [[nodiscard]] double lateness(Machine machine, Ticks end) const {
    if (end <= deadline_) return 0;
    return weights_[machine] *
           (cost_of_being_late + static_cast<double>(end - deadline_) * per_tick_);
  }

  void move(Job job, Machine to) {
    const Machine from = placement_.machine_of(job);
    since_best_.emplace_back(job, from);
    placement_.move(job, to);
    late_.set(from, placement_.end(from) > deadline_);
    note(job, to);
  }

  void note(Job job, Machine machine) {
    late_.set(machine, placement_.end(machine) > deadline_);
    away_.set(job, home_[job] != no_machine && home_[job] != machine);
  }

  void keep_if_best() {
    if (!late_.empty() || (fewest_away_ && *fewest_away_ <= away_.size())) return;
    fewest_away_ = away_.size();
    since_best_.clear();
  }

  std::size_t below(std::size_t bound) { return rng_() % bound; }

  template <class Item>
  Item any(std::span<const Item> items) {
    return items[below(items.size())];
  }

  const Problem& problem_;
  const Assignment& home_;
  Ticks deadline_;
  double per_tick_ = 0;  ///< Lateness is measured in mean durations.
  Placement placement_;
  IndexSet late_;
  IndexSet away_;
  std::vector<double> weights_;
  std::vector<Job> drawn_;
  std::optional<std::size_t> fewest_away_;
  std::vector<std::pair<Job, Machine>> since_best_;  ///< Moves to undo: the job and where it was.
  std::mt19937 rng_;
};

}  // namespace

std::optional<Assignment> fewest_moves(const Problem& problem, const Assignment& home,
                                       const Assignment& start, Ticks deadline) {
  const std::size_t jobs = problem.job_count();
  const std::size_t steps = std::min<std::size_t>(500 * jobs, 50'000) + jobs / 4;
  return MoveSearch(problem, home, start, deadline).run(steps);
}

}  // namespace eligo::host
