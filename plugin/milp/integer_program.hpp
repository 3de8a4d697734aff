#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/model.hpp>

class OsiSolverInterface;

namespace eligo::milp {

/// The number of pairs of a job and an eligible machine. O(jobs + runs).
std::uint64_t pair_count(const Problem& problem);

/// The makespan with every time divided by `unit` and rounded down, or more than max_ticks. No
/// schedule ends before `unit` times that.
Ticks makespan_in(Ticks unit, const Model& model, const Assignment& machine_of);

/// The program of Hwang and Kim (2003), section 1, with a binary x for each job and machine:
///
///     minimise C    with  sum over i of x[i, j] = 1                  for each job j
///                         a[i] + sum over j of p[i, j] x[i, j] <= C   for each machine i
///
/// A machine whose time a[i] is past the lower bound L counts only if it is used. It has a binary
/// y[i] >= x[i, j], and L + (a[i] - L) y[i] in the place of a[i].
class IntegerProgram {
 public:
  /// Counts in `unit`, as do the bounds. Holds C between them, and leaves out the pairs that would
  /// end after `upper`. The model must outlive it.
  IntegerProgram(const Model& model, Ticks unit, Ticks lower, Ticks upper);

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
    Ticks time;
  };

  // The columns are the pairs, then y for each machine, then C.
  [[nodiscard]] int used_column(Machine machine) const;
  [[nodiscard]] int makespan_column() const { return used_column(model_.machine_count()); }
  [[nodiscard]] Ticks free_at(Machine i) const { return model_.available_from(i) / unit_; }
  [[nodiscard]] bool is_late(Machine machine) const;

  const Model& model_;
  Ticks unit_;
  Ticks lower_;
  Ticks upper_;
  std::vector<Pair> pairs_;
};

}  // namespace eligo::milp
