#pragma once

#include "framework_stub/base/errors.hpp"

namespace eligo::host {

/// The eligo command. Every failure ends as a message on standard error and an exit code.
ExitCode run_program(int argc, const char* const* argv);

}  // namespace eligo::host
