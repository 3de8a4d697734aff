#include "plugin/classic/atc.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "plugin/classic/dispatcher.hpp"
#include "plugin/classic/shop_floor.hpp"
#include "plugin/eligibility/goals.hpp"

namespace eligo {

namespace {

/// The first goal that says which job should go first. Most shops have room for all their jobs.
Goal ordering_goal(const Model& model) {
  for (const Goal goal : model.goals()) {
    if (goal != Goal::unplaced && goal != Goal::preference && goal != Goal::moves) return goal;
  }
  return Goal::makespan;
}

/// The jobs for which `is_wanted` holds, by ascending key.
template <class Wanted, class Key>
std::vector<Job> sorted_jobs(const Model& model, const Wanted& is_wanted, const Key& key) {
  std::vector<std::pair<decltype(key(0)), Job>> keyed;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (is_wanted(job)) keyed.emplace_back(key(job), job);
  }
  std::ranges::sort(keyed);
  std::vector<Job> jobs;
  jobs.reserve(keyed.size());
  for (const auto& entry : keyed) jobs.push_back(entry.second);
  return jobs;
}

class Passes {
 public:
  Passes(const Model& model, const StopWatch& watch)
      : model_(model), watch_(watch), misses_(model.job_count()) {}

  Solution run() && {
    const Urgency urgency(model_, ordering_goal(model_));
    const auto is_fixed = [&](Job job) { return model_.fixed_start(job) != never; };
    pass(urgency, is_fixed);
    if (model_.goals().front() == Goal::unplaced && best_score_.values.front() > 0) {
      pass(Urgency(model_, Goal::unplaced), is_fixed);
    }
    const Job retries = std::clamp<Job>(2000 / (model_.job_count() + 1), 1, 8);
    const auto retry = [&](const auto& is_reserved) {
      for (Job i = 0; i < retries && best_score_.missing > 0; ++i) {
        pass(urgency, [&](Job job) { return !model_.is_optional(job) && is_reserved(job); });
      }
    };
    retry([&](Job job) { return is_fixed(job) || misses_[job] > 0; });
    retry([&](Job job) {
      return is_fixed(job) || misses_[job] > 0 || model_.deadline(job) != never;
    });
    retry([](Job) { return true; });
    best_.stop_reason = stop_reason_.value_or(StopReason::finished);
    return std::move(best_);
  }

 private:
  template <class Wanted>
  void pass(const Urgency& urgency, const Wanted& is_reserved) {
    if (stop_reason_) return;
    const auto reserved = sorted_jobs(model_, is_reserved, [&](Job job) {
      return std::tuple(last_start(job, urgency), -misses_[job], model_.ready(job),
                        -urgency.index(job, 0));
    });
    Reservations reservations(model_, reserved);
    ShopFloor dispatched = dispatch_by_index(
        urgency, reservations, [&] { return (stop_reason_ = watch_.reason()).has_value(); });
    ShopFloor floor = reserved.empty() ? std::move(dispatched) : closed_up(dispatched.timetable());
    append_the_rest(floor, urgency);
    keep_if_better(floor.timetable());
  }

  // Without the reservations in the way, a job may be earlier.
  [[nodiscard]] ShopFloor closed_up(const Timetable& timetable) const {
    std::vector<Booking> bookings = timetable.solution().bookings;
    std::ranges::stable_sort(bookings, {}, &Booking::setup_start);
    ShopFloor floor(model_);
    for (const Booking& b : bookings) floor.place(floor.next(b.job, b.machine).value_or(b));
    return floor;
  }

  // A job that has missed its deadline before counts as due sooner, by its length each time.
  [[nodiscard]] Wide last_start(Job job, const Urgency& urgency) const {
    if (model_.fixed_start(job) != never) return model_.fixed_start(job);
    const Wide length = urgency.run_time(job) + urgency.mean_setup();
    if (model_.deadline(job) == never) return misses_[job] > 1 ? model_.ready(job) : never;
    return model_.deadline(job) - length * std::max(misses_[job], 1);
  }

  void append_the_rest(ShopFloor& floor, const Urgency& urgency) const {
    const Timetable& timetable = floor.timetable();
    const auto rest = sorted_jobs(
        model_, [&](Job job) { return !timetable.is_placed(job); },
        [&](Job job) {
          return std::tuple(model_.is_optional(job), model_.ready(job), -urgency.index(job, 0));
        });
    // One job may shorten the setup of another that did not fit before it.
    for (std::uint32_t round = 0; round < breadth(model_); ++round) {
      const std::size_t placed = timetable.bookings().size();
      floor.append(rest);
      if (timetable.bookings().size() == placed || stop_reason_) break;
    }
  }

  void keep_if_better(const Timetable& timetable) {
    for (Job job = 0; job < model_.job_count(); ++job) {
      if (!timetable.is_placed(job) && !model_.is_optional(job)) ++misses_[job];
    }
    Score score = score_of(model_, timetable.bookings());
    if (!best_score_.values.empty() && best_score_ <= score) return;
    best_score_ = std::move(score);
    best_ = timetable.solution();
  }

  const Model& model_;
  const StopWatch& watch_;
  std::optional<StopReason> stop_reason_;
  std::vector<int> misses_;
  Solution best_;
  Score best_score_;
};

}  // namespace

Solution dispatch_atc(const Model& model, const StopWatch& watch) {
  return Passes(model, watch).run();
}

}  // namespace eligo
