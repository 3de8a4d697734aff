#include "framework_stub/cli/program.hpp"

#include <cstdio>
#include <new>
#include <sstream>
#include <string>

#include <malloc.h>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/signal_ownership.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/cli/arguments.hpp"

namespace eligo::host {

namespace {

/// Each line is a message of its own, unless it is indented.
void tell_user(const std::string& label, const std::string& message) {
  std::istringstream lines(message);
  for (std::string line; std::getline(lines, line);) {
    const std::string shown = (line.starts_with(' ') ? "" : label) + printable(line) + "\n";
    std::fputs(shown.c_str(), stderr);
  }
}

/// Each stage frees arrays of the size that the next one asks for. Handing them back to the system
/// in between costs a third of a large run's page faults.
void reuse_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
#endif
}

}  // namespace

ExitCode run_program(int argc, const char* const* argv) {
  owns_signals = true;
  reuse_freed_memory();
  try {
    const Arguments arguments = parse_arguments(argc, argv);
    Diagnostics diagnostics([](const std::string& message) { tell_user("warning: ", message); });
    return arguments.command(arguments, diagnostics);
  } catch (const Error& error) {
    tell_user("error: ", error.what());
    return error.code();
  } catch (const std::bad_alloc&) {
    std::fputs("error: the input needs more memory than this process may use\n", stderr);
  } catch (const std::exception& error) {
    tell_user("error: ", error.what());
  }
  return ExitCode::bad_input;
}

}  // namespace eligo::host
