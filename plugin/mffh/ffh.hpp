// FFH, First Fit preferred in Horizon: Figure 1 of Hwang and Kim (2003).
//
// Jobs are taken in the order of their last machine, and each goes to its first machine on which it
// ends by the deadline. Cost: O(jobs + machines) to sort, and O(jobs log machines) for each
// deadline.
//
// Lemma 1, for any calendars: let r(i) be machine i's room at the load bound, and p the longest
// duration. FFH succeeds at every deadline, from the load bound on, that gives each machine with
// r(i) > 0 a room of r(i) + p. Without calendars, the load bound plus p does.
//
// Proof. A job of zero duration fits from the load bound on, so let another fail, whose last
// machine is z. Call a machine full if its load is at least r(i). One that is not has room for any
// job, so all of this job's machines are full. Let S be the longest run of full machines that ends
// at z. No job so far has a machine after z. Nor has one on S a machine before S, or it would have
// fitted just before S. So those jobs and the failed one can run only in S, and their work is more
// than the sum of r(i) over S, which the load bound rules out.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/open_time.hpp"

namespace eligo {

/// Which of two jobs with the same last machine goes first.
enum class Ties { input_order, longest_first };

class Ffh {
 public:
  /// Every job's machines must be one run.
  Ffh(const Problem& problem, Ties ties) : Ffh(problem, OpenTime(problem), ties) {}
  Ffh(const Problem& problem, OpenTime open, Ties ties);

  /// The makespan, if every job fits.
  std::optional<Ticks> run(Ticks deadline);

  /// That of the latest run that succeeded.
  [[nodiscard]] Assignment assignment() const;

  [[nodiscard]] Ticks longest_duration() const { return durations_.max; }

 private:
  struct Entry {
    Ticks duration;
    Machine first;
    Job job;
  };

  template <class Key>
  std::optional<Ticks> run_with(Ticks deadline);

  Problem problem_;
  OpenTime open_;
  std::ranges::minmax_result<Ticks> durations_;
  Buckets<Entry> by_last_machine_;
  std::vector<Machine> trial_;  // both in the order of by_last_machine_
  std::vector<Machine> kept_;
};

}  // namespace eligo
