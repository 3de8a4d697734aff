// What follows from the work that queues for one resource. Each costs O(n log n) for its n jobs.
#pragma once

#include <span>
#include <vector>

#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

/// Required jobs that need more of it than there is between two dates, or at one moment.
std::vector<Job> overload(const Outlook& outlook, const Resource& resource);

/// No plan ends before the work that cannot begin before some time is done.
Ticks queue_end(const Outlook& outlook, const Resource& resource);

/// What waiting adds to the jobs' own least costs in `tardiness`, `flow_time`, `late_jobs` or
/// `unplaced`. At any time, the weight that is overdue is at least what a knapsack cannot hold.
Cost queue_cost(const Outlook& outlook, const Resource& resource, Goal goal);

/// What entering each family of the required jobs adds to their least setups on these machines.
Wide entry_setups(const Outlook& outlook, std::span<const Job> jobs,
                  std::span<const Machine> machines);

}  // namespace eligo::search::sequencing::proof
