// An earlier plan set against today's shop, and against the plan that replaces it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/schedule/schedule.hpp"
#include "framework_stub/shop/eligibility.hpp"
#include "framework_stub/shop/plan.hpp"

namespace eligo::host {

enum class MoveReason { machine_gone, machine_down, ineligible, balance };

struct Move {
  Job job = 0;
  std::string from;
  MoveReason reason = MoveReason::balance;
};

struct Changes {
  std::vector<Move> moved;  ///< Ascending by job.
  std::vector<Job> added;
  std::vector<std::string> gone;
  std::optional<Ticks> makespan_before;  ///< If the earlier plan still places every job validly.
};

struct EarlierPlan {
  Assignment start;  ///< no_machine where a job is new or cannot stay.
  Changes forced;    ///< What changes whatever the solver does.
};

/// Only the plan's jobs and machines count: its times are dispatched anew.
EarlierPlan match_plan(const Shop& shop, const Eligibility& eligibility, const Plan& plan,
                       Diagnostics& diagnostics);

Changes list_changes(const Shop& shop, const Eligibility& eligibility, EarlierPlan earlier,
                     const Schedule& schedule);

}  // namespace eligo::host
