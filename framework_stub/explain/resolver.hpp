#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "framework_stub/base/deadline.hpp"
#include "framework_stub/explain/diagnosis.hpp"
#include "framework_stub/explain/verified.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {

/// Solves a problem and checks the schedule. `effort` is a budget of work, 1 being about 2 s; the
/// solver also stops at the deadline.
using Solve = std::function<Verified(const Problem&, double effort, const Deadline&)>;

/// Solves changed shops, each starting from the schedule of the unchanged one.
class Resolver {
 public:
  /// `schedule` gives the row of each job's machine; `seconds` is a guess at a solve's time.
  Resolver(Solve solve, std::vector<MachineRow> schedule, double seconds)
      : solve_(std::move(solve)), schedule_(std::move(schedule)), last_seconds_(seconds) {}

  struct Solved {
    Span span;
    std::vector<MachineRow> schedule;  ///< Of the jobs that are not stranded.
  };

  /// Returns nothing if the time that is left would not do, or the solver was cut short.
  /// `bound` is a proved lower bound for the changed shop.
  std::optional<Solved> solve(const Eligibility& changed, Ticks bound, double effort,
                              const Deadline& deadline);

  /// Whether there is time for another solve, going by the last.
  [[nodiscard]] bool has_time(const Deadline& deadline) const {
    return !deadline.passed() && deadline.seconds_left() > last_seconds_;
  }

  [[nodiscard]] const std::vector<MachineRow>& schedule() const { return schedule_; }

 private:
  [[nodiscard]] Assignment start_for(const Eligibility& changed) const;

  Solve solve_;
  std::vector<MachineRow> schedule_;
  double last_seconds_;
};

}  // namespace eligo::host
