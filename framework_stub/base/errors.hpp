#pragma once

#include <stdexcept>
#include <string>

namespace eligo::host {

enum class ExitCode { done = 0, violations = 1, bad_input = 2, cannot_schedule = 3, plugin = 4 };

/// A failure to show to the user as it is. The message may have several lines.
class Error : public std::runtime_error {
 public:
  Error(ExitCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

  [[nodiscard]] ExitCode code() const { return code_; }

 private:
  ExitCode code_;
};

/// Bad usage, config or table, input past a limit, or an output that cannot be written.
struct BadInput : Error {
  explicit BadInput(const std::string& message) : Error(ExitCode::bad_input, message) {}
};

/// Valid input that cannot be scheduled as asked.
struct CannotSchedule : Error {
  explicit CannotSchedule(const std::string& message) : Error(ExitCode::cannot_schedule, message) {}
};

/// A plugin is missing, incompatible, failed, or returned a wrong schedule.
struct PluginError : Error {
  explicit PluginError(const std::string& message) : Error(ExitCode::plugin, message) {}
};

}  // namespace eligo::host
