#include "framework_stub/pipeline/instance.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

std::string Instance::machine_list(std::span<const Machine> machines, std::size_t most) const {
  if (machines.size() == most + 1) ++most;  // "and 1 more" would save no room
  std::vector<std::string> ids(machines.size());
  for (std::size_t i = 0; i < std::min(most, ids.size()); ++i) {
    ids[i] = shorten(machine_id(machines[i]), 40);
  }
  return list_of(ids, most);
}

bool Instance::is_plain() const {
  return shop.version == 1 || (!problem().has_rules() && misfits.empty() && !shop.now &&
                               (!reduction.goals.empty() || problem().job_count() == 0) &&
                               std::ranges::equal(problem().durations(), shop.jobs.durations));
}

Hint hint_from(const Instance& instance, std::span<const Booking> schedule) {
  const std::vector<Machine> machine_at = machines_by_row(instance.shop, instance.eligibility);
  std::vector<Booking> sorted;
  if (!std::ranges::is_sorted(schedule, {}, &Booking::setup_start)) {
    sorted.assign(schedule.begin(), schedule.end());
    std::ranges::stable_sort(sorted, {}, &Booking::setup_start);
    schedule = sorted;
  }
  Hint hint{Assignment(instance.problem().job_count(), no_machine)};
  for (const Booking& booking : schedule) {
    const auto job = instance.reduction.problem_job(booking.job);
    if (!job || !instance.problem().eligible(*job).contains(machine_at[booking.machine])) continue;
    hint.machine_of[*job] = machine_at[booking.machine];
    hint.order.push_back(*job);
  }
  return hint;
}

std::vector<Machine> usable_machines(const Problem& problem, const Obstruction& obstruction,
                                     Job job) {
  std::vector<Machine> usable;
  for (const Run run : problem.eligible(job).runs()) {
    usable.insert(usable.end(), std::ranges::lower_bound(obstruction.machines, run.begin),
                  std::ranges::lower_bound(obstruction.machines, run.end));
  }
  return usable;
}

std::string describe_obstruction(const Instance& instance, const Obstruction& obstruction) {
  constexpr std::size_t most = 20;
  std::string text =
      fmt::format("  No order of {} keeps the machines of each of these jobs side by side:\n",
                  instance.machine_list(obstruction.machines, most));
  for (const Job job : std::span(obstruction.jobs).first(std::min(most, obstruction.jobs.size()))) {
    text += fmt::format(
        "    {} needs {}: {}\n", shorten(instance.job_id(job), 40),
        shorten(instance.requirement_text(job), 60),
        instance.machine_list(usable_machines(instance.problem(), obstruction, job), most));
  }
  if (obstruction.jobs.size() > most) {
    text += fmt::format("    and {} more, which `eligo check --format json` lists\n",
                        obstruction.jobs.size() - most);
  }
  return text + "  The conflict needs every one of these requirements and machines.";
}

}  // namespace eligo::host
