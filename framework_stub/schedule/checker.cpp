#include "framework_stub/schedule/checker.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

Checker::Checker(const Rulebook& rules, PlanTime tolerance, OnViolation on_violation)
    : rules_(rules),
      shop_(rules.shop()),
      tolerance_(tolerance),
      on_violation_(std::move(on_violation)),
      first_rows_(shop_.jobs.size(), no_row),
      placed_(shop_.jobs.size()),
      tool_stays_(shop_.rules.tool_counts.size()) {
  for (const auto& [tool, begin, end] : shop_.rules.tool_holds) {
    tool_stays_[tool].push_back(
        {{no_row}, static_cast<PlanTime>(begin), static_cast<PlanTime>(end)});
  }
}

std::optional<PlanRow> Checker::enter(Job job, PlanRow row) {
  if (first_rows_[job] != no_row) return first_rows_[job];
  first_rows_[job] = row;
  return std::nullopt;
}

bool Checker::check_machine(const Placing& placing) {
  const auto [row, job, machine] = placing;
  placed_[job] = true;
  if (rules_.is_eligible(job, machine)) return true;
  if (!shop_.machines[machine].up) {
    report("down", placing, fmt::format("is on {}, which is down", machine_name(machine)));
    return false;
  }
  const std::string reason = can_afford(shop_.capabilities.size() + shop_.implications.size())
                                 ? why_ineligible(shop_, job, machine)
                                 : "it needs " + quote(shop_.requirement_of(job).text());
  report("ineligible", placing, fmt::format("cannot run on {}: {}", machine_name(machine), reason));
  return false;
}

PlanTime Checker::check_times(const Slot& slot) {
  if (!latest_ || latest_->machine != slot.machine) {
    latest_.reset();
    family_ = rules_.first_family(slot.machine);
  }
  const Ticks setup = rules_.setup_time(slot.job, slot.machine, family_);
  family_ = rules_.family(slot.job);
  const Stay stay{
      {slot.row, slot.job, slot.machine},
      slot.setup_start ? *slot.setup_start : rules_.begin_of_work(slot.machine, slot.start, setup),
      slot.end};
  check_lengths(slot, stay, setup);
  check_sequence(slot, stay);
  goals_.place(rules_, slot.job, slot.machine, setup, slot.end, tolerance_);
  if (shop_.version == 1) return stay.begin;
  check_dates(slot);
  if (const OpenHours* hours = rules_.open_hours(slot.machine)) check_calendar(slot, stay, *hours);
  for (const auto& use : rules_.tools(slot.job)) tool_stays_[use.tool].push_back(stay);
  return stay.begin;
}

void Checker::check_lengths(const Slot& slot, const Stay& stay, Ticks setup) const {
  const auto lasts = [&](PlanTime begin, PlanTime end, Ticks work) {
    return !differs(rules_.work_between(slot.machine, begin, end), work) &&
           (work > 0 || !differs(begin, end));
  };
  const auto span = [&](PlanTime begin, PlanTime end) {
    const PlanTime open = rules_.work_between(slot.machine, begin, end);
    return fmt::format("from {} to {}{}", moment(begin), moment(end),
                       differs(open, end - begin) ? ", which is open for " + length(open) : "");
  };
  const std::optional<Ticks> run = rules_.run_time(slot.job, slot.machine);
  if (run && !lasts(slot.start, slot.end, *run)) {
    report("wrong_length", slot,
           fmt::format("runs {}, but takes {}", span(slot.start, slot.end), length(*run)));
  }
  if (!lasts(stay.begin, slot.start, setup)) {
    report("setup", slot,
           fmt::format("is set up {}, but its setup there takes {}", span(stay.begin, slot.start),
                       length(setup)));
  }
}

void Checker::check_sequence(const Slot& slot, const Stay& stay) {
  const auto begins = [&] {
    return (differs(stay.begin, slot.start) ? "begins its setup at " : "starts at ") +
           moment(stay.begin);
  };
  const Ticks free_at = shop_.machines[slot.machine].available_from;
  if (is_after(free_at, stay.begin)) {
    report("too_early", slot,
           fmt::format("{}, but {} is available only from {}", begins(), machine_name(slot.machine),
                       moment(free_at)));
  }
  // Rounding may put a job that takes no time just inside the one that follows it.
  if (latest_ && is_after(latest_->end, stay.begin) &&
      (tolerance_ == 0 || is_after(stay.end, latest_->begin))) {
    report("overlap", slot,
           fmt::format("{} on {}, where job {} runs until {}", begins(), machine_name(slot.machine),
                       job_name(latest_->job), moment(latest_->end)));
  }
  if (!latest_ || stay.end > latest_->end) latest_ = stay;
}

void Checker::check_dates(const Slot& slot) const {
  if (const Ticks release = rules_.release(slot.job);
      release > 0 && is_after(release, slot.start)) {
    report(
        "release", slot,
        fmt::format("starts at {}, before its release at {}", moment(slot.start), moment(release)));
  }
  if (const Ticks fixed = rules_.fixed_start(slot.job);
      fixed != never && differs(slot.start, fixed)) {
    report("fixed_start", slot,
           fmt::format("starts at {}, but its start is fixed at {}", moment(slot.start),
                       moment(fixed)));
  }
  const auto end_by = [&](std::string_view kind, Ticks limit, std::string_view name) {
    if (limit == never || !is_after(slot.end, limit)) return;
    report(kind, slot,
           fmt::format("ends at {}, after {} at {}", moment(slot.end), name, moment(limit)));
  };
  end_by("deadline", rules_.deadline(slot.job), "its deadline");
  end_by("available_until", rules_.available_until(slot.machine), "its machine's available_until");
  end_by("horizon", std::min(shop_.horizon.value_or(never), max_ticks), "the horizon");
}

GoalValues Checker::finish() {
  for (Rules::Index tool = 0; tool < std::ssize(tool_stays_); ++tool) {
    check_tool(tool, tool_stays_[tool]);
  }
  for (Job job = 0; job < shop_.jobs.size(); ++job) {
    if (placed_[job]) continue;
    goals_.leave_out(rules_, job);
    if (first_rows_[job] != no_row || rules_.is_optional(job)) continue;
    on_violation_({"missing",
                   std::nullopt,
                   shop_.jobs.ids[job],
                   {},
                   fmt::format("job {} is not in the plan", job_name(job))});
  }
  return goals_;
}

void Checker::report(std::string_view kind, const Placing& placing,
                     const std::string& fault) const {
  on_violation_({kind, placing.row, shop_.jobs.ids[placing.job], shop_.machines[placing.machine].id,
                 fmt::format("job {} {}", job_name(placing.job), fault)});
}

std::string Checker::moment(PlanTime time) const {
  if (shop_.version == 1 || !shop_.start || time < 0 || time >= max_ticks ||
      time != std::round(time) || shop_.scale.ticks_per_unit > seconds_in(shop_.scale.unit)) {
    return format_plan_time(shop_.scale, time);
  }
  return shop_.start->after(std::llround(time), shop_.scale).format_short();
}

std::string Checker::length(PlanTime time) const {
  return fmt::format("{} {}", format_plan_time(shop_.scale, time), unit_name(shop_.scale.unit));
}

std::string Checker::job_name(Job job) const { return quote(shop_.jobs.ids[job]); }

std::string Checker::machine_name(MachineRow machine) const {
  return quote(shop_.machines[machine].id);
}

GoalValues check_schedule(const Rulebook& rules, const Schedule& schedule,
                          Checker::OnViolation on_violation) {
  Checker checker(rules, 0, std::move(on_violation));
  const std::span<const Booking> bookings = schedule.bookings();
  // A machine's jobs lie all over the job table. In short loops, the cache's misses overlap.
  for (PlanRow row = 0; row < bookings.size(); ++row) {
    const Placing placing{row, bookings[row].job, bookings[row].machine};
    if (checker.enter(placing.job, row)) checker.report("repeated", placing, "is planned twice");
    checker.check_machine(placing);
  }
  for (PlanRow row = 0; row < bookings.size(); ++row) {
    constexpr std::size_t ahead = 16;
    const Job soon = bookings[std::min(row + ahead, bookings.size() - 1)].job;
    __builtin_prefetch(&rules.shop().jobs.durations[soon]);
    if (const auto& setups = rules.shop().rules.job_setups; !setups.empty())
      __builtin_prefetch(&setups[soon]);
    const auto& [job, machine, setup_start, start, end] = bookings[row];
    checker.check_times({{row, job, machine},
                         static_cast<PlanTime>(setup_start),
                         static_cast<PlanTime>(start),
                         static_cast<PlanTime>(end)});
  }
  return checker.finish();
}

std::string format_plan_time(const TimeScale& scale, PlanTime time) {
  if (time == std::round(time) && std::abs(time) <= static_cast<PlanTime>(max_ticks)) {
    return scale.format(static_cast<Ticks>(time));
  }
  return fmt::format("{:.12g}", time / static_cast<PlanTime>(scale.ticks_per_unit));
}

}  // namespace eligo::host
