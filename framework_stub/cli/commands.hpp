#pragma once

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/errors.hpp"
#include "framework_stub/cli/arguments.hpp"

namespace eligo::host {

/// Publishes its result, or throws Error.
using Command = ExitCode(const Arguments& arguments, Diagnostics& diagnostics);

Command init_command;
Command run_command;
Command check_command;
Command verify_command;
Command compare_command;
Command explain_command;
Command solvers_command;

}  // namespace eligo::host
