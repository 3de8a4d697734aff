// Puts each machine's jobs in the order of their priorities, as far as that costs no goal.
//
// A change of order is timed anew until the machine is back on its old times, with all other
// machines left as they are, and kept if every rule holds and no goal rises. It tries the whole
// machine, then each run of one family, then single jobs and runs within a window. The work is
// linear in the jobs, so on a large shop a change that costs nothing may be missed.
#pragma once

#include <span>
#include <vector>

#include <eligo/model.hpp>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// The bookings keep every rule, and each machine's are in order.
std::vector<Booking> order_by_priority(const Model& model, std::span<const Priority> priorities,
                                       std::span<const Booking> bookings);

}  // namespace eligo::host
