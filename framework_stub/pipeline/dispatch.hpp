// From a solver's answer to a timed schedule.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "framework_stub/pipeline/solve.hpp"

namespace eligo::host {

/// What messages call a problem's jobs and machines.
struct Names {
  std::function<std::string(Job)> job = [](Job number) { return std::to_string(number); };
  std::function<std::string(Machine)> machine = job;
};

/// They refer to the instance.
Names names_in(const Instance& instance);

/// Throws a PluginError unless each job has an eligible machine. Under rules it may have none.
void require_eligible(const Problem& problem, const Answer& answer, const Names& names = {});

/// The answer's bookings, in the problem's numbers. Where it has none, each machine runs its jobs
/// as early as it can: by their dates, then by priority, then as in the job table. Throws NoPlan,
/// or a PluginError if the answer is malformed. Its times are yet to be checked.
std::vector<Booking> dispatch(const Instance& instance, Answer& answer);

/// In the shop's numbers, and with the jobs that a replan has settled.
Schedule schedule_of(const Instance& instance, std::vector<Booking> bookings);

/// Of each of the problem's jobs. Empty if the shop has none.
std::vector<Priority> priorities_of(const Instance& instance);

}  // namespace eligo::host
