// An earlier plan set against the plan that replaces it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "framework_stub/replan/earlier_plan.hpp"
#include "framework_stub/schedule/rulebook.hpp"
#include "framework_stub/schedule/schedule.hpp"

namespace eligo::host {

enum class MoveReason { machine_gone, machine_down, ineligible, balance };

struct Move {
  Job job = 0;
  std::string from;
  MoveReason reason = MoveReason::balance;
};

/// Each list ascends by job.
struct Changes {
  std::vector<Move> moved;
  std::vector<Move> left_out;  ///< They had a machine.
  std::vector<Job> added;      ///< Also those that were left out, and now are not.
  std::vector<std::string> gone;
  /// Late jobs that the earlier plan did not have, or ended by their due dates of today.
  std::vector<Job> became_late;
  std::optional<Ticks> makespan_before;  ///< If the earlier plan still has a machine for every job.
};

/// Why a job cannot stay on that machine, or `balance` if it can. A row past the last is gone.
MoveReason reason_to_move(const Rulebook& rules, Job job, MachineRow from);

Changes list_changes(const Rulebook& rules, const EarlierPlan& earlier, const Schedule& schedule);

}  // namespace eligo::host
