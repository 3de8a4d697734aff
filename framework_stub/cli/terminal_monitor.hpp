#pragma once

#include "framework_stub/pipeline/solve.hpp"

namespace eligo::host {

/// Shows progress on a terminal, and lets Ctrl-C take the best so far. It refers to the instance.
Monitor terminal_monitor(const Instance& instance);

}  // namespace eligo::host
