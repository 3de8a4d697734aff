#pragma once

#include <span>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/search/meter.hpp"

namespace eligo::search::sequencing {

/// A job that should begin then.
struct Wish {
  Job job;
  Ticks begin;
};

/// How long a job occupies a machine that is set up for nothing.
Ticks usual_hold(const Model& model, Job job, Machine machine);

/// The same jobs on the same machines, in the order of their setups, each as early as the rules
/// allow. Those that they do not allow are left out.
std::vector<Booking> replay(const Model& model, std::vector<Booking> rough);

/// A plan that keeps every rule, and the wishes as far as a greedy choice of machines can. The
/// other jobs take the earliest gap that holds them, those with the fewest machines first.
std::vector<Booking> fill_gaps(const Model& model, std::span<const Wish> wishes, Meter& meter);

}  // namespace eligo::search::sequencing
