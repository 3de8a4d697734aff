#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// A schedule as the list of jobs on each machine, laid out for moving them about.
class Loading {
 public:
  /// A job, with enough of its set that most tests of eligibility need no other memory.
  struct Entry {
    Ticks duration;          ///< On its present machine.
    std::uint64_t residues;  ///< Bit i: some eligible machine is i modulo 64.
    Run hull;
    Job job;
    bool is_one_run;
    bool is_exact;  ///< The hull and the residues say it all.
  };

  Loading(const LoadProblem& problem, const Assignment& machine_of);

  [[nodiscard]] std::span<const Entry> on(Machine machine) const { return entries_[machine]; }

  [[nodiscard]] Ticks load(Machine machine) const { return loads_[machine]; }

  /// When the machine is done, which for one without jobs is when it becomes free.
  [[nodiscard]] Ticks end(Machine machine) const { return problem_.end(machine, loads_[machine]); }

  /// A job that would take no time counts a tick where it has to wait, so that it can be late.
  [[nodiscard]] Ticks time(Job job, Machine machine) const {
    const Ticks time = problem_.time(job, machine);
    return time > 0 || problem_.end(machine, 0) == 0 ? time : 1;
  }

  [[nodiscard]] const Assignment& assignment() const { return machine_of_; }
  [[nodiscard]] Ticks makespan() const;

  [[nodiscard]] bool can_run(const Entry& entry, Machine machine) const {
    const bool may = (machine - entry.hull.begin < entry.hull.end - entry.hull.begin) &
                     static_cast<bool>(entry.residues >> machine % 64 & 1U);
    return entry.is_exact ? may : may && problem_.eligible(entry.job).contains(machine);
  }

  [[nodiscard]] Machine any_machine_for(const Entry& entry, Random& random) const {
    const Run run =
        entry.is_one_run ? entry.hull : random.pick(problem_.eligible(entry.job).runs());
    return run.begin + random.below(run.end - run.begin);
  }

  void move(Job job, Machine to) {
    const Machine from = machine_of_[job];
    std::vector<Entry>& source = entries_[from];
    const Entry entry = source[slot_of_[job]];
    source[slot_of_[source.back().job] = slot_of_[job]] = source.back();
    source.pop_back();
    loads_[from] -= entry.duration;
    append(entry, to);
  }

 private:
  void append(Entry entry, Machine machine) {
    if (!problem_.has_equal_times()) entry.duration = time(entry.job, machine);
    machine_of_[entry.job] = machine;
    slot_of_[entry.job] = static_cast<std::uint32_t>(entries_[machine].size());
    entries_[machine].push_back(entry);
    loads_[machine] += entry.duration;
  }

  LoadProblem problem_;
  Assignment machine_of_;
  std::vector<std::uint32_t> slot_of_;
  std::vector<std::vector<Entry>> entries_;
  std::vector<Ticks> loads_;
};

}  // namespace eligo::search
