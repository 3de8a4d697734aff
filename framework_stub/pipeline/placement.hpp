#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo::host {

/// An assignment that keeps each machine's jobs and end as jobs move, in constant time a move.
class Placement {
 public:
  Placement(const Problem& problem, const Assignment& machine_of)
      : durations_(problem.durations()),
        machine_of_(machine_of),
        slot_(machine_of.size()),
        jobs_on_(problem.machine_count()),
        ends_(problem.available_from().begin(), problem.available_from().end()) {
    for (Job job = 0; job < machine_of.size(); ++job) put(job, machine_of[job]);
  }

  [[nodiscard]] const Assignment& assignment() const { return machine_of_; }
  [[nodiscard]] Machine machine_of(Job job) const { return machine_of_[job]; }
  [[nodiscard]] std::span<const Job> jobs_on(Machine machine) const { return jobs_on_[machine]; }
  [[nodiscard]] Ticks end(Machine machine) const { return ends_[machine]; }

  void move(Job job, Machine machine) {
    std::vector<Job>& left = jobs_on_[machine_of_[job]];
    slot_[left.back()] = slot_[job];
    left[slot_[job]] = left.back();
    left.pop_back();
    ends_[machine_of_[job]] -= durations_[job];
    put(job, machine);
  }

 private:
  void put(Job job, Machine machine) {
    machine_of_[job] = machine;
    slot_[job] = static_cast<std::uint32_t>(jobs_on_[machine].size());
    jobs_on_[machine].push_back(job);
    ends_[machine] += durations_[job];
  }

  std::span<const Ticks> durations_;
  Assignment machine_of_;
  std::vector<std::uint32_t> slot_;
  std::vector<std::vector<Job>> jobs_on_;
  std::vector<Ticks> ends_;
};

}  // namespace eligo::host
