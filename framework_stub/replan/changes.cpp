#include "framework_stub/replan/changes.hpp"

#include <algorithm>

namespace eligo::host {

namespace {

/// Version 1 runs each machine's jobs back to back.
std::optional<Ticks> last_end(const Rulebook& rules, std::span<const Booking> bookings) {
  const Shop& shop = rules.shop();
  std::vector<Ticks> loads(shop.machines.size());
  Ticks last = 0;
  for (const auto& [job, machine, setup_start, start, end] : bookings) {
    if (!rules.is_eligible(job, machine)) return std::nullopt;
    loads[machine] += shop.jobs.durations[job];
    last = std::max(
        last, shop.version > 1 ? end : shop.machines[machine].available_from + loads[machine]);
  }
  return last == never ? std::nullopt : std::optional(last);
}

}  // namespace

MoveReason reason_to_move(const Rulebook& rules, Job job, MachineRow from) {
  if (from >= rules.shop().machines.size()) return MoveReason::machine_gone;
  if (!rules.shop().machines[from].up) return MoveReason::machine_down;
  return rules.is_eligible(job, from) ? MoveReason::balance : MoveReason::ineligible;
}

Changes list_changes(const Rulebook& rules, const EarlierPlan& earlier, const Schedule& schedule) {
  const Shop& shop = rules.shop();
  const std::vector<const Booking*> today = schedule.by_job();
  Changes changes;
  changes.gone = earlier.gone;
  std::vector<bool> had_machine(shop.jobs.size());
  std::vector<bool> maybe_late_before(shop.jobs.size());
  const auto leaves = [&](Job job, const std::string& from, MoveReason reason) {
    (today[job] != nullptr ? changes.moved : changes.left_out).push_back({job, from, reason});
  };
  for (const auto& [job, machine] : earlier.on_unknown_machines) {
    had_machine[job] = true;
    leaves(job, machine, MoveReason::machine_gone);
  }
  for (const Booking& before : earlier.bookings) {
    const Job job = before.job;
    had_machine[job] = true;
    maybe_late_before[job] = before.end > rules.due(job);
    if (today[job] != nullptr && today[job]->machine == before.machine) continue;
    leaves(job, shop.machines[before.machine].id, reason_to_move(rules, job, before.machine));
  }
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    const bool is_placed = today[job] != nullptr;
    if (!had_machine[job] &&
        (is_placed || !std::ranges::binary_search(earlier.without_machine, job)))
      changes.added.push_back(job);
    if (is_placed && !maybe_late_before[job] && rules.late_by(*today[job]) > 0)
      changes.became_late.push_back(job);
  }
  for (auto* moves : {&changes.moved, &changes.left_out}) std::ranges::sort(*moves, {}, &Move::job);
  if (earlier.bookings.size() == shop.jobs.size())
    changes.makespan_before = last_end(rules, earlier.bookings);
  return changes;
}

}  // namespace eligo::host
