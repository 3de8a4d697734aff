// The smallest problem that is equivalent to a shop, so that as many solvers as possible take it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "framework_stub/shop/eligibility.hpp"
#include "framework_stub/shop/misfits.hpp"

namespace eligo::host {

struct Reduction {
  /// Over the machines that are up, in the table's order, with a block for each rule that can
  /// matter.
  Problem problem;
  std::vector<Job> jobs{};  ///< The shop's number of each, ascending. Empty if that is its own.
  /// Those of the shop that depend on the plan. With none, the problem asks for the makespan.
  std::vector<Goal> goals{Goal::makespan};
  std::int64_t weight_factor = 1;  ///< A weight in the shop is so many times that in the problem.

  [[nodiscard]] Job shop_job(Job job) const { return jobs.empty() ? job : jobs[job]; }

  /// Nothing for a job that is not in the problem.
  [[nodiscard]] std::optional<Job> problem_job(Job shop_job) const;
};

/// Leaves out the misfits, the jobs that are stranded, and those that are `settled`, ascending.
Reduction reduce(const Shop& shop, const Eligibility& eligibility, std::span<const Misfit> misfits,
                 std::span<const Job> settled = {});

}  // namespace eligo::host
