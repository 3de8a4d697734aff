#include "framework_stub/schedule/plan_check.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

namespace {

/// How far a plan's times can be trusted.
struct Precision {
  PlanTime tolerance = 0;  ///< Times this close may differ only by rounding.
  bool on_ticks = false;   ///< Each time is a tick that was rounded, so the goals can be exact.
};

Precision precision_of(const Shop& shop, const Plan& plan) {
  PlanTime tolerance = plan.tolerance;
  if (!plan.table.sheet.empty()) {  // A workbook holds 15 digits of any number.
    PlanTime latest = 0;
    for (const auto& end : plan.ends) latest = std::max(latest, end.value_or(0));
    tolerance += 2e-15L * latest;
  }
  const auto near_ticks = [&](const std::vector<std::optional<PlanTime>>& times) {
    return std::ranges::all_of(times, [&](std::optional<PlanTime> time) {
      return !time || std::abs(*time - std::round(*time)) <= 0.51L * tolerance;
    });
  };
  const bool on_ticks = shop.version > 1 && tolerance < 1 && near_ticks(plan.setup_starts) &&
                        near_ticks(plan.starts) && near_ticks(plan.ends);
  return {on_ticks ? 0 : tolerance, on_ticks};
}

class PlanChecker {
 public:
  PlanChecker(const Rulebook& rules, const Plan& plan, const PlaceNext& place_next)
      : rules_(rules), plan_(plan), place_next_(place_next) {}

  PlanCheck run() {
    for (PlanRow row = 0; row < plan_.size(); ++row) check_row(row);
    for (std::vector<Slot>& slots : slots_) {
      std::ranges::stable_sort(slots, {}, [](const Slot& slot) {
        return std::tuple(slot.start, slot.end, slot.setup_start.value_or(slot.start));
      });
      for (Slot& slot : slots) slot.setup_start = checker_.check_times(slot);
      if (shop_.version > 1) check_.slots.insert(check_.slots.end(), slots.begin(), slots.end());
    }
    check_.goals = checker_.finish();
    std::ranges::stable_sort(check_.violations, {},
                             [](const Violation& one) { return one.row.value_or(UINT32_MAX); });
    if (shop_.now) set_past_aside(*shop_.now);
    check_.makespan = check_.goals.makespan();
    if (shop_.version == 1) {
      Ticks packed = 0;
      for (const auto& end : packed_ends_) packed = std::max(packed, end.value_or(0));
      check_.packed_makespan = packed;
      // The plan's times may be rounded; the packed makespan is exact.
      if (check_.makespan <= packed + precision_.tolerance) check_.makespan = packed;
    }
    return std::move(check_);
  }

 private:
  /// Of a job that is still running, the end and the machine are yet to be put right.
  void set_past_aside(PlanTime now) {
    std::vector<const Slot*> begun(plan_.size());
    for (const Slot& slot : check_.slots) {
      if (*slot.setup_start < now) begun[slot.row] = &slot;
    }
    for (Violation& one : std::exchange(check_.violations, {})) {
      const Slot* const slot = one.row && one.kind != "repeated" ? begun[*one.row] : nullptr;
      const bool stands = slot != nullptr &&
                          (slot->end <= now || (one.kind != "down" && one.kind != "wrong_length"));
      (stands ? check_.past : check_.violations).push_back(std::move(one));
    }
  }

  void check_row(PlanRow row) {
    const auto job = jobs_.find(plan_.jobs[row]);
    const auto machine = machines_.find(plan_.machines[row]);
    const auto first_row = job ? checker_.enter(*job, row) : std::nullopt;
    if (!job) {
      report("unknown_job", row, "is not in the job table" + hint(plan_.jobs[row], jobs_));
    } else if (first_row) {
      report("repeated", row, "is planned already, at " + to_string(plan_.where(*first_row)));
    }
    if (plan_.machines[row].empty()) {
      if (job && !rules_.is_optional(*job)) report("missing", row, "has no machine");
    } else if (!machine) {
      report("unknown_machine", row,
             fmt::format("is on {}, which is not in the machine table{}",
                         quote(plan_.machines[row]), hint(plan_.machines[row], machines_)));
    } else if (job) {
      const Placing placing{row, *job, *machine};
      const bool eligible = checker_.check_machine(placing);
      ++check_.placed_rows;
      if (shop_.version == 1) pack(placing);
      if (shop_.version == 1 || !plan_.starts.empty() || !plan_.ends.empty()) {
        take_times(placing);
      } else if (eligible && !first_row) {
        find_times(placing);
      }
    }
  }

  void pack(const Placing& placing) {
    std::optional<Ticks>& end = packed_ends_[placing.machine];
    const Ticks start = end.value_or(shop_.machines[placing.machine].available_from);
    // A job that is repeated often enough would overflow the sum.
    end = std::min(start + shop_.jobs.durations[placing.job], max_ticks);
  }

  void take_times(const Placing& placing) {
    const auto [row, job, machine] = placing;
    const Ticks run = rules_.run_time(job, machine).value_or(0);
    auto start = time_in(plan_.starts, row);
    const auto end = time_in(plan_.ends, row);
    if (!start && end) start = rules_.begin_of_work(machine, *end, run);
    if (start) {
      slots_[machine].push_back({placing, time_in(plan_.setup_starts, row), *start,
                                 end ? *end : rules_.end_of_work(machine, *start, run)});
    } else if (shop_.version > 1) {
      report("untimed", row, "has no start or end; give every row times, or none");
    }
  }

  void find_times(const Placing& placing) {
    if (const auto booking = place_next_(placing.job, placing.machine)) {
      slots_[placing.machine].push_back({placing, booking->setup_start,
                                         static_cast<PlanTime>(booking->start),
                                         static_cast<PlanTime>(booking->end)});
    } else {
      report("no_room", placing.row,
             fmt::format("fits into no open span of {} after the rows above it",
                         quote(plan_.machines[placing.row])));
    }
  }

  [[nodiscard]] std::optional<PlanTime> time_in(const std::vector<std::optional<PlanTime>>& times,
                                                PlanRow row) const {
    const std::optional<PlanTime> time = times.empty() ? std::nullopt : times[row];
    return time && precision_.on_ticks ? std::round(*time) : time;
  }

  void report(std::string_view kind, PlanRow row, const std::string& fault) {
    check_.violations.push_back({kind, row, plan_.jobs[row], plan_.machines[row],
                                 fmt::format("job {} {}", quote(plan_.jobs[row]), fault)});
  }

  std::string hint(std::string_view name, const StringIndex& names) {
    return checker_.can_afford(names.size()) ? did_you_mean(name, names.strings()) : "";
  }

  const Rulebook& rules_;
  const Plan& plan_;
  const PlaceNext& place_next_;
  const Shop& shop_ = rules_.shop();
  Precision precision_ = precision_of(shop_, plan_);
  PlanCheck check_;
  Checker checker_{rules_, precision_.tolerance,
                   [this](Violation found) { check_.violations.push_back(std::move(found)); }};
  StringIndex jobs_{shop_.jobs.ids};
  StringIndex machines_ = machine_index(shop_);
  std::vector<std::vector<Slot>> slots_ = decltype(slots_)(shop_.machines.size());
  std::vector<std::optional<Ticks>> packed_ends_ = decltype(packed_ends_)(shop_.machines.size());
};

}  // namespace

Booking booking_in(const Slot& slot) {
  const auto ticks = [](PlanTime time, Ticks least) -> Ticks {
    return std::llround(std::clamp<PlanTime>(time, least, max_ticks));
  };
  const Ticks setup_start = ticks(std::min(*slot.setup_start, slot.start), 0);
  const Ticks start = ticks(slot.start, setup_start);
  return {slot.job, slot.machine, setup_start, start, ticks(slot.end, start)};
}

PlanCheck check_plan(const Rulebook& rules, const Plan& plan, const PlaceNext& place_next) {
  return PlanChecker(rules, plan, place_next).run();
}

}  // namespace eligo::host
