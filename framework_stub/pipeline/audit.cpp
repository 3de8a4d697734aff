#include "framework_stub/pipeline/audit.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t no_row = SIZE_MAX;

/// A row of the plan with known times.
struct Booking {
  PlanTime start = 0;
  PlanTime end = 0;
  std::size_t row = 0;
};

struct Timeline {
  std::vector<Booking> bookings;
  std::optional<Ticks> packed_end;  ///< Nothing while the machine has no job.
};

/// Times this close may differ only by rounding. A workbook holds 15 digits of any number.
PlanTime tolerance_of(const Plan& plan) {
  if (plan.table.sheet.empty()) return plan.tolerance;
  PlanTime latest = 0;
  for (const auto& end : plan.ends) latest = std::max(latest, end.value_or(0));
  return plan.tolerance + 2e-15L * latest;
}

class Auditor {
 public:
  Auditor(const Shop& shop, const Plan& plan) : shop_(shop), plan_(plan) {}

  Audit run() {
    for (std::size_t row = 0; row < plan_.size(); ++row) check_row(row);
    for (Timeline& timeline : timelines_) check_timeline(timeline);
    std::ranges::stable_sort(audit_.violations, {}, &Violation::row);
    for (Job job = 0; job < shop_.jobs.size(); ++job) {
      if (first_row_[job] != no_row) continue;
      const std::string_view id = shop_.jobs.ids[job];
      audit_.violations.push_back(
          {"missing", std::nullopt, id, {}, fmt::format("job {} is not in the plan", quote(id))});
    }
    // The plan's times may be rounded; the packed makespan is exact.
    const auto packed = static_cast<PlanTime>(audit_.packed_makespan);
    if (audit_.makespan <= packed + tolerance_) audit_.makespan = packed;
    audit_.lower_bound = ArrangedProblem(eligibility_.problem).bound().value;
    return std::move(audit_);
  }

 private:
  void check_row(std::size_t row) {
    const auto job = jobs_.find(plan_.jobs[row]);
    const auto machine = machines_.find(plan_.machines[row]);
    if (!job) {
      report("unknown_job", row, "is not in the job table" + hint(plan_.jobs[row], jobs_));
    } else if (first_row_[*job] != no_row) {
      report("repeated", row, "is planned already, at " + to_string(plan_.where(first_row_[*job])));
    } else {
      first_row_[*job] = row;
    }
    if (plan_.machines[row].empty()) {
      if (job) report("missing", row, "has no machine");
    } else if (!machine) {
      report("unknown_machine", row,
             fmt::format("is on {}, which is not in the machine table{}",
                         quote(plan_.machines[row]), hint(plan_.machines[row], machines_)));
    } else if (job) {
      check_machine(row, *job, *machine);
      check_times(row, *job, *machine);
    }
  }

  void check_machine(std::size_t row, Job job, MachineRow machine) {
    if (!shop_.machines[machine].up) {
      report("down", row, fmt::format("is on {}, which is down", quote(plan_.machines[row])));
    } else if (!is_eligible(job, machine)) {
      const std::string reason = can_afford(shop_.capabilities.size() + shop_.implications.size())
                                     ? why_ineligible(shop_, job, machine)
                                     : "it needs " + quote(shop_.requirement_of(job).text());
      report("ineligible", row,
             fmt::format("cannot run on {}: {}", quote(plan_.machines[row]), reason));
    }
  }

  [[nodiscard]] bool is_eligible(Job job, MachineRow machine) const {
    const std::vector<Job>& stranded = eligibility_.stranded;
    const auto next = std::ranges::lower_bound(stranded, job);
    if (next != stranded.end() && *next == job) return false;
    const auto in_problem = job - static_cast<Job>(next - stranded.begin());
    return eligibility_.problem.eligible(in_problem).contains(machine_at_[machine]);
  }

  void check_times(std::size_t row, Job job, MachineRow machine) {
    const Ticks free_at = shop_.machines[machine].available_from;
    Timeline& timeline = timelines_[machine];
    // A job that is repeated often enough would overflow the sum.
    timeline.packed_end =
        std::min(timeline.packed_end.value_or(free_at) + shop_.jobs.durations[job], max_ticks);

    const auto duration = static_cast<PlanTime>(shop_.jobs.durations[job]);
    const auto given_start = plan_.starts.empty() ? std::nullopt : plan_.starts[row];
    const auto given_end = plan_.ends.empty() ? std::nullopt : plan_.ends[row];
    if (!given_start && !given_end) return;
    const PlanTime start = given_start ? *given_start : *given_end - duration;
    const PlanTime end = given_end.value_or(start + duration);
    if (std::abs(end - start - duration) > tolerance_) {
      report("wrong_length", row,
             fmt::format("runs from {} to {}, but takes {} {}", time(start), time(end),
                         time(duration), unit_name(shop_.scale.unit)));
    }
    if (start < static_cast<PlanTime>(free_at) - tolerance_) {
      report("too_early", row,
             fmt::format("starts at {}, but {} is available only from {}", time(start),
                         quote(plan_.machines[row]), shop_.scale.format(free_at)));
    }
    timeline.bookings.push_back({start, end, row});
  }

  void check_timeline(Timeline& timeline) {
    audit_.packed_makespan = std::max(audit_.packed_makespan, timeline.packed_end.value_or(0));
    std::ranges::stable_sort(timeline.bookings, {},
                             [](const Booking& one) { return std::pair(one.start, one.end); });
    const Booking* latest = nullptr;
    for (const Booking& booking : timeline.bookings) {
      if (latest != nullptr && booking.start < latest->end - tolerance_ &&
          latest->start < booking.end - tolerance_) {
        report("overlap", booking.row,
               fmt::format("starts at {} on {}, where job {} runs until {}", time(booking.start),
                           quote(plan_.machines[booking.row]), quote(plan_.jobs[latest->row]),
                           time(latest->end)));
      }
      if (latest == nullptr || booking.end > latest->end) latest = &booking;
      audit_.makespan = std::max(audit_.makespan, booking.end);
    }
  }

  void report(std::string_view kind, std::size_t row, const std::string& fault) {
    audit_.violations.push_back({kind, row, plan_.jobs[row], plan_.machines[row],
                                 fmt::format("job {} {}", quote(plan_.jobs[row]), fault)});
  }

  std::string hint(std::string_view name, const StringIndex& names) {
    return can_afford(names.size()) ? did_you_mean(name, names.strings()) : "";
  }

  /// Hints and reasons cost a pass over the shop each, which a huge wrong plan must not multiply.
  bool can_afford(std::size_t steps) { return (steps_spent_ += steps) < 5'000'000; }

  [[nodiscard]] std::string time(PlanTime ticks) const {
    return format_plan_time(shop_.scale, ticks);
  }

  const Shop& shop_;
  const Plan& plan_;
  PlanTime tolerance_ = tolerance_of(plan_);
  Eligibility eligibility_ = derive_what_if(shop_, shop_.machines);
  std::vector<Machine> machine_at_ = machines_by_row(shop_, eligibility_);
  StringIndex jobs_{shop_.jobs.ids};
  StringIndex machines_ = machine_index(shop_);
  std::vector<std::size_t> first_row_ = std::vector<std::size_t>(shop_.jobs.size(), no_row);
  std::vector<Timeline> timelines_ = std::vector<Timeline>(shop_.machines.size());
  std::size_t steps_spent_ = 0;
  Audit audit_;
};

}  // namespace

Audit audit_plan(const Shop& shop, const Plan& plan) { return Auditor(shop, plan).run(); }

std::string format_plan_time(const TimeScale& scale, PlanTime time) {
  if (time == std::round(time) && std::abs(time) <= static_cast<PlanTime>(max_ticks)) {
    return scale.format(static_cast<Ticks>(time));
  }
  return fmt::format("{:.12g}", time / static_cast<PlanTime>(scale.ticks_per_unit));
}

}  // namespace eligo::host
