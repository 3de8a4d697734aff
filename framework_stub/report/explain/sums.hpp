// The sums behind each bound, written out so that a reader can check them by hand.
#pragma once

#include <span>
#include <string>

#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {

/// The cut's work by requirement, and the time before its machines are free.
ProseTable sum_table(const Workload& workload, const Cut& cut);

/// From that table's total to the bound.
std::string division(const Shop& shop, const Cut& cut, Ticks grain);

std::string long_job_sum(const Shop& shop, std::span<const LongJob> jobs);
std::string crowding_sum(const Workload& workload, const Crowding& crowding);

}  // namespace eligo::host
