// The changes that would help, or why none does, and what the search left open.
#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {
namespace {

ProseTable ranking_table(const Shop& shop, const Advice& advice) {
  ProseTable table{{{"#", true}, {"Change"}, {"Before", true}, {"After", true}, {"Saves", true}}};
  const Ticks before = advice.before.makespan;
  for (const auto& [change, after] : advice.ranking.improvements) {
    table.rows.push_back({std::to_string(table.rows.size() + 1), change_in_words(shop, change),
                          short_time(shop.scale, before), makespan_in_words(shop.scale, after),
                          time_with_unit(shop.scale, before - after.makespan)});
  }
  return table;
}

std::string reading_guide(const Shop& shop, const Advice& advice) {
  const std::vector<Improvement>& listed = advice.ranking.improvements;
  std::string text =
      "Each line is one change to one machine, solved again and checked. Savings do "
      "not add up: make a change, then ask again.";
  const auto copies_late_machine = [&](const Improvement& one) {
    return adds_machine(one.change.action) &&
           std::ranges::any_of(one.change.machines, [&](MachineRow row) {
             return shop.machines[row].available_from > 0;
           });
  };
  if (std::ranges::any_of(listed, copies_late_machine)) {
    text += " An added machine is free from the start.";
  }
  return text;
}

/// For a search that was complete and decided every change.
std::string why_nothing_helps(const Workload& workload, const Diagnosis& diagnosis,
                              const Ranking& ranking) {
  const Shop& shop = workload.shop();
  const std::size_t cuts = diagnosis.bottleneck_binds() ? diagnosis.bottlenecks.size() : 0;
  if (diagnosis.cause() == Cause::no_work) return "there is nothing to shorten";
  for (const LongJob& long_job : diagnosis.long_jobs) {
    if (shop.jobs.durations[long_job.job] < diagnosis.span.lower_bound) continue;
    return fmt::format("job {} takes that long on any machine. Only shortening or splitting it can",
                       jobs_in_words(shop, {&long_job.job, 1}));
  }
  const char* const why =
      ranking.tried > 0
          ? "whichever one is made, whole jobs still cannot be shared out in less time"
          : "whichever one is made, some machines or some job still need just as long";
  if (cuts < 2) return why;
  return fmt::format(
      "{}. The bottleneck at {} ties with the one at {}, so it may take a change to each", why,
      machines_in_words(shop, diagnosis.bottlenecks[0].machines),
      machines_in_words(shop, diagnosis.bottlenecks[1].machines));
}

std::string nothing_found(const Explanation& explanation) {
  const Advice& advice = *explanation.advice;
  const Ranking& ranking = advice.ranking;
  if (!ranking.complete() || ranking.undecided > 0) return "No change was shown to help.";
  const std::string why = why_nothing_helps(explanation.workload, explanation.diagnosis, ranking);
  if (advice.before.optimal()) return fmt::format("No single change helps: {}.", why);
  return fmt::format("No single change can bring the end below {}: {}.",
                     time_with_unit(explanation.workload.shop().scale, advice.before.lower_bound),
                     why);
}

std::string left_open(const Shop& shop, const Advice& advice) {
  const Ranking& ranking = advice.ranking;
  std::string text(why_stopped(advice.stop_reason));
  if (ranking.untried > 0)
    text += fmt::format(" with {} untried", counted(ranking.untried, "change"));
  const std::vector<Improvement>& listed = ranking.improvements;
  if (ranking.all_screened && !listed.empty() &&
      *ranking.untried_bound >= listed[0].after.makespan) {
    text += ", none of which can beat the first line.";
  } else if (ranking.all_screened) {
    text += fmt::format(", none of which can end before {}.",
                        time_with_unit(shop.scale, *ranking.untried_bound));
  } else {
    text +=
        fmt::format("{} before every change was looked at.", ranking.untried > 0 ? ", and" : "");
  }
  return advice.stop_reason == StopReason::interrupted
             ? text
             : text + " A longer --time-limit tries more.";
}

}  // namespace

std::string change_in_words(const Shop& shop, const Change& change) {
  const std::string which = machines_in_words(shop, change.machines, "or", 5);
  switch (change.action) {
    case Action::bring_up: return fmt::format("Bring {} back up", which);
    case Action::qualify:
      return fmt::format("Qualify {} for {}", which,
                         shorten(shop.capabilities[change.capability], 60));
    case Action::add: return fmt::format("Add a machine like {}", which);
    default: return fmt::format("Add a machine like {}, also for jobs that name it", which);
  }
}

Section changes_section(const Explanation& explanation) {
  const Shop& shop = explanation.workload.shop();
  const Advice& advice = *explanation.advice;
  const std::vector<Improvement>& listed = advice.ranking.improvements;
  const auto time = [&](Ticks ticks) { return time_with_unit(shop.scale, ticks); };
  Section section{"What would shorten it"};
  const auto say = [&](std::string text) { section.blocks.emplace_back(std::move(text)); };

  if (const Ticks now = explanation.diagnosis.span.makespan; advice.before.makespan < now) {
    say(fmt::format(
        "With no change to the shop, solver {} saves {}. Changes are measured from its {}.",
        quote(advice.solver), time(now - advice.before.makespan), time(advice.before.makespan)));
  }
  if (listed.empty()) {
    say(nothing_found(explanation));
  } else {
    section.blocks.emplace_back(ranking_table(shop, advice));
    say(reading_guide(shop, advice));
    const auto is_proved = [](const Improvement& one) { return one.after.optimal(); };
    if (!std::ranges::all_of(listed, is_proved)) say(std::string(unproved_note));
    if (!advice.before.optimal()) {
      say(
          fmt::format("The shop as it is cannot end before {}, so at most {} of a saving could "
                      "come from a better schedule alone.",
                      time(advice.before.lower_bound),
                      time(advice.before.makespan - advice.before.lower_bound)));
    }
  }
  if (advice.ranking.undecided > 0) {
    say(fmt::format("Trying {} found no end before {}, though one is not ruled out.",
                    counted(advice.ranking.undecided, listed.empty() ? "change" : "other change"),
                    time(advice.before.lower_bound)));
  }
  if (!advice.ranking.complete()) say(left_open(shop, advice));
  return section;
}

}  // namespace eligo::host
