#include "plugin/milp/integer_program.hpp"

#include <algorithm>
#include <cstddef>

#include <CoinFinite.hpp>
#include <CoinPackedMatrix.hpp>
#include <OsiSolverInterface.hpp>

namespace eligo::milp {

namespace {

/// A sparse matrix with a range for each row.
struct Constraints {
  int add_row(double least, double most) {
    lower.push_back(least);
    upper.push_back(most);
    return static_cast<int>(lower.size()) - 1;
  }

  void set(int row, int column, Ticks value) {
    if (value == 0) return;
    rows.push_back(row);
    columns.push_back(column);
    values.push_back(static_cast<double>(value));
  }

  [[nodiscard]] CoinPackedMatrix matrix(int column_count) const {
    CoinPackedMatrix packed(true, rows.data(), columns.data(), values.data(),
                            static_cast<CoinBigIndex>(values.size()));
    packed.setDimensions(static_cast<int>(lower.size()), column_count);
    return packed;
  }

  std::vector<double> lower, upper, values;
  std::vector<int> rows, columns;
};

}  // namespace

std::uint64_t pair_count(const Problem& problem) {
  std::vector<std::uint32_t> sizes(problem.sets().size());
  for (SetId set = 0; set < sizes.size(); ++set) sizes[set] = problem.sets()[set].size();
  std::uint64_t count = 0;
  for (const SetId set : problem.job_sets()) count += sizes[set];
  return count;
}

Ticks makespan_in(Ticks unit, const Model& model, const Assignment& machine_of) {
  std::vector<Ticks> loads(model.machine_count());
  Ticks last = 0;
  for (Job job = 0; job < model.job_count() && last <= max_ticks; ++job) {
    const Machine machine = machine_of[job];
    loads[machine] += model.run_time(job, machine) / unit;
    last = std::max(last, model.available_from(machine) / unit + loads[machine]);
  }
  return last;
}

IntegerProgram::IntegerProgram(const Model& model, Ticks unit, Ticks lower, Ticks upper)
    : model_(model), unit_(unit), lower_(lower), upper_(upper) {
  for (Job job = 0; job < model.job_count(); ++job) {
    for (const Machine machine : model.eligible(job)) {
      const Ticks time = model.run_time(job, machine) / unit;
      if (free_at(machine) + time <= upper) pairs_.push_back({job, machine, time});
    }
  }
}

int IntegerProgram::used_column(Machine machine) const {
  return static_cast<int>(pairs_.size() + machine);
}

bool IntegerProgram::is_late(Machine machine) const {
  // One that is later still has no pairs.
  return lower_ < free_at(machine) && free_at(machine) <= upper_;
}

void IntegerProgram::load_into(OsiSolverInterface& solver) const {
  const int column_count = makespan_column() + 1;
  std::vector<double> least(column_count, 0);
  std::vector<double> most(column_count, 1);
  std::vector<double> cost(column_count, 0);
  least.back() = static_cast<double>(lower_);
  most.back() = static_cast<double>(upper_);
  cost.back() = 1;

  Constraints constraints;
  for (Machine machine = 0; machine < model_.machine_count(); ++machine) {
    const int row = constraints.add_row(-COIN_DBL_MAX,
                                        -static_cast<double>(std::min(free_at(machine), lower_)));
    constraints.set(row, makespan_column(), -1);
    if (is_late(machine)) {
      constraints.set(row, used_column(machine), free_at(machine) - lower_);
    } else {
      most[used_column(machine)] = 0;
    }
  }
  for (Job job = 0; job < model_.job_count(); ++job) constraints.add_row(1, 1);
  for (int column = 0; const auto [job, machine, time] : pairs_) {
    constraints.set(static_cast<int>(machine), column, time);
    constraints.set(static_cast<int>(model_.machine_count() + job), column, 1);
    if (is_late(machine)) {
      const int row = constraints.add_row(-COIN_DBL_MAX, 0);
      constraints.set(row, column, 1);
      constraints.set(row, used_column(machine), -1);
    }
    ++column;
  }
  solver.loadProblem(constraints.matrix(column_count), least.data(), most.data(), cost.data(),
                     constraints.lower.data(), constraints.upper.data());
  for (int column = 0; column < column_count; ++column) solver.setInteger(column);
}

std::vector<double> IntegerProgram::values_of(const Assignment& machine_of) const {
  std::vector<double> values(makespan_column() + 1, 0);
  for (std::size_t column = 0; column < pairs_.size(); ++column) {
    const auto [job, machine, time] = pairs_[column];
    if (machine_of[job] != machine) continue;
    values[column] = 1;
    if (is_late(machine)) values[used_column(machine)] = 1;
  }
  values.back() = static_cast<double>(objective(machine_of));
  return values;
}

Assignment IntegerProgram::schedule_of(const double* values) const {
  Assignment machine_of(model_.job_count(), no_machine);
  for (std::size_t column = 0; column < pairs_.size(); ++column) {
    if (values[column] > 0.5) machine_of[pairs_[column].job] = pairs_[column].machine;
  }
  if (std::ranges::count(machine_of, no_machine) > 0) throw PluginFailure("Cbc left out a job");
  return machine_of;
}

Ticks IntegerProgram::objective(const Assignment& machine_of) const {
  return std::max(lower_, makespan_in(unit_, model_, machine_of));
}

}  // namespace eligo::milp
