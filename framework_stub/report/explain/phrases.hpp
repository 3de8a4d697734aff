// The small parts of sentences. All are safe to print.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "framework_stub/explain/diagnosis.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

/// "T1, T2 and T3", "T1 or T2", or "T1, T2, T3 and 9 others".
std::string machines_in_words(const Shop& shop, std::span<const MachineRow> rows,
                              std::string_view conjunction = "and", std::size_t most = 8);

std::string jobs_in_words(const Shop& shop, std::span<const Job> jobs, std::size_t most = 4);

inline std::string_view is_or_are(std::size_t count) { return count == 1 ? "is" : "are"; }

/// "5 h 20 min" in a shop that has a clock, and otherwise "320 minutes".
std::string length_in_words(const Shop& shop, Wide ticks);

inline std::string goal_in_words(const Shop& shop, Goal goal, Wide value) {
  return goal_with_unit(shop, goal, goal_number(shop, goal, value));
}

/// The number alone, marked if it is not proved optimal. unproved_note explains the mark.
std::string makespan_in_words(const TimeScale& scale, Span span);

inline constexpr std::string_view unproved_note = "* The best found, but not proved optimal.";

/// "Time ran out", and the like.
std::string_view why_stopped(StopReason reason);

}  // namespace eligo::host
