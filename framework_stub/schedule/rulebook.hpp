// What the shop's rules ask of each job and machine, looked up in the plain data. The solvers have
// their own reading of it, in the SDK's Model; a mistake in either shows as a rejected schedule.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

#include "framework_stub/schedule/open_hours.hpp"
#include "framework_stub/shop/eligibility.hpp"

namespace eligo::host {

/// In order. A version 1 shop has the makespan.
std::span<const Goal> goals_of(const Shop& shop);

/// When each calendar is open, without any downtime.
std::vector<OpenHours::Shared> calendar_hours(const Rules& rules);

/// Refers to the shop and its eligibility. A rule that is not used gives its default.
class Rulebook {
 public:
  Rulebook(const Shop& shop, const Eligibility& eligibility);

  [[nodiscard]] const Shop& shop() const { return shop_; }

  /// The machine is up, and may take the job.
  [[nodiscard]] bool is_eligible(Job job, MachineRow machine) const;
  [[nodiscard]] bool prefers(Job job, MachineRow machine) const;
  [[nodiscard]] bool moves(Job job, MachineRow machine) const;

  /// Nothing if the job's times leave the machine out. One that could never end is past max_ticks.
  [[nodiscard]] std::optional<Ticks> run_time(Job job, MachineRow machine) const;

  /// On a machine that is set up for the family `last`, which may be Rules::none.
  [[nodiscard]] Ticks setup_time(Job job, MachineRow machine, Rules::Index last) const;

  [[nodiscard]] Ticks release(Job job) const { return item(rules_.releases, job, 0); }
  [[nodiscard]] Ticks deadline(Job job) const { return item(rules_.deadlines, job, never); }
  [[nodiscard]] Ticks fixed_start(Job job) const { return item(rules_.fixed_starts, job, never); }
  [[nodiscard]] Ticks due(Job job) const { return item(rules_.dues, job, never); }
  [[nodiscard]] bool is_optional(Job job) const { return item(rules_.optional, job, 0) == 1; }
  [[nodiscard]] std::int64_t weight(Job job) const {
    return item(rules_.weights, job, shop_.weight_scale);
  }
  [[nodiscard]] Rules::Index family(Job job) const {
    return item(rules_.job_setups, job, {Rules::none, 0}).family;
  }
  [[nodiscard]] std::span<const Rules::ToolUse> tools(Job job) const;

  /// By how much it ends after it is due, or 0.
  [[nodiscard]] Ticks late_by(const Booking& booking) const {
    return booking.end > due(booking.job) ? booking.end - due(booking.job) : 0;
  }

  [[nodiscard]] Ticks available_until(MachineRow machine) const {
    return item(rules_.available_until, machine, never);
  }
  [[nodiscard]] Rules::Index first_family(MachineRow machine) const {
    return item(rules_.machine_families, machine, Rules::none);
  }
  [[nodiscard]] Rules::Index calendar(MachineRow machine) const {
    return item(rules_.machine_calendars, machine, Rules::none);
  }
  [[nodiscard]] Breaks breaks(MachineRow machine) const {
    return item(rules_.breaks, machine, Breaks::pause);
  }

  /// Null if the machine never closes.
  [[nodiscard]] const OpenHours* open_hours(MachineRow machine) const {
    return open_hours_.empty() ? nullptr : open_hours_[machine].get();
  }

  /// Closed only by downtime. For a machine that has open_hours.
  [[nodiscard]] const OpenHours& uptime(MachineRow machine) const { return *uptime_[machine]; }

  /// The time that a setup or a run has between two moments: all of it, unless work pauses.
  [[nodiscard]] PlanTime work_between(MachineRow machine, PlanTime begin, PlanTime end) const {
    return pauses(machine) ? open_hours(machine)->between(begin, end) : end - begin;
  }
  [[nodiscard]] PlanTime end_of_work(MachineRow machine, PlanTime begin, Ticks work) const {
    return pauses(machine) ? open_hours(machine)->after(begin, work) : begin + work;
  }
  [[nodiscard]] PlanTime begin_of_work(MachineRow machine, PlanTime end, Ticks work) const {
    return pauses(machine) ? open_hours(machine)->before(end, work) : end - work;
  }

  /// The lengths of a valid booking's two parts, without their pauses.
  [[nodiscard]] Ticks setup_in(const Booking& booking) const;
  [[nodiscard]] Ticks run_in(const Booking& booking) const;

 private:
  template <class Item>
  static Item item(const std::vector<Item>& items, std::size_t index,
                   const std::type_identity_t<Item>& otherwise) {
    return items.empty() ? otherwise : items[index];
  }

  [[nodiscard]] bool pauses(MachineRow machine) const {
    return open_hours(machine) != nullptr && breaks(machine) == Breaks::pause;
  }

  void stack_calendars();

  const Shop& shop_;
  const Rules& rules_;
  const Eligibility& eligibility_;
  std::vector<Machine> machine_at_;
  std::vector<OpenHours::Shared> open_hours_;
  std::vector<OpenHours::Shared> uptime_;
};

}  // namespace eligo::host
