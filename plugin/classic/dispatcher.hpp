// One run of the rule: a clock moves from event to event, and each machine that comes free takes
// the job with the greatest index.
//
// A job whose tool is in use leaves the queues and waits at that tool, so machines see only work
// that can begin. A machine with nothing to do sleeps until a job wakes it.
#pragma once

#include <functional>

#include "plugin/classic/reservations.hpp"
#include "plugin/classic/shop_floor.hpp"
#include "plugin/classic/urgency.hpp"

namespace eligo {

/// Keeps every reservation, and leaves out the jobs that it finds no place for. `should_stop` is
/// asked now and then; after a yes, only the reservations are added. The result is of their model.
ShopFloor dispatch_by_index(const Urgency& urgency, Reservations& reservations,
                            const std::function<bool()>& should_stop);

}  // namespace eligo
