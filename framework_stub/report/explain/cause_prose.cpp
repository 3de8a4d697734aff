// Why the schedule cannot be shorter.
#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "framework_stub/report/explain/sums.hpp"

namespace eligo::host {
namespace {

std::string confinement(const Workload& workload, const Cut& cut) {
  if (workload.is_whole_shop(cut.machines)) {
    return fmt::format("The bottleneck is the shop as a whole. All the work has to fit on its {}:",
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

std::vector<MachineRow> last_to_end(const Explanation& explanation) {
  const Shop& shop = explanation.workload.shop();
  std::vector<Ticks> loads(shop.machines.size());
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    loads[explanation.schedule[job]] += shop.jobs.durations[job];
  }
  std::vector<MachineRow> last;
  for (MachineRow row = 0; row < loads.size(); ++row) {
    const Ticks end = shop.machines[row].available_from + loads[row];
    if (loads[row] > 0 && end == explanation.diagnosis.span.makespan) last.push_back(row);
  }
  return last;
}

std::string indivisibility(const Explanation& explanation) {
  const Diagnosis& diagnosis = explanation.diagnosis;
  const Shop& shop = explanation.workload.shop();
  const std::string lead = "But a job cannot be split between machines, and that costs time. ";
  if (diagnosis.crowding_binds())
    return lead + crowding_sum(explanation.workload, *diagnosis.crowding);
  return lead + fmt::format(
                    "The solver proved that every way of sharing out whole jobs takes at "
                    "least {}. In this schedule, the last job ends on {}.",
                    time_with_unit(shop.scale, diagnosis.span.lower_bound),
                    machines_in_words(shop, last_to_end(explanation)));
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
  if (diagnosis.crowding_binds()) {
    const Crowding& crowding = *diagnosis.crowding;
    return fmt::format(
        "No schedule can end before {}: jobs cannot be split, and {} long ones have to share {}.",
        time(crowding.bound), crowding.jobs,
        machines_in_words(explanation.workload.shop(), crowding.cut.machines));
  }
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
        "The machines are not the limit: shared evenly, the work that only {} can do would end {} "
        "{}, and no other machines need longer.",
        machines_in_words(workload.shop(), cut.machines, "or"),
        diagnosis.load.bottleneck.bound == diagnosis.load.value ? "before" : "at",
        time(diagnosis.load.bottleneck.bound)));
  }
  if (diagnosis.cause() == Cause::indivisible_jobs) {
    section.blocks.emplace_back(indivisibility(explanation));
  }
  section.blocks.emplace_back(standing(explanation));
  return section;
}

}  // namespace eligo::host
