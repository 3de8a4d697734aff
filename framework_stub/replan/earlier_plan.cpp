#include "framework_stub/replan/earlier_plan.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/replan/present.hpp"
#include "framework_stub/schedule/machine_rows.hpp"
#include "framework_stub/schedule/plan_check.hpp"

namespace eligo::host {

namespace {

/// Of each row, with the times that the plan leaves to be worked out.
std::vector<std::optional<Slot>> slots_by_row(const Shop& shop, const Plan& plan) {
  if (plan.starts.empty() && plan.ends.empty()) return {};
  const Eligibility eligibility = derive_what_if(shop, shop.machines);
  std::vector<std::optional<Slot>> slots(plan.size());
  for (const Slot& slot : check_plan(Rulebook(shop, eligibility), plan, {}).slots)
    slots[slot.row] = slot;
  return slots;
}

EarlierPlan match_plan(const Shop& shop, const Plan& plan, Diagnostics& diagnostics) {
  const StringIndex jobs(shop.jobs.ids);
  const StringIndex machines = machine_index(shop);
  const std::vector<std::optional<Slot>> slots = slots_by_row(shop, plan);
  EarlierPlan earlier;
  std::vector<bool> planned(shop.jobs.size());
  for (std::size_t row = 0; row < plan.size(); ++row) {
    const auto job = jobs.find(plan.jobs[row]);
    const auto machine = machines.find(plan.machines[row]);
    if (!job) {
      earlier.gone.emplace_back(plan.jobs[row]);
    } else if (planned[*job]) {
      diagnostics.warn(plan.where(row), fmt::format("job {} is planned again; its first row counts",
                                                    quote(plan.jobs[row])));
    } else if (plan.machines[row].empty()) {
      earlier.without_machine.push_back(*job);
    } else if (!machine) {
      earlier.on_unknown_machines.emplace_back(*job, plan.machines[row]);
    } else if (slots.empty() || !slots[row]) {
      earlier.bookings.push_back({*job, *machine, never, never, never});
    } else if (shop.now && slots[row]->start < 0) {
      diagnostics.fail(
          plan.where(row),
          fmt::format("job {} starts before the shop does; set `start:` to what it was "
                      "when this plan was made",
                      quote(plan.jobs[row])));
    } else {
      earlier.bookings.push_back(booking_in(*slots[row]));
    }
    if (job && !plan.machines[row].empty()) planned[*job] = true;
  }
  if (!earlier.gone.empty() && earlier.gone.size() == plan.size()) {
    diagnostics.warn(plan.table, "none of this plan's jobs is in the job table");
  }
  std::ranges::sort(earlier.without_machine);
  return earlier;
}

/// Only the job table tells a job's family, so what a machine did last must not be missing there.
void warn_of_lost_setups(const Shop& shop, const Plan& plan, Diagnostics& diagnostics) {
  const auto takes_time = [](const auto& entry) { return entry.setup > 0; };
  if (std::ranges::none_of(shop.rules.job_setups, takes_time) &&
      std::ranges::none_of(shop.rules.changeovers, takes_time))
    return;
  std::map<std::string_view, std::pair<PlanTime, std::size_t>> last_begun;
  for (std::size_t row = 0; row < plan.starts.size(); ++row) {
    const auto setup_start = plan.setup_starts.empty() ? std::nullopt : plan.setup_starts[row];
    const auto begin = setup_start ? setup_start : plan.starts[row];
    if (!begin || *begin >= *shop.now) continue;
    auto& last = last_begun[plan.machines[row]];
    last = std::max(last, {*begin, row});
  }
  const StringIndex jobs(shop.jobs.ids);
  for (const auto& [machine, last] : last_begun) {
    if (jobs.find(plan.jobs[last.second])) continue;
    diagnostics.warn(
        plan.where(last.second),
        fmt::format("job {} was the last to begin on {}, but is not in the job table, so the next "
                    "setup there is planned as if it had never run",
                    quote(plan.jobs[last.second]), quote(machine)));
  }
}

void add_moves(Rules& rules, const Shop& shop, const EarlierPlan& earlier) {
  if (std::ranges::count(rules.goals, Goal::moves) == 0) rules.goals.push_back(Goal::moves);
  rules.earlier.assign(shop.jobs.size(), Rules::none);
  for (const Booking& booking : earlier.bookings) rules.earlier[booking.job] = booking.machine;
  for (const auto& [job, machine] : earlier.on_unknown_machines)
    rules.earlier[job] = std::ssize(shop.machines);
}

}  // namespace

EarlierPlan read_earlier_plan(const Config& config, Shop& shop, Diagnostics& diagnostics) {
  const Plan plan = read_plan_and_present(config, shop, diagnostics,
                                          shop.version == 1 ? PlanTimes::ignored : PlanTimes::read);
  EarlierPlan earlier = match_plan(shop, plan, diagnostics);
  if (shop.version > 1) add_moves(shop.rules, shop, earlier);
  if (!shop.now) return earlier;
  warn_of_lost_setups(shop, plan, diagnostics);
  for (const Booking& booking : earlier.bookings) {
    if (booking.setup_start < *shop.now + shop.freeze) shop.kept.push_back(booking);
  }
  return earlier;
}

}  // namespace eligo::host
