// The goals, where the time goes, and the order of all sections.
#include <algorithm>
#include <functional>
#include <iterator>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_usage_rows = 40;

ProseTable usage_table(const char* subject) {
  return {{{subject},
           {"Running", true},
           {"Setting up", true},
           {"Closed", true},
           {"Waiting", true},
           {"Idle", true}}};
}

std::vector<std::string> usage_row(std::string name, const Usage& usage) {
  const Wide whole = usage.running + usage.setting_up + usage.closed + usage.waiting + usage.idle;
  std::vector<std::string> row{std::move(name)};
  for (const Wide part :
       {usage.running, usage.setting_up, usage.closed, usage.waiting, usage.idle}) {
    row.push_back(part == 0 ? "-"
                            : fmt::format("{:.1f}%", 100 * static_cast<double>(part) /
                                                         static_cast<double>(whole)));
  }
  return row;
}

/// With too many machines, the busiest.
ProseTable machine_table(const Review& review) {
  std::vector<MachineRow> rows = indices(static_cast<MachineRow>(review.machines.size()));
  if (rows.size() > most_usage_rows) {
    std::ranges::stable_sort(rows, std::greater(), [&](MachineRow row) {
      return review.machines[row].running + review.machines[row].setting_up;
    });
    rows.resize(most_usage_rows);
  }
  ProseTable table = usage_table("Machine");
  for (const MachineRow row : rows) {
    table.rows.push_back(
        usage_row(shorten(review.ledger->shop.machines[row].id, 40), review.machines[row]));
  }
  return table;
}

ProseTable tool_table(const Review& review) {
  const Shop& shop = review.ledger->shop;
  ProseTable table = usage_table("Tool");
  table.columns.push_back({"Machines wait for it", true});
  for (const auto& [tool, usage, waited_for] : review.tools) {
    if (table.rows.size() == most_usage_rows) break;
    std::string name = shorten(shop.tools[tool], 40);
    if (const std::int64_t count = shop.rules.tool_counts[tool]; count > 1) {
      name += fmt::format(" ({} of {} used)", review.ledger->tools[tool].copies.size(), count);
    }
    table.rows.push_back(usage_row(std::move(name), usage));
    table.rows.back().push_back(waited_for == 0 ? "-" : length_in_words(shop, waited_for));
  }
  return table;
}

}  // namespace

std::string verdict(const Review& review) {
  const Ledger& ledger = *review.ledger;
  const std::size_t jobs = ledger.booking_of.size();
  if (jobs == 0) return "There are no jobs.";
  const auto is_or_are_of = [&](std::size_t count) {
    return fmt::format("{} of {} {}", count, counted(jobs, "job"), is_or_are(count));
  };
  std::string text;
  if (review.left_out > 0) text += is_or_are_of(review.left_out) + " left out. ";
  if (review.late > 0) {
    text += is_or_are_of(review.late) + " late. ";
  } else if (!ledger.shop.rules.dues.empty()) {
    text += review.left_out > 0 ? "No other job is late. " : "No job is late. ";
  }
  if (review.left_out == jobs) return std::string(trim(text));
  return text + "The last job ends at " + moment_text(ledger.shop, ledger.makespan) + ".";
}

std::string verdict(const Findings& findings) {
  return findings.plain ? verdict(*findings.plain) : verdict(*findings.review);
}

Section goals_section(const Result& result, const Review& review) {
  const Shop& shop = result.instance.shop;
  ProseTable table{{{"Goal"}, {"Value", true}, {"Lower bound", true}, {"Largest shares"}}};
  for (const auto& [goal, value, bound] : result.standing.goals) {
    std::vector<std::string> jobs;
    for (const auto& [job, amount] : main_shares(review, table.rows.size())) {
      jobs.push_back(fmt::format("{} ({})", shorten(shop.jobs.ids[job], 40),
                                 short_goal(goal_number(shop, goal, amount))));
    }
    table.rows.push_back({std::string(goal_name(goal)), goal_in_words(shop, goal, value),
                          value == bound ? "reached" : goal_in_words(shop, goal, bound),
                          list_of(jobs)});
  }
  return {"Goals", {std::move(table)}};
}

Section usage_section(const Review& review) {
  Section section{"Where the time goes"};
  if (review.ledger->makespan == 0) return section;
  section.blocks.emplace_back(machine_table(review));
  if (!review.tools.empty()) section.blocks.emplace_back(tool_table(review));
  std::string note = fmt::format(
      "Shares of the {} up to the end of the last job. Waiting is free time before a job, and idle "
      "is free time after the last.",
      length_in_words(review.ledger->shop, review.ledger->makespan));
  if (std::max(review.machines.size(), review.tools.size()) > most_usage_rows) {
    note +=
        fmt::format(" A table shows the {} most in demand; `eligo explain --format json` has all.",
                    most_usage_rows);
  }
  section.blocks.emplace_back(std::move(note));
  return section;
}

std::vector<Section> sections(const Explanation& explanation) {
  if (!explanation.advice) return {cause_section(explanation)};
  return {cause_section(explanation), changes_section(explanation), losses_section(explanation)};
}

std::vector<Section> sections(const Result& result, const Findings& findings, bool with_accounts) {
  std::vector<Section> all;
  if (findings.review && with_accounts) all.push_back(accounts_section(result, *findings.review));
  if (findings.plain) {
    std::ranges::move(sections(*findings.plain), std::back_inserter(all));
  } else {
    all.push_back(goals_section(result, *findings.review));
  }
  if (findings.trial) all.push_back(trial_section(result, *findings.trial));
  if (findings.review) all.push_back(usage_section(*findings.review));
  std::erase_if(all, [](const Section& section) { return section.blocks.empty(); });
  return all;
}

}  // namespace eligo::host
