// Relaxes "each job runs once" by giving each job a price, and leaves out the tools. The machines
// then fall apart, and for any prices the goal is at least
//
//     the sum of the prices + the sum of the machines' cheapest paths.
//
// Its best value is that of the time-indexed linear program (Dyer and Wolsey, 1990). For the
// makespan nothing costs anything, and a positive sum rules out the time by which the paths end.
// All of it is in integers.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "plugin/search/sequencing/proof/knapsack.hpp"
#include "plugin/search/sequencing/proof/machine_paths.hpp"

namespace eligo::search::sequencing::proof {

/// Machines that are alike from the start, and the jobs that they can run.
struct Bank {
  Machine machine;
  std::int64_t count = 1;
  std::vector<Job> jobs{};
};

/// Costs a step for each job and eligible machine.
std::vector<Bank> banks_of(const Outlook& outlook);

class Relaxation {
 public:
  /// The outlook must outlive it.
  Relaxation(const Outlook& outlook, const Grid& grid, std::span<const Bank> banks);

  [[nodiscard]] const Outlook& outlook() const { return outlook_; }
  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// Whether a solve that is not exact saves much.
  [[nodiscard]] bool has_setups() const { return !outlook_.model().rules().job_setups.empty(); }

  /// What a job costs at least where no path has it: left out, shorter than a step, or beyond the
  /// horizon. Its price must be no higher.
  [[nodiscard]] Price ceiling(Job job) const { return ceilings_[job]; }

  /// Goes on where it paused, with the same terms, and is true when done.
  bool solve(std::span<const Terms> terms, bool is_exact, Meter& meter);

  /// The sum above, for paths that end by `time`, and how it changes with each price.
  Price value(std::span<const Terms> terms, Ticks time, std::vector<double>& slopes) const;

  /// Calls visit(job, end) for the cheapest path of each bank.
  template <class Visit>
  void for_each_job(Ticks time, const Visit& visit) const {
    for (const MachinePaths& paths : paths_) paths.for_each_job(time, visit);
  }

 private:
  const Outlook& outlook_;
  Grid grid_;
  std::vector<MachinePaths> paths_;
  std::vector<std::int64_t> counts_;
  std::vector<Price> ceilings_;
  std::size_t solved_ = 0;
};

}  // namespace eligo::search::sequencing::proof
