// eligo-conformance: holds every solver of a plugin to the contract.
#include <csignal>
#include <cstdio>
#include <exception>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

#include <unistd.h>

#include <eligo/host.hpp>

#include "plugin/sdk/conformance/check.hpp"
#include "plugin/sdk/conformance/loading.hpp"

namespace eligo::testing {

namespace {

constexpr std::string_view usage = R"(usage: eligo-conformance LIBRARY...

Checks every solver in each plugin library against eligo's contract.
Exits with 0 if all conform, 1 if one does not, and 4 if a library cannot be loaded.
)";

/// Diverts standard output to a temporary file while it lives.
class Eavesdropper {
 public:
  Eavesdropper() {
    require(file_ != nullptr, "no temporary file can be made");
    std::fflush(stdout);
    dup2(fileno(file_), STDOUT_FILENO);
  }
  Eavesdropper(const Eavesdropper&) = delete;
  Eavesdropper& operator=(const Eavesdropper&) = delete;
  ~Eavesdropper() {
    std::fflush(stdout);
    dup2(original_, STDOUT_FILENO);
    close(original_);
    std::fclose(file_);
  }

  [[nodiscard]] bool heard_anything() const {
    std::fflush(stdout);
    return lseek(fileno(file_), 0, SEEK_END) > 0;
  }

 private:
  int original_ = dup(STDOUT_FILENO);
  std::FILE* file_ = std::tmpfile();
};

// More than a check takes if the solver uses up the time limit of every call.
constexpr unsigned seconds_for_a_check = 150;

[[noreturn]] void give_up(int /*signal*/) {
  constexpr std::string_view verdict = "FAILED\n    it runs on, far past its time limit\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, verdict.data(), verdict.size());
  _exit(1);
}

bool passes(const Subject& subject, const Check& check) {
  // The promise comes first, so that it is the last thing shown if the solver crashes or hangs.
  std::cout << "  " << check.promise << ": " << std::flush;
  std::signal(SIGALRM, give_up);
  alarm(seconds_for_a_check);
  try {
    const Eavesdropper output;
    check.run(subject);
    require(!output.heard_anything(), "it writes to standard output, which is the host's");
  } catch (const std::exception& error) {
    std::cout << "FAILED\n";
    std::string fault = error.what();
    for (auto at = fault.find('\n'); at != std::string::npos; at = fault.find('\n', at + 1)) {
      fault.insert(at + 1, "    ");
    }
    std::cout << "    " << fault << '\n';
    return false;
  }
  std::cout << "ok\n";
  return true;
}

/// Returns the number of checks that failed.
int check_library(const std::string& library) {
  const eligo_entry_function entry = load_entry(library);
  const auto solvers = import_solvers(entry);
  if (solvers.empty()) throw PluginFailure("it has no solvers");
  int failures = 0;
  for (std::size_t i = 0; i < solvers.size(); ++i) {
    const Subject subject{*solvers[i], *entry(ELIGO_ABI_VERSION)->solvers[i]};
    std::cout << subject.solver.info().name << '\n';
    for (const auto& group : {schedule_checks(), protocol_checks(), block_checks(subject.solver)}) {
      for (const Check& check : group) failures += passes(subject, check) ? 0 : 1;
    }
  }
  return failures;
}

int check_libraries(const std::vector<std::string>& libraries) {
  int failures = 0;
  for (const std::string& library : libraries) {
    try {
      failures += check_library(library);
    } catch (const std::exception& error) {
      std::cerr << "eligo-conformance: cannot use " << library << ": " << error.what() << '\n';
      return 4;
    }
  }
  std::cout << (failures == 0 ? "All checks passed" : "Checks failed: " + std::to_string(failures))
            << '\n';
  return failures == 0 ? 0 : 1;
}

}  // namespace

}  // namespace eligo::testing

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.empty() || arguments[0].starts_with('-')) {
    const bool asked = !arguments.empty() && (arguments[0] == "--help" || arguments[0] == "-h");
    (asked ? std::cout : std::cerr) << eligo::testing::usage;
    return asked ? 0 : 2;
  }
  return eligo::testing::check_libraries(arguments);
}
