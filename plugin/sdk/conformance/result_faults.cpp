#include <algorithm>
#include <string>
#include <vector>

#include "plugin/sdk/conformance/referee.hpp"

namespace eligo::testing {

namespace {

std::string false_claim_of_conflict(TinyShop shop, const std::vector<Job>& conflict) {
  if (conflict.empty()) return {};
  std::vector<std::int64_t> optional(shop.core.job_count(), 1);
  for (const Job job : conflict) {
    if (job >= optional.size() || (!shop.rules.optional.empty() && shop.rules.optional[job] == 1)) {
      return "its conflict names job " + std::to_string(job) + ", which is optional or unknown";
    }
    optional[job] = 0;
  }
  shop.rules.optional = optional;
  shop.rules.goals = {Goal::moves};  // any plan will do
  shop.rules.earlier.clear();
  return best_plan(shop) ? "a plan places all the jobs of its conflict" : "";
}

std::string false_bound(const TinyShop& shop, const GoalValues& earlier, std::int64_t bound) {
  if (bound == 0) return {};
  const std::string claim = " is " + std::to_string(bound) + ", but ";
  if (bound < 0) return claim + "none is negative";
  const auto least = least_value(shop, earlier).value_or(bound);
  if (bound <= least) return {};
  return claim + "a plan reaches " + std::to_string(static_cast<std::int64_t>(least));
}

std::string false_bounds(TinyShop shop, const Solution& solution, const GoalValues& values) {
  GoalValues earlier;
  for (const std::int64_t bound : solution.goal_bounds) {
    if (const std::string fault = false_bound(shop, earlier, bound); !fault.empty()) {
      return "its bound on goal " + std::to_string(earlier.size()) + fault;
    }
    if (earlier.size() + 1 >= values.size()) break;
    earlier.push_back(values[earlier.size()]);
  }
  shop.rules.goals = {Goal::makespan};
  const std::string fault = false_bound(shop, {}, solution.lower_bound);
  return fault.empty() ? fault : "its bound on the makespan" + fault;
}

}  // namespace

std::string fault_in_result(const TinyShop& shop, const Solution& solution) {
  const Assignment& machine_of = solution.machine_of;
  if (machine_of.size() != shop.core.job_count()) return "it has the wrong number of jobs";
  std::vector<Booking> bookings = solution.bookings;
  for (Job job = 0; solution.bookings.empty() && job < machine_of.size(); ++job) {
    if (machine_of[job] == no_machine) continue;
    const auto booking = shop.core.eligible(job).contains(machine_of[job])
                             ? earliest_booking(shop, bookings, job, machine_of[job])
                             : std::nullopt;
    if (!booking) return "it gives no times, and job " + std::to_string(job) + " does not fit";
    bookings.push_back(*booking);
  }
  if (std::string fault = fault_in(shop, bookings); !fault.empty()) return fault;
  Assignment booked(machine_of.size(), no_machine);
  for (const Booking& booking : bookings) booked[booking.job] = booking.machine;
  if (booked != machine_of) return "its bookings and its machine_of disagree";
  if (std::string fault = false_claim_of_conflict(shop, solution.conflict); !fault.empty()) {
    return fault;
  }
  return false_bounds(shop, solution,
                      is_complete(shop, bookings) ? values_of(shop, bookings) : GoalValues{});
}

}  // namespace eligo::testing
