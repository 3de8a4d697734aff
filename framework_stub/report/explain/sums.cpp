#include "framework_stub/report/explain/sums.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_terms = 12;

void add_work_rows(ProseTable& table, const Workload& workload, const Cut& cut) {
  const Shop& shop = workload.shop();
  const std::size_t named = cut.kinds.size() <= most_terms ? cut.kinds.size() : most_terms - 1;
  JobKind rest{0, cut.jobs, cut.work};
  for (const KindId id : std::span(cut.kinds).first(named)) {
    const JobKind& kind = workload.kinds()[id];
    table.rows.push_back({shorten(workload.requirement(id).text(), 60), std::to_string(kind.jobs),
                          time_with_unit(shop.scale, kind.work)});
    rest.jobs -= kind.jobs;
    rest.work -= kind.work;
  }
  if (rest.jobs == 0) return;
  table.rows.push_back({counted(cut.kinds.size() - named, "other requirement"),
                        std::to_string(rest.jobs), time_with_unit(shop.scale, rest.work)});
}

/// The time before a machine is free counts as work that is already on it.
void add_waiting_rows(ProseTable& table, const Shop& shop, const Cut& cut) {
  const Ticks last_counted = cut.free_times[cut.share.machines - 1];
  std::vector<MachineRow> late = cut.machines;
  std::erase_if(late, [&](MachineRow row) {
    const Ticks free_at = shop.machines[row].available_from;
    return free_at == 0 || free_at > last_counted;
  });
  const auto add = [&](std::span<const MachineRow> rows, Wide time) {
    const std::string who = machines_in_words(shop, rows, "and", 3);
    table.rows.push_back({fmt::format("(waiting until {} {} free)", who, is_or_are(rows.size())),
                          "", time_with_unit(shop.scale, static_cast<Ticks>(time))});
  };
  if (late.size() > most_terms) return add(late, cut.share.total - cut.work);
  for (const MachineRow row : late) add({&row, 1}, shop.machines[row].available_from);
}

/// With a decimal more than a tick needs, since the division is not exact.
std::string quotient(const TimeScale& scale, const EvenShare& share) {
  const int decimals = static_cast<int>(std::to_string(scale.ticks_per_unit - 1).size()) + 1;
  const long double units =
      static_cast<long double>(share.total) / share.machines / scale.ticks_per_unit;
  return fmt::format("{:.{}f} {}", units, decimals, unit_name(scale.unit));
}

}  // namespace

ProseTable sum_table(const Workload& workload, const Cut& cut) {
  ProseTable table{{{"Jobs that need"}, {"Jobs", true}, {"Time", true}}};
  add_work_rows(table, workload, cut);
  add_waiting_rows(table, workload.shop(), cut);
  if (table.rows.size() > 1) {
    table.rows.push_back(
        {"Total", std::to_string(cut.jobs),
         time_with_unit(workload.shop().scale, static_cast<Ticks>(cut.share.total))});
  }
  return table;
}

std::string division(const Shop& shop, const Cut& cut, Ticks grain) {
  const auto time = [&](Wide ticks) {
    return time_with_unit(shop.scale, static_cast<Ticks>(ticks));
  };
  const EvenShare& share = cut.share;
  const Ticks end = share.end(grain);
  std::string text;
  if (const std::size_t too_late = cut.machines.size() - share.machines; too_late > 0) {
    text = fmt::format("{} of the machines {} free too late to help. ", std::to_string(too_late),
                       is_or_are(too_late));
  }
  if (share.machines == 1) return text + fmt::format("On one machine, that ends at {}.", time(end));
  text += fmt::format("Shared evenly by {0} machines, that is {1} / {0} = ", share.machines,
                      short_time(shop.scale, static_cast<Ticks>(share.total)));
  if (Wide{end} * share.machines == share.total) return text + time(end) + " each.";
  return text + fmt::format(
                    "{} each. Every time in the input is a multiple of {}, so the last job "
                    "ends at {} at best.",
                    quotient(shop.scale, share), time(grain), time(end));
}

std::string long_job_sum(const Shop& shop, std::span<const LongJob> jobs) {
  const auto time = [&](Ticks ticks) { return time_with_unit(shop.scale, ticks); };
  const auto [job, machine] = jobs.front();
  const Ticks duration = shop.jobs.durations[job];
  const Ticks free_at = shop.machines[machine].available_from;
  std::string text =
      fmt::format("Job {} alone takes {}", jobs_in_words(shop, {&job, 1}), time(duration));
  if (free_at == 0) {
    text += ", and a job cannot be split between machines.";
  } else {
    text += fmt::format(", and none of its machines is free before {} is, at {}: {} + {} = {}.",
                        machines_in_words(shop, {&machine, 1}), time(free_at), time(free_at),
                        time(duration), time(free_at + duration));
  }
  std::vector<Job> others;
  for (const LongJob& other : jobs.subspan(1)) others.push_back(other.job);
  if (others.empty()) return text;
  return text + fmt::format(" {} cannot end any earlier either.", jobs_in_words(shop, others));
}

std::string crowding_sum(const Workload& workload, const Crowding& crowding) {
  const Shop& shop = workload.shop();
  const Cut& cut = crowding.cut;
  const Ticks wait = cut.free_times.front();
  std::string terms = wait > 0 ? short_time(shop.scale, wait) + " (waiting)" : "";
  for (const Ticks duration : crowding.shortest) {
    terms += (terms.empty() ? "" : " + ") + short_time(shop.scale, duration);
  }
  return fmt::format(
      "{0} jobs of {1} or more have to share {2}, so one machine gets at least {3} of them. Even "
      "the {3} shortest take {4} = {5}.",
      crowding.jobs, time_with_unit(shop.scale, crowding.shortest.back()),
      machines_in_words(shop, cut.machines), crowding.shortest.size(), terms,
      time_with_unit(shop.scale, crowding.bound));
}

}  // namespace eligo::host
