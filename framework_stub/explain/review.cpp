#include "framework_stub/explain/review.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace eligo::host {
namespace {

Wide share_in(Goal goal, const Ledger& ledger, Job job) {
  const Rulebook& rules = ledger.rules;
  GoalValues values;
  if (const Booking* const booking = ledger.booking_of[job]) {
    values.place(rules, job, booking->machine, rules.setup_in(*booking), booking->end, 0);
  } else {
    values.leave_out(rules, job);
  }
  return values.of(goal);
}

std::vector<JobShare> largest(std::vector<JobShare> shares, std::size_t most) {
  std::ranges::stable_sort(shares, std::greater(), &JobShare::amount);
  shares.resize(std::min(most, shares.size()));
  return shares;
}

/// Also counts the late ones and those left out.
std::vector<Job> worst_jobs(Review& found) {
  const Ledger& ledger = *found.ledger;
  std::vector<JobShare> late;
  std::vector<JobShare> left_out;
  for (Job job = 0; job < ledger.booking_of.size(); ++job) {
    const Wide weight = ledger.rules.weight(job);
    if (ledger.booking_of[job] == nullptr) {
      left_out.push_back({job, weight});
    } else if (const Ticks by = ledger.rules.late_by(*ledger.booking_of[job]); by > 0) {
      late.push_back({job, weight * by});
    }
  }
  found.late = late.size();
  found.left_out = left_out.size();
  std::vector<Job> worst;
  for (auto* const shares : {&left_out, &late}) {
    for (const JobShare& share : largest(std::move(*shares), 5)) worst.push_back(share.job);
  }
  for (const std::vector<JobShare>& shares : found.shares) {
    if (worst.empty() && !shares.empty()) worst.push_back(shares.front().job);
  }
  return worst;
}

Usage usage_of(std::span<const Lane> lanes, Ticks end) {
  Usage usage;
  for (const Lane& lane : lanes) {
    const Spent spent = lane.between(0, end);
    const Ticks idle = lane.between(lane.free_before(lane.bookings().size()), end).free;
    usage.running += spent.running;
    usage.setting_up += spent.setting_up;
    usage.closed += spent.away + spent.down + spent.closed;
    usage.waiting += spent.free - idle;
    usage.idle += idle;
  }
  return usage;
}

}  // namespace

std::span<const JobShare> main_shares(const Review& review, std::size_t goal) {
  const std::span shares(review.shares[goal]);
  return shares.first(std::min<std::size_t>(3, shares.size()));
}

Review review(const Result& result, std::span<const Job> asked) {
  Review found{std::make_shared<Ledger>(result), asked.size()};
  const Ledger& ledger = *found.ledger;
  for (const Goal goal : goals_of(ledger.shop)) {
    std::vector<JobShare> shares;
    for (Job job = 0; job < ledger.booking_of.size(); ++job) {
      if (const Wide amount = share_in(goal, ledger, job); amount > 0) {
        shares.push_back({job, amount});
      }
    }
    found.shares.push_back(largest(std::move(shares), 50));
  }

  const auto add_account = [&](Job job) {
    if (std::ranges::count(found.accounts, job, &Account::job) > 0) return;
    look_elsewhere(ledger, found.accounts.emplace_back(account_of(ledger, job)));
  };
  std::ranges::for_each(asked, add_account);
  std::ranges::for_each(worst_jobs(found), add_account);

  const Ticks end = result.standing.makespan;
  for (const Lane& lane : ledger.machines) found.machines.push_back(usage_of({&lane, 1}, end));
  const std::vector<Wide> waits = waits_for_tools(ledger);
  for (Tool tool = 0; tool < waits.size(); ++tool) {
    const std::vector<Lane>& copies = ledger.tools[tool].copies;
    if (!copies.empty()) found.tools.push_back({tool, usage_of(copies, end), waits[tool]});
  }
  std::ranges::stable_sort(found.tools, std::greater(), [](const ToolUsage& one) {
    return std::pair(one.waited_for, one.usage.running);
  });
  return found;
}

}  // namespace eligo::host
