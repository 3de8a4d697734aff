#pragma once

#include <string>

namespace eligo::host {

/// While one lives, a plugin that crashes or calls exit ends the program with `message` on standard
/// error and the exit code of a failed plugin, so that the user learns whose fault it was. Guards
/// may nest and live in several threads; the first one's message stands until the last one ends.
/// A guard does nothing unless eligo owns_signals.
class CrashGuard {
 public:
  explicit CrashGuard(const std::string& message);
  CrashGuard(const CrashGuard&) = delete;
  CrashGuard& operator=(const CrashGuard&) = delete;
  ~CrashGuard();
};

}  // namespace eligo::host
