#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include <eligo/rules.hpp>

namespace eligo::host {

/// In the order of Goal.
inline constexpr std::array<std::string_view, 8> goal_names{"unplaced",   "makespan",  "tardiness",
                                                            "late_jobs",  "flow_time", "setup_time",
                                                            "preference", "moves"};

inline std::string_view goal_name(Goal goal) { return goal_names[static_cast<std::size_t>(goal)]; }

inline std::optional<Goal> parse_goal(std::string_view name) {
  const auto* const found = std::ranges::find(goal_names, name);
  if (found == goal_names.end()) return std::nullopt;
  return static_cast<Goal>(found - goal_names.begin());
}

inline std::optional<Breaks> parse_breaks(std::string_view word) {
  if (word == "avoid") return Breaks::avoid;
  if (word == "pause") return Breaks::pause;
  if (word == "unattended") return Breaks::unattended;
  return std::nullopt;
}

}  // namespace eligo::host
