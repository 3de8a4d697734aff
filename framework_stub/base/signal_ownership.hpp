#pragma once

#include <atomic>

namespace eligo::host {

/// Set by the command line alone. Inside another program, such as Python, eligo installs no handler
/// of signals or of exit.
inline std::atomic<bool> owns_signals = false;

}  // namespace eligo::host
