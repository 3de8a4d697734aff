#include "plugin/sdk/conformance/referee.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "plugin/sdk/conformance/tick_rules.hpp"

namespace eligo::testing {

namespace {

using TinyValues = std::array<std::int64_t, ELIGO_GOAL_MOVES + 1>;

Ticks unit_of(Goal goal, const TinyShop& shop) {
  const bool is_time = goal == Goal::makespan || goal == Goal::tardiness ||
                       goal == Goal::flow_time || goal == Goal::setup_time;
  return is_time ? shop.unit : 1;
}

GoalValues for_solvers(const TinyValues& values, const TinyShop& shop, const TickRules& rules) {
  GoalValues result;
  for (const Goal goal : rules.goals()) {
    result.push_back(GoalValue{values.at(result.size())} * unit_of(goal, shop));
  }
  return result;
}

std::vector<Booking> rescaled(std::span<const Booking> bookings, Ticks from, Ticks to) {
  std::vector<Booking> result(bookings.begin(), bookings.end());
  for (Booking& b : result) {
    for (Ticks* time : {&b.setup_start, &b.start, &b.end}) *time = *time / from * to;
  }
  return result;
}

TinyValues first_values(const TickRules& rules, std::int64_t left_out) {
  TinyValues values{};
  std::ranges::transform(rules.goals(), values.begin(),
                         [&](Goal goal) { return rules.at_first(goal, left_out); });
  return values;
}

TinyValues values_with(const TickRules& rules, TinyValues values, const TickRules::Slot& slot,
                       Ticks end) {
  std::ranges::transform(rules.goals(), values, values.begin(), [&](Goal goal, std::int64_t value) {
    return rules.with(goal, value, slot, end);
  });
  return values;
}

/// Goes through the plans in which setups begin in the order of placing, which every plan has. No
/// goal falls as a plan grows, so it turns back once `is_wanted` says no.
template <class Wanted, class Found>
class Enumeration {
 public:
  Enumeration(const Problem& core, const TickRules& rules, Starts starts, Wanted is_wanted,
              Found found)
      : core_(core), rules_(rules), starts_(starts), is_wanted_(is_wanted), found_(found) {}

  void run() {
    for (std::uint32_t jobs = 1U << core_.job_count(); jobs-- > 0;) {
      std::int64_t left_out = 0;
      bool allowed = true;
      for (Job job = 0; job < core_.job_count(); ++job) {
        if (has(jobs, job)) continue;
        left_out += rules_.weight(job);
        allowed = allowed && rules_.is_optional(job);
      }
      if (allowed) extend(jobs, 0, first_values(rules_, left_out));
    }
  }

 private:
  static bool has(std::uint32_t jobs, Job job) { return (jobs >> job & 1U) != 0; }

  void extend(std::uint32_t jobs, Ticks now, const TinyValues& values) {
    if (!is_wanted_(values)) return;
    if (jobs == 0) found_(values, plan_);
    for (Job job = 0; job < core_.job_count(); ++job) {
      if (has(jobs, job) && rules_.last_start(job) < now) return;
    }
    for (Job job = 0; job < core_.job_count(); ++job) {
      if (!has(jobs, job)) continue;
      for (const Machine machine : core_.eligible(job)) {
        const TickRules::Slot slot = rules_.slot(job, machine, plan_);
        for (Ticks from = 0; const auto booking = rules_.first_from(from, slot, plan_);) {
          if (booking->setup_start >= now) {
            plan_.push_back(*booking);
            extend(jobs & ~(1U << job), booking->setup_start,
                   values_with(rules_, values, slot, booking->end));
            plan_.pop_back();
          }
          if (starts_ == Starts::earliest) break;
          from = booking->start + 1;
        }
      }
    }
  }

  const Problem& core_;
  const TickRules& rules_;
  Starts starts_;
  Wanted is_wanted_;
  Found found_;
  std::vector<Booking> plan_;
};

const char* fault_of(const TinyShop& shop, const TickRules& rules, const Booking& booking,
                     std::span<const Booking> before) {
  const auto [job, machine, setup_start, start, end] = booking;
  if (job >= shop.core.job_count()) return "does not exist";
  if (std::ranges::count(before, job, &Booking::job) > 0) return "runs twice";
  if (!shop.core.eligible(job).contains(machine)) return "is on an ineligible machine";
  if (start < 0 || start > 1'000'000) return "starts far outside the shop's times";
  const TickRules::Slot slot = rules.slot(job, machine, before);
  const auto timed = rules.timed(slot, start);
  if (!timed) return "cannot start then, by its machine's calendar and its setup";
  if (timed->setup_start != setup_start) return "has a setup of the wrong length";
  if (timed->end != end) return "has a run of the wrong length";
  return rules.broken_rule(slot, booking, before);
}

}  // namespace

std::string fault_in(const TinyShop& shop, std::span<const Booking> bookings) {
  const TickRules rules(shop);
  const std::vector<Booking> plan = rescaled(bookings, shop.unit, 1);
  for (std::size_t i = 0; i < plan.size(); ++i) {
    const auto [job, machine, setup_start, start, end] = bookings[i];
    const bool on_grid = (setup_start % shop.unit | start % shop.unit | end % shop.unit) == 0;
    const char* const fault = on_grid ? fault_of(shop, rules, plan[i], std::span(plan).first(i))
                                      : "has a time that the shop's times do not add up to";
    if (fault == nullptr) continue;
    return "job " + std::to_string(job) + ", on machine " + std::to_string(machine) + " at " +
           std::to_string(setup_start) + ", " + std::to_string(start) + " and " +
           std::to_string(end) + ", " + fault;
  }
  return {};
}

bool is_complete(const TinyShop& shop, std::span<const Booking> bookings) {
  std::vector<std::int64_t> settled = shop.rules.optional;
  settled.resize(shop.core.job_count());
  for (const Booking& booking : bookings) settled.at(booking.job) = 1;
  return std::ranges::count(settled, 0) == 0;
}

GoalValues values_of(const TinyShop& shop, std::span<const Booking> bookings) {
  const TickRules rules(shop);
  const std::vector<Booking> plan = rescaled(bookings, shop.unit, 1);
  std::int64_t left_out = 0;
  for (Job job = 0; job < shop.core.job_count(); ++job) {
    if (std::ranges::count(plan, job, &Booking::job) == 0) left_out += rules.weight(job);
  }
  TinyValues values = first_values(rules, left_out);
  for (std::size_t i = 0; i < plan.size(); ++i) {
    const auto slot = rules.slot(plan[i].job, plan[i].machine, std::span(plan).first(i));
    values = values_with(rules, values, slot, plan[i].end);
  }
  return for_solvers(values, shop, rules);
}

std::optional<Booking> earliest_booking(const TinyShop& shop, std::span<const Booking> bookings,
                                        Job job, Machine machine) {
  const TickRules rules(shop);
  const std::vector<Booking> plan = rescaled(bookings, shop.unit, 1);
  const auto booking = rules.first_from(0, rules.slot(job, machine, plan), plan);
  if (!booking) return std::nullopt;
  return rescaled({&*booking, 1}, 1, shop.unit).front();
}

std::optional<BestPlan> best_plan(const TinyShop& shop, Starts starts) {
  const TickRules rules(shop);
  TinyValues least{never};
  std::optional<BestPlan> best;
  Enumeration(
      shop.core, rules, starts, [&](const TinyValues& values) { return values < least; },
      [&](const TinyValues& values, std::span<const Booking> plan) {
        least = values;
        best = {for_solvers(values, shop, rules), rescaled(plan, 1, shop.unit)};
      })
      .run();
  return best;
}

std::optional<GoalValue> least_value(const TinyShop& shop, const GoalValues& earlier) {
  const TickRules rules(shop);
  const std::size_t goal = earlier.size();
  TinyValues most{};
  most.fill(never);
  for (std::size_t i = 0; i < goal; ++i) {
    most.at(i) = static_cast<std::int64_t>(earlier[i] / unit_of(rules.goals()[i], shop));
  }
  std::optional<GoalValue> least;
  Enumeration(
      shop.core, rules, Starts::earliest,
      [&](const TinyValues& values) { return std::ranges::equal(values, most, std::less_equal()); },
      [&](const TinyValues& values, std::span<const Booking>) {
        most.at(goal) = values.at(goal) - 1;
        least = for_solvers(values, shop, rules).at(goal);
      })
      .run();
  return least;
}

TinyShop at_largest_ticks(TinyShop shop) {
  shop.unit = max_ticks / TickRules(shop).horizon();
  return shop;
}

}  // namespace eligo::testing
