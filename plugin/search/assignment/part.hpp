#pragma once

#include <span>
#include <vector>

#include "plugin/search/assignment/load_problem.hpp"

namespace eligo::search {

/// Some machines of a problem and the jobs that can run nowhere else, as a problem of its own.
/// What bounds a part bounds the whole.
struct Part {
  LoadProblem problem;
  std::vector<Job> jobs;          ///< Their numbers in the whole.
  std::vector<Machine> machines;  ///< Ascending.

  /// A schedule of the whole, seen from the part.
  [[nodiscard]] Assignment restrict(const Assignment& whole) const;

  void write_back(const Assignment& own, Assignment& whole) const;
};

/// Jobs of zero duration are left out.
Part part_of(const LoadProblem& problem, std::vector<Machine> machines);

/// The parts between which no job can move, with their times divided by `grain`. Jobs of zero
/// duration, and machines that no other job can use, are in none. O(jobs + runs + machines).
std::vector<Part> work_centres(const LoadProblem& problem, Ticks grain);

}  // namespace eligo::search
