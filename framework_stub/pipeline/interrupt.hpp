#pragma once

namespace eligo::host {

/// From now on, the first Ctrl-C only sets interrupted(), and a second one ends the program.
void catch_interrupt();

bool interrupted();

}  // namespace eligo::host
