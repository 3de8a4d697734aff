#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "framework_stub/base/text.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {

enum class MachineStatus { up, down };

/// Takes the words that exports have for a machine that can work, and for one that cannot. Yes and
/// no count under a header such as "Active".
inline std::optional<MachineStatus> parse_machine_status(std::string_view word,
                                                         std::string_view header) {
  const std::string key = header_key(word);
  if (is_one_of(header_key(header), {"active", "enabled", "available", "inservice"})) {
    if (is_one_of(key, {"y", "yes", "true"})) return MachineStatus::up;
    if (is_one_of(key, {"n", "no", "false"})) return MachineStatus::down;
  }
  if (is_one_of(key, {"up",      "running",    "run",        "idle",      "busy",        "setup",
                      "standby", "productive", "production", "working",   "operational", "inuse",
                      "aktiv",   "läuft",      "frei",       "available", "active",      "online",
                      "open",    "ready",      "ok",         "inservice"}))
    return MachineStatus::up;
  if (is_one_of(key, {"down", "maintenance", "pm", "repair", "broken", "breakdown", "unavailable",
                      "inactive", "offline", "closed", "outofservice", "scheduleddown",
                      "unscheduleddown", "defekt", "störung", "wartung"}))
    return MachineStatus::down;
  return std::nullopt;
}

}  // namespace eligo::host
