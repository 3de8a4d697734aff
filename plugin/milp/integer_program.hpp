#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

class OsiSolverInterface;

namespace eligo::milp {

/// The number of pairs of a job and an eligible machine. O(jobs + runs).
std::uint64_t pair_count(const Problem& problem);

/// The same problem with every time divided by `unit` and rounded down. No schedule of the original
/// ends before `unit` times its makespan in this one.
Problem in_units_of(Ticks unit, const Problem& problem);

/// The program of Hwang and Kim (2003), section 1, with a binary x for each job and machine:
///
///     minimise C    with  sum over i of x[i, j] = 1            for each job j
///                         a[i] + sum over j of p[j] x[i, j] <= C   for each machine i
///
/// A machine whose time a[i] is past the lower bound L counts only if it is used. It has a binary
/// y[i] >= x[i, j], and L + (a[i] - L) y[i] in the place of a[i].
class IntegerProgram {
 public:
  /// Holds C between the bounds, and leaves out the pairs that would end after `upper`.
  IntegerProgram(Problem problem, Ticks lower, Ticks upper);

  void load_into(OsiSolverInterface& solver) const;

  /// The variables' values for a schedule that ends by the upper bound, and the reverse.
  [[nodiscard]] std::vector<double> values_of(const Assignment& machine_of) const;
  [[nodiscard]] Assignment schedule_of(const double* values) const;

  /// A schedule's value of C.
  [[nodiscard]] Ticks objective(const Assignment& machine_of) const;

 private:
  struct Pair {
    Job job;
    Machine machine;
  };

  // The columns are the pairs, then y for each machine, then C.
  [[nodiscard]] int used_column(Machine machine) const;
  [[nodiscard]] int makespan_column() const { return used_column(problem_.machine_count()); }
  [[nodiscard]] bool is_late(Machine machine) const;

  Problem problem_;
  Ticks lower_;
  Ticks upper_;
  std::vector<Pair> pairs_;
};

}  // namespace eligo::milp
