// Judges plans for a TinyShop: a checker and a brute force, both over tick_rules.hpp.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <eligo/solution.hpp>

#include "plugin/sdk/conformance/tiny_shop.hpp"

namespace eligo::testing {

__extension__ using GoalValue = __int128;

/// In the order of the goals.
using GoalValues = std::vector<GoalValue>;

/// The first rule that the bookings break, or nothing. Each machine's are in order. A job without
/// a booking breaks none here.
std::string fault_in(const TinyShop& shop, std::span<const Booking> bookings);

/// Whether every job that is not optional has a booking.
bool is_complete(const TinyShop& shop, std::span<const Booking> bookings);

/// Of bookings without a fault.
GoalValues values_of(const TinyShop& shop, std::span<const Booking> bookings);

/// What Timetable::next should give after these bookings.
std::optional<Booking> earliest_booking(const TinyShop& shop, std::span<const Booking> bookings,
                                        Job job, Machine machine);

struct BestPlan {
  GoalValues values;
  std::vector<Booking> bookings;
};

enum class Starts { earliest, every };

/// The lexicographic optimum, unless there is no plan. It tries every choice of jobs to leave out,
/// every order and every machine. `Starts::every` is for about three jobs.
std::optional<BestPlan> best_plan(const TinyShop& shop, Starts starts = Starts::earliest);

/// The least value of goal number `earlier.size()` among the plans that are no worse than `earlier`
/// on each goal before it: the greatest true bound.
std::optional<GoalValue> least_value(const TinyShop& shop, const GoalValues& earlier);

/// The first thing that is untrue in a solver's result, or nothing: its bookings, its bounds and
/// its conflict. That it found no plan is not untrue. Without bookings, jobs run in their order.
std::string fault_in_result(const TinyShop& shop, const Solution& solution);

/// The same shop with the greatest unit at which no plan runs into max_ticks.
TinyShop at_largest_ticks(TinyShop shop);

}  // namespace eligo::testing
