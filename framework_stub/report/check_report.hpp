#pragma once

#include "framework_stub/formats/report.hpp"
#include "framework_stub/pipeline/instance.hpp"

namespace eligo::host {

/// What `eligo check` publishes: the consecutive order, or an obstruction, which this finds.
Report check_report(const Instance& instance);

}  // namespace eligo::host
