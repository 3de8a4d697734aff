#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/base/timings.hpp"
#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/pipeline/reduction.hpp"
#include "framework_stub/replan/earlier_plan.hpp"
#include "framework_stub/replan/kept_jobs.hpp"
#include "framework_stub/replan/remainder.hpp"
#include "framework_stub/schedule/rulebook.hpp"
#include "framework_stub/schedule/schedule.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/obstruction.hpp"

namespace eligo::host {

/// All that is known before solving. The shop, the misfits and every Schedule number jobs and
/// machines by their rows. problem(), the bound and the order number them as the reduction does.
struct Instance {
  Shop shop;
  Eligibility eligibility;
  std::vector<Misfit> misfits;  ///< Jobs that are left out of every plan, ascending.
  Reduction reduction;
  ArrangedProblem arrangement;
  LoadBound bound;  ///< Zero where jobs may be left out.
  Timings timings;

  // Of a replan. The kept jobs are settled, and so not in the problem, or pinned in it.
  std::optional<EarlierPlan> earlier{};
  std::vector<KeptNote> kept_notes{};
  GoalValues settled_values{};
  std::size_t pinned = 0;
  Gaps gaps = Gaps::open;

  [[nodiscard]] Ticks settled_end() const {
    return static_cast<Ticks>(settled_values.of(Goal::makespan));
  }

  [[nodiscard]] const Problem& problem() const { return reduction.problem; }

  /// It refers to the instance, and costs a pass over the machines and calendars to make.
  [[nodiscard]] Rulebook rulebook() const { return {shop, eligibility}; }

  /// Whether the shop comes down to one of version 1: every job runs for its duration, back to
  /// back, and the makespan is the goal.
  [[nodiscard]] bool is_plain() const;

  [[nodiscard]] bool consecutive() const { return arrangement.order().has_value(); }

  [[nodiscard]] std::string_view job_id(Job job) const {
    return shop.jobs.ids[reduction.shop_job(job)];
  }
  [[nodiscard]] std::string requirement_text(Job job) const {
    return shop.requirement_of(reduction.shop_job(job)).text();
  }
  [[nodiscard]] const std::string& machine_id(Machine machine) const {
    return shop.machines[eligibility.machine_rows[machine]].id;
  }

  /// "T1, T2, T3 and 9 more", safe to print.
  [[nodiscard]] std::string machine_list(std::span<const Machine> machines, std::size_t most) const;
};

/// A schedule of this shop, or of one with the same jobs and no more machines, to start from.
Hint hint_from(const Instance& instance, std::span<const Booking> schedule);

/// The obstruction's machines that one of its jobs can use.
std::vector<Machine> usable_machines(const Problem& problem, const Obstruction& obstruction,
                                     Job job);

/// Why no consecutive order exists, in the user's names: a few indented lines, safe to print.
std::string describe_obstruction(const Instance& instance, const Obstruction& obstruction);

}  // namespace eligo::host
