#include "framework_stub/replan/remainder.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/schedule/checker.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

namespace {

/// May say yes where no job fits, as it leaves setups and tools aside.
bool might_be_used(const Rulebook& rules, std::span<const Job> free_jobs, MachineRow machine,
                   Ticks begin, Ticks end) {
  const OpenHours* const hours = rules.open_hours(machine);
  const bool needs_open_time = hours != nullptr && rules.breaks(machine) != Breaks::unattended;
  const PlanTime room = needs_open_time ? hours->between(begin, end) : end - begin;
  return std::ranges::any_of(free_jobs, [&](Job job) {
    const Ticks run = rules.run_time(job, machine).value_or(never);
    return run <= room && rules.release(job) + run <= end && rules.is_eligible(job, machine);
  });
}

void leave_mark(Shop& rest, const Rulebook& rules, const Booking& booking) {
  Ticks& free_at = rest.machines[booking.machine].available_from;
  free_at = std::max(free_at, booking.end);
  rest.rules.machine_families[booking.machine] = rules.family(booking.job);
  if (booking.end <= *rest.now) return;
  for (const Rules::ToolUse& use : rules.tools(booking.job))
    rest.rules.tool_holds.push_back({use.tool, booking.setup_start, booking.end});
}

/// Gives the job the family `twin`. To the job after it, that is the same as its own.
void keep_setup(Rules& r, const Rulebook& rules, const Booking& booking, Rules::Index twin,
                bool follows_twin) {
  const Rules::Index family = rules.family(booking.job);
  const Ticks kept = rules.setup_in(booking);
  const Ticks too_long = std::min(booking.start + 1, max_ticks);
  const auto after = [&](Rules::Index last) {
    return rules.setup_time(booking.job, booking.machine, last) == kept ? kept : too_long;
  };
  std::set<Rules::Index> listed{family};
  std::map<Rules::Index, Ticks> onward{{family, 0}};
  // An entry for this machine comes after the one for any, and so replaces it.
  for (const auto& [from, to, machine, setup] : rules.shop().rules.changeovers) {
    if (machine != Rules::none && machine != booking.machine) continue;
    if (to == family) listed.insert(from);
    if (from == family) onward[to] = setup;
  }
  r.job_setups[booking.job] = {twin, after(Rules::none)};
  for (const Rules::Index from : listed)
    r.changeovers.push_back({from, twin, Rules::none, after(from)});
  for (const auto& [to, setup] : onward) r.changeovers.push_back({twin, to, Rules::none, setup});
  if (follows_twin) r.changeovers.push_back({twin - 1, twin, Rules::none, kept});
}

}  // namespace

Remainder remainder_of(const Rulebook& rules, Gaps gaps) {
  const Shop& shop = rules.shop();
  Remainder remainder{shop};
  Shop& rest = remainder.shop;
  for (ShopMachine& machine : rest.machines)
    machine.available_from = std::max(machine.available_from, *shop.now);

  const std::vector<bool> is_kept = shop.kept_jobs();
  std::vector<Job> free_jobs;
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    if (!is_kept[job]) free_jobs.push_back(job);
  }
  std::vector<Booking> settled;
  for (const Booking& booking : shop.kept) {
    if (!rest.rules.fixed_starts.empty()) rest.rules.fixed_starts[booking.job] = never;
    const MachineRow row = booking.machine;
    if ((!remainder.pinned.empty() && remainder.pinned.back().machine == row) ||
        (gaps == Gaps::open && !shop.had_begun(booking) &&
         might_be_used(rules, free_jobs, row, rest.machines[row].available_from,
                       booking.setup_start))) {
      remainder.pinned.push_back(booking);
    } else {
      settled.push_back(booking);
      remainder.settled.push_back(booking.job);
      leave_mark(rest, rules, booking);
    }
  }
  std::ranges::sort(remainder.settled);
  remainder.settled_values =
      check_schedule(rules, Schedule(shop, std::move(settled)), [](const Violation&) {});
  const auto end = static_cast<Ticks>(remainder.settled_values.of(Goal::makespan));
  if (std::accumulate(shop.jobs.durations.begin(), shop.jobs.durations.end(), Wide{end}) >
      max_ticks)
    throw BadInput("after the kept jobs, the times pass 10^18 ticks; use rounder ones");
  // To end the rest early is to end the whole early. It is a later goal that can use the slack.
  if (end > *shop.now && rest.rules.goals.back() != Goal::makespan)
    rest.rules.least_makespan = {end};
  return remainder;
}

Eligibility pin_frozen_jobs(Remainder& remainder, const Rulebook& rules) {
  Shop& rest = remainder.shop;
  Eligibility eligibility = derive_what_if(rest, rest.machines);
  if (remainder.pinned.empty()) return eligibility;

  const Problem& problem = eligibility.problem;
  const std::vector<Machine> machine_at = machines_by_row(rest, eligibility);
  MachineSets sets = problem.sets();
  std::vector<SetId> job_sets(problem.job_sets().begin(), problem.job_sets().end());
  Rules& r = rest.rules;
  r.fixed_starts.resize(rest.jobs.size(), never);
  Rules::Index twin = std::ssize(rest.families);
  MachineRow last = no_machine;
  for (const Booking& booking : remainder.pinned) {
    const Machine machine = machine_at[booking.machine];
    const auto stranded_before =
        std::ranges::lower_bound(eligibility.stranded, booking.job) - eligibility.stranded.begin();
    job_sets[booking.job - stranded_before] = sets.add(Run{machine, machine + 1});
    r.fixed_starts[booking.job] = booking.start;
    if (!r.optional.empty()) r.optional[booking.job] = 0;
    keep_setup(r, rules, booking, twin++, std::exchange(last, booking.machine) == booking.machine);
  }
  std::ranges::sort(r.changeovers, {}, [](const Rules::Changeover& change) {
    return std::tuple(change.from, change.to, change.machine);
  });
  eligibility.problem =
      Problem({problem.durations().begin(), problem.durations().end()}, std::move(job_sets),
              std::move(sets), {problem.available_from().begin(), problem.available_from().end()});
  return eligibility;
}

}  // namespace eligo::host
