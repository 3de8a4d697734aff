#pragma once

namespace eligo::host {

/// From now on, the first Ctrl-C only sets interrupted(), and a second one ends the program.
/// Does nothing unless eligo owns_signals.
void catch_interrupt();

bool interrupted();

}  // namespace eligo::host
