#pragma once

#include <vector>

#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

/// A job that fits nowhere, or jobs that overload a resource. Empty if there are none.
std::vector<Job> quick_conflict(const Outlook& outlook, const std::vector<Resource>& resources);

/// What the jobs cost on their own, and what queues that share no job add to that.
Cost quick_bound(const Outlook& outlook, const std::vector<Resource>& resources, Goal goal);

}  // namespace eligo::search::sequencing::proof
