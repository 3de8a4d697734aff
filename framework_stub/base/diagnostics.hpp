#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/location.hpp"

namespace eligo::host {

/// Passes warnings on at once, and collects errors so that the user sees them together.
class Diagnostics {
 public:
  using WarningSink = std::function<void(const std::string&)>;

  Diagnostics() = default;
  explicit Diagnostics(WarningSink sink) : sink_(std::move(sink)) {}

  void warn(const Location& where, std::string_view message);

  /// Throws BadInput once there are more errors than anyone would read.
  void error(const Location& where, std::string_view message);

  /// Throws BadInput with the errors so far, and this one after which reading cannot go on.
  [[noreturn]] void fail(const Location& where, std::string_view message);

  /// Throws BadInput if there are errors: one a line, each file's in the order of its lines.
  void throw_if_errors();

  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  [[nodiscard]] std::string take_errors();

  WarningSink sink_;
  std::vector<std::string> warnings_;
  std::vector<Located<std::string>> errors_;
};

}  // namespace eligo::host
