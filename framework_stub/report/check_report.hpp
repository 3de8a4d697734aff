#pragma once

#include <string>
#include <vector>

#include "framework_stub/formats/report.hpp"
#include "framework_stub/pipeline/instance.hpp"

namespace eligo::host {

/// What `eligo check` publishes: the consecutive order, or an obstruction, which this finds. For
/// version 2, also the rules in use and the `solvers` that can take them.
Report check_report(const Instance& instance, const std::vector<std::string>& solvers);

}  // namespace eligo::host
