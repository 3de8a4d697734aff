// Apparent tardiness cost with setups, for the whole model: a plan at once, with no guarantee.
//
// Jobs with a fixed start are booked first, and the rule (dispatcher.hpp) fits the others around
// them. If a job that is not optional finds no place, it is booked first too in another pass.
//
// Cost: O(jobs log jobs) a pass, times the logarithm of the machines and the runs of a job's set.
#pragma once

#include <eligo/model.hpp>
#include <eligo/options.hpp>
#include <eligo/solution.hpp>

namespace eligo {

/// The bookings keep every rule, and placing them in their order on a Timetable gives them again,
/// but for a job that could have slipped into an old gap of a tool that hundreds of jobs use.
/// If a job that is not optional has none, the rule found no plan. It claims no bound. Once the
/// watch says stop, the remaining jobs are placed in a quicker and cruder way.
Solution dispatch_atc(const Model& model, const StopWatch& watch);

}  // namespace eligo
