// The one check of a plan, be it a solver's or a planner's. It shares no code with the solvers.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/schedule/goal_values.hpp"
#include "framework_stub/schedule/rulebook.hpp"
#include "framework_stub/schedule/schedule.hpp"

namespace eligo::host {

/// The number of a row in a plan, or of a booking in a schedule.
using PlanRow = std::uint32_t;

struct Violation {
  std::string_view kind;       ///< Such as "overlap". docs/commands.md lists them.
  std::optional<PlanRow> row;  ///< A job that is missing may have none.
  std::string_view job;
  std::string_view machine;
  std::string message;  ///< Safe to print.
};

/// A job on a machine, as one row has it.
struct Placing {
  PlanRow row = 0;
  Job job = 0;
  MachineRow machine = 0;
};

struct Slot : Placing {
  std::optional<PlanTime> setup_start;  ///< Without it, the setup lies directly before the start.
  PlanTime start = 0;
  PlanTime end = 0;
};

class Checker {
 public:
  using OnViolation = std::function<void(Violation)>;

  /// Times that differ by no more than `tolerance` count as equal.
  Checker(const Rulebook& rules, PlanTime tolerance, OnViolation on_violation);

  /// Notes that a row names the job. Returns the first row that did, if there was one before.
  std::optional<PlanRow> enter(Job job, PlanRow row);

  /// Returns whether the job may run there.
  bool check_machine(const Placing& placing);

  /// Each machine's slots come together, in the order of their starts. Returns when its setup
  /// begins.
  PlanTime check_times(const Slot& slot);

  /// Checks what needs the whole plan: the tools, and the jobs that no row named.
  GoalValues finish();

  /// Words a violation as "job 'A' " and the fault.
  void report(std::string_view kind, const Placing& placing, const std::string& fault) const;

  /// Hints and reasons cost a pass over the shop each, which a huge wrong plan must not multiply.
  bool can_afford(std::size_t steps) { return (steps_spent_ += steps) < 5'000'000; }

 private:
  static constexpr PlanRow no_row = UINT32_MAX;

  /// From the beginning of a setup to the end of its run. Work outside the shop has no_row.
  struct Stay : Placing {
    PlanTime begin = 0;
    PlanTime end = 0;
  };

  void check_lengths(const Slot& slot, const Stay& stay, Ticks setup) const;
  void check_sequence(const Slot& slot, const Stay& stay);
  void check_dates(const Slot& slot) const;
  void check_calendar(const Slot& slot, const Stay& stay, const OpenHours& hours) const;
  void check_tool(Rules::Index tool, std::vector<Stay>& stays) const;

  [[nodiscard]] bool is_after(PlanTime time, PlanTime limit) const {
    return time > limit + tolerance_;
  }
  [[nodiscard]] bool differs(PlanTime one, PlanTime other) const {
    return is_after(one, other) || is_after(other, one);
  }

  [[nodiscard]] std::string moment(PlanTime time) const;
  [[nodiscard]] std::string length(PlanTime time) const;
  [[nodiscard]] std::string job_name(Job job) const;
  [[nodiscard]] std::string machine_name(MachineRow machine) const;

  const Rulebook& rules_;
  const Shop& shop_;
  PlanTime tolerance_;
  OnViolation on_violation_;
  std::vector<PlanRow> first_rows_;
  std::vector<bool> placed_;
  std::optional<Stay> latest_;  ///< The one that ends last so far, on the machine at hand.
  Rules::Index family_ = Rules::none;
  std::vector<std::vector<Stay>> tool_stays_;
  std::size_t steps_spent_ = 0;
  GoalValues goals_{shop_};
};

/// Reports each violation, and returns the values of the goals.
GoalValues check_schedule(const Rulebook& rules, const Schedule& schedule,
                          Checker::OnViolation on_violation);

/// A decimal in the shop's unit, valid in JSON.
std::string format_plan_time(const TimeScale& scale, PlanTime time);

}  // namespace eligo::host
