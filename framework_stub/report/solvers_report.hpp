#pragma once

#include <deque>

#include "framework_stub/formats/report.hpp"
#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

/// What `eligo solvers` publishes.
Report solvers_report(const std::deque<LoadedSolver>& solvers);

}  // namespace eligo::host
