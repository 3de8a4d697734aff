// Why the schedule cannot be shorter, in sums that a reader can check by hand.
#include <algorithm>
#include <cstdint>
#include <span>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/explain/phrases.hpp"
#include "framework_stub/explain/prose.hpp"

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

/// With a decimal more than a tick needs, since the division is not exact.
std::string quotient(const TimeScale& scale, const EvenShare& share) {
  const int decimals = static_cast<int>(std::to_string(scale.ticks_per_unit - 1).size()) + 1;
  const long double units =
      static_cast<long double>(share.total) / share.machines / scale.ticks_per_unit;
  return fmt::format("{:.{}f} {}", units, decimals, unit_name(scale.unit));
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

std::string confinement(const Workload& workload, const Cut& cut) {
  if (workload.is_whole_shop(cut.machines)) {
    return fmt::format("All the work has to fit on the {} that are up:",
                       counted(cut.machines.size(), "machine"));
  }
  return fmt::format("{} can run only on {}:", counted(cut.jobs, "job"),
                     machines_in_words(workload.shop(), cut.machines, "or", 16));
}

void add_bottlenecks(Section& section, const Workload& workload, const Diagnosis& diagnosis) {
  constexpr std::size_t most_sums = 3;
  const std::vector<Cut>& cuts = diagnosis.bottlenecks;
  for (std::size_t i = 0; i < std::min(cuts.size(), most_sums); ++i) {
    const Cut& cut = cuts[i];
    const char* lead = i > 0 ? "Another bottleneck ties with that. " : "";
    section.blocks.emplace_back(lead + confinement(workload, cut));
    if (cut.share.total > INT64_MAX) continue;
    section.blocks.emplace_back(sum_table(workload, cut));
    section.blocks.emplace_back(division(workload.shop(), cut, diagnosis.load.grain));
  }
  if (cuts.size() > most_sums) {
    section.blocks.emplace_back(fmt::format("At least {} of machines {} as long.",
                                            counted(cuts.size() - most_sums, "more group"),
                                            cuts.size() - most_sums == 1 ? "needs" : "need"));
  }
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

std::string standing(const Explanation& explanation) {
  const auto time = [&](Ticks t) { return time_with_unit(explanation.workload.shop().scale, t); };
  const Span span = explanation.diagnosis.span;
  if (span.optimal()) {
    return fmt::format("The schedule ends at {}, so it is optimal.", time(span.makespan));
  }
  const std::string text = fmt::format("The schedule ends at {}, which is {} later",
                                       time(span.makespan), time(span.makespan - span.lower_bound));
  if (explanation.advice && explanation.advice->before.makespan < span.makespan) {
    return text + fmt::format(". It is not optimal: solver {} finds one that ends at {}.",
                              quote(explanation.advice->solver),
                              time(explanation.advice->before.makespan));
  }
  return text +
         ". It is not proved optimal: either a shorter schedule exists, or whole jobs cannot "
         "be shared out so evenly. A stronger solver or more time may settle it.";
}

/// What sets the load bound, as a clause.
std::string limit_in_words(const Workload& workload, const Diagnosis& diagnosis) {
  const Shop& shop = workload.shop();
  if (!diagnosis.long_jobs.empty()) {
    return fmt::format("job {} alone takes until then",
                       jobs_in_words(shop, {&diagnosis.long_jobs.front().job, 1}));
  }
  const Cut& cut = diagnosis.bottlenecks.front();
  if (workload.is_whole_shop(cut.machines))
    return "there is enough work to keep every machine busy";
  const std::size_t size = cut.machines.size();
  const std::string who =
      size <= 5 ? machines_in_words(shop, cut.machines)
                : fmt::format("{} of the {} machines", size, workload.problem().machine_count());
  return fmt::format("{} {} {} of work that no other machine can take", who,
                     size == 1 ? "has" : "have", time_with_unit(shop.scale, cut.work));
}

}  // namespace

std::string verdict(const Explanation& explanation) {
  const Diagnosis& diagnosis = explanation.diagnosis;
  const auto time = [&](Ticks t) { return time_with_unit(explanation.workload.shop().scale, t); };
  if (diagnosis.cause() == Cause::no_work) return "There is no work that takes any time.";
  const std::string limit = limit_in_words(explanation.workload, diagnosis);
  const std::string bound = time(diagnosis.span.lower_bound);
  if (diagnosis.cause() != Cause::indivisible_jobs) {
    return fmt::format("No schedule can end before {}: {}.", bound, limit);
  }
  return fmt::format(
      "No schedule can end before {}. It takes at least {} because {}, and another {} because "
      "jobs cannot be split.",
      bound, time(diagnosis.load.value), limit,
      time(diagnosis.span.lower_bound - diagnosis.load.value));
}

Section cause_section(const Explanation& explanation) {
  const Workload& workload = explanation.workload;
  const Diagnosis& diagnosis = explanation.diagnosis;
  const auto time = [&](Ticks ticks) { return time_with_unit(workload.shop().scale, ticks); };
  Section section{
      fmt::format("Why it cannot be shorter than {}", time(diagnosis.span.lower_bound))};
  if (diagnosis.bottleneck_binds()) add_bottlenecks(section, workload, diagnosis);
  if (!diagnosis.long_jobs.empty()) {
    section.blocks.emplace_back(long_job_sum(workload.shop(), diagnosis.long_jobs));
  }
  if (!diagnosis.bottleneck_binds() && !diagnosis.bottlenecks.empty()) {
    const Cut& cut = diagnosis.bottlenecks.front();
    section.blocks.emplace_back(fmt::format(
        "The machines are not the limit: shared evenly, the work that only {} can do would end at "
        "{}, and no other machines need longer.",
        machines_in_words(workload.shop(), cut.machines, "or"),
        time(diagnosis.load.bottleneck.bound)));
  }
  if (diagnosis.cause() == Cause::indivisible_jobs) {
    section.blocks.emplace_back(fmt::format(
        "Whole jobs do not pack that tightly, since none can be split between machines. The solver "
        "proved that every way of sharing them out takes at least {}, which is {} more.",
        time(diagnosis.span.lower_bound), time(diagnosis.span.lower_bound - diagnosis.load.value)));
  }
  section.blocks.emplace_back(standing(explanation));
  return section;
}

}  // namespace eligo::host
