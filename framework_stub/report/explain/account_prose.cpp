// What a job waited for, in the planner's words.
#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "framework_stub/report/shortfalls.hpp"

namespace eligo::host {
namespace {

std::string machine_in_words(const Shop& shop, MachineRow row) {
  return machines_in_words(shop, {&row, 1});
}

std::string elsewhere_in_words(const Shop& shop, const Elsewhere& elsewhere) {
  if (elsewhere.machines == 0) return "No other machine can take it.";
  const std::string freest = machine_in_words(shop, elsewhere.freest);
  if (elsewhere.machines == 1) {
    return fmt::format(
        "Its other machine, {}, is {} meanwhile.", freest,
        elsewhere.free == 0 ? "never free" : "free for " + length_in_words(shop, elsewhere.free));
  }
  if (elsewhere.free == 0) {
    return fmt::format("None of its {} other machines is free meanwhile.", elsewhere.machines);
  }
  return fmt::format("Of its {} other machines, {} is free longest meanwhile: {} in all.",
                     elsewhere.machines, freest, length_in_words(shop, elsewhere.free));
}

/// Why a machine that was free may have been of no use.
std::string taken_tool_in_words(const Shop& shop, const Elsewhere& elsewhere) {
  if (elsewhere.free == 0 || elsewhere.tool_taken == 0) return {};
  return fmt::format(" But {} is taken for {} of the wait.",
                     shorten(shop.tools[elsewhere.tool], 60),
                     length_in_words(shop, elsewhere.tool_taken));
}

std::string part_with_jobs(const Shop& shop, const Account& account, const Part& part,
                           std::size_t most) {
  const std::vector<Job> jobs = jobs_in(account, part);
  return part_in_words(shop, account, part) +
         (jobs.empty() ? "" : " " + jobs_in_words(shop, jobs, most));
}

std::string alone_in_words(const Ledger& ledger, const Booking& alone) {
  return fmt::format("Even in an empty shop it would be {} late, on {}.",
                     length_in_words(ledger.shop, ledger.rules.late_by(alone)),
                     machine_in_words(ledger.shop, alone.machine));
}

ProseTable parts_table(const Shop& shop, const Account& account) {
  ProseTable table{{{"Time", true}, {"Spent on"}}};
  for (const Part& part : account.parts) {
    table.rows.push_back(
        {length_in_words(shop, part.length), part_with_jobs(shop, account, part, 4)});
  }
  table.rows.push_back({length_in_words(shop, account.booking->end),
                        account.placed ? "in all, from the start of the plan to its end"
                                       : "in all, from the start of the plan"});
  return table;
}

}  // namespace

std::string_view reason_name(Reason reason) {
  constexpr std::array names{"release",      "fixed_start", "now",      "unavailable", "other_jobs",
                             "other_setups", "closed",      "downtime", "tool",        "short_gaps",
                             "idle",         "setup",       "run",      "pause"};
  static_assert(names.size() == 1 + static_cast<std::size_t>(Reason::pause));
  return names[static_cast<std::size_t>(reason)];
}

std::string part_in_words(const Shop& shop, const Account& account, const Part& part) {
  const std::string machine = machine_in_words(shop, account.booking->machine);
  switch (part.reason) {
    case Reason::release: return "waiting for its release";
    case Reason::fixed_start: return "waiting for its fixed start";
    case Reason::now: return "gone by before this replan";
    case Reason::unavailable: return machine + " is not available";
    case Reason::other_jobs: return machine + " runs";
    case Reason::other_setups: return machine + " is set up for other jobs";
    case Reason::closed: return machine + " is closed";
    case Reason::downtime: return machine + " is down";
    case Reason::tool: return "waiting for " + shorten(shop.tools[part.tool], 60) + ", held by";
    case Reason::short_gaps: return machine + " is free, but in gaps too short for it";
    case Reason::idle: return machine + " is idle";
    case Reason::setup: return "its own setup";
    case Reason::run: return "its own run";
    default: return "paused while " + machine + " is closed";
  }
}

std::string outcome_in_words(const Result& result, const Ledger& ledger, const Account& account) {
  const Shop& shop = ledger.shop;
  const std::string job = jobs_in_words(shop, {&account.job, 1});
  if (!account.placed) {
    std::string text =
        fmt::format("{} is left out: {}.", job, unplaced_reason(result, ledger.rules, account.job));
    if (!account.booking) return text;
    return fmt::format("{} Up to {}, the most room for it is on {}.", text,
                       moment_text(shop, account.booking->end),
                       machine_in_words(shop, account.booking->machine));
  }
  const Booking& booking = *account.booking;
  std::string text = fmt::format("{} ends at {} on {}", job, moment_text(shop, booking.end),
                                 machine_in_words(shop, booking.machine));
  const Ticks due = ledger.rules.due(account.job);
  if (due == never) return text + ".";
  const Ticks late_by = ledger.rules.late_by(booking);
  return fmt::format("{}, {}: it is due at {}.", text,
                     late_by == 0 ? "on time" : length_in_words(shop, late_by) + " late",
                     moment_text(shop, due));
}

std::string main_cause_in_words(const Ledger& ledger, Job job) {
  const Account account = account_of(ledger, job);
  const Ticks alone = account.alone ? ledger.rules.late_by(*account.alone) : 0;
  if (alone >= ledger.rules.late_by(*account.booking) - alone) {
    return length_in_words(ledger.shop, alone) + " late even in an empty shop";
  }
  const auto weight = [](const Part& part) {
    using enum Reason;
    constexpr std::array of_others{other_jobs, other_setups, tool, short_gaps, idle, downtime};
    return std::pair(std::ranges::count(of_others, part.reason), part.length);
  };
  const auto part = std::ranges::max_element(account.parts, {}, weight);
  if (part == account.parts.end()) return {};
  return length_in_words(ledger.shop, part->length) + ": " +
         part_with_jobs(ledger.shop, account, *part, 3);
}

Section accounts_section(const Result& result, const Review& review) {
  const Ledger& ledger = *review.ledger;
  Section section{"What the jobs wait for"};
  for (const Account& account : review.accounts) {
    std::string text = outcome_in_words(result, ledger, account);
    if (account.alone) text += " " + alone_in_words(ledger, *account.alone);
    if (account.elsewhere) {
      text += " " + elsewhere_in_words(ledger.shop, *account.elsewhere) +
              taken_tool_in_words(ledger.shop, *account.elsewhere);
    }
    section.blocks.emplace_back(std::move(text));
    if (!account.parts.empty()) section.blocks.emplace_back(parts_table(ledger.shop, account));
  }
  return section;
}

}  // namespace eligo::host
