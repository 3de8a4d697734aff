#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/replan/index_set.hpp"

namespace eligo::host {

/// An assignment that knows, as jobs move, which machines end before or after a target and which
/// jobs are away from their home. A move takes constant time.
class WorkingPlan {
 public:
  WorkingPlan(const Problem& problem, const Assignment& home, const Assignment& start, Ticks target)
      : durations_(problem.durations()),
        home_(home),
        target_(target),
        machine_of_(start.size()),
        slot_(start.size()),
        settled_(problem.machine_count()),
        guests_(problem.machine_count()),
        ends_(problem.available_from().begin(), problem.available_from().end()),
        early_(problem.machine_count()),
        late_(problem.machine_count()),
        away_(problem.job_count()) {
    for (Machine machine = 0; machine < ends_.size(); ++machine)
      early_.set(machine, ends_[machine] < target);
    for (Job job = 0; job < start.size(); ++job) put(job, start[job]);
  }

  [[nodiscard]] const Assignment& assignment() const { return machine_of_; }
  [[nodiscard]] Machine machine_of(Job job) const { return machine_of_[job]; }
  [[nodiscard]] Ticks end(Machine machine) const { return ends_[machine]; }

  /// The machine's jobs whose home it is, and its other jobs.
  [[nodiscard]] std::span<const Job> settled(Machine machine) const { return settled_[machine]; }
  [[nodiscard]] std::span<const Job> guests(Machine machine) const { return guests_[machine]; }

  [[nodiscard]] const IndexSet& early() const { return early_; }
  [[nodiscard]] const IndexSet& late() const { return late_; }
  [[nodiscard]] const IndexSet& away() const { return away_; }

  void move(Job job, Machine machine) {
    std::vector<Job>& list = list_of(job);
    slot_[list.back()] = slot_[job];
    list[slot_[job]] = list.back();
    list.pop_back();
    add_work(machine_of_[job], -durations_[job]);
    put(job, machine);
  }

 private:
  void put(Job job, Machine machine) {
    machine_of_[job] = machine;
    slot_[job] = static_cast<std::uint32_t>(list_of(job).size());
    list_of(job).push_back(job);
    away_.set(job, home_[job] != no_machine && home_[job] != machine);
    add_work(machine, durations_[job]);
  }

  void add_work(Machine machine, Ticks work) {
    ends_[machine] += work;
    early_.set(machine, ends_[machine] < target_);
    late_.set(machine, ends_[machine] > target_);
  }

  std::vector<Job>& list_of(Job job) {
    return (home_[job] == machine_of_[job] ? settled_ : guests_)[machine_of_[job]];
  }

  std::span<const Ticks> durations_;
  std::span<const Machine> home_;
  Ticks target_;
  Assignment machine_of_;
  std::vector<std::uint32_t> slot_;
  std::vector<std::vector<Job>> settled_;
  std::vector<std::vector<Job>> guests_;
  std::vector<Ticks> ends_;
  IndexSet early_;
  IndexSet late_;
  IndexSet away_;
};

}  // namespace eligo::host
