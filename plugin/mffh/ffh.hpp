// FFH, First Fit preferred in Horizon: Figure 1 of Hwang and Kim (2003).
//
// Jobs are taken in the order of their last machine, and each goes to its first machine on which it
// ends by the deadline. That succeeds for every deadline of at least the load bound plus the
// longest duration (Lemma 1). Cost: O(jobs + machines) to sort, and O(jobs log machines) for each
// deadline.
#pragma once

#include <optional>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/eligibility/buckets.hpp"

namespace eligo {

/// Which of two jobs with the same last machine goes first.
enum class Ties { input_order, longest_first };

class Ffh {
 public:
  /// Every job's machines must be one run.
  Ffh(const Problem& problem, Ties ties);

  /// The makespan, if every job fits.
  std::optional<Ticks> run(Ticks deadline);

  /// That of the latest run that succeeded.
  [[nodiscard]] Assignment assignment() const;

  [[nodiscard]] Ticks longest_duration() const { return longest_; }

 private:
  struct Entry {
    Ticks duration;
    Machine first;
    Job job;
  };

  template <class Key>
  std::optional<Ticks> run_with(Ticks deadline);

  Problem problem_;
  Ticks longest_;
  Buckets<Entry> by_last_machine_;
  std::vector<Machine> trial_;  // both in the order of by_last_machine_
  std::vector<Machine> kept_;
};

}  // namespace eligo
