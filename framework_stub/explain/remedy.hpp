// What a planner could do for a shop with rules.
#pragma once

#include <variant>
#include <vector>

#include "framework_stub/explain/change.hpp"
#include "framework_stub/explain/review.hpp"

namespace eligo::host {

struct AnotherCopy {
  Tool tool = 0;
};

/// A calendar is open in these spans too.
struct ExtraHours {
  Rules::Index calendar = 0;
  bool is_overtime = false;  ///< So long after each closing. Otherwise it is one more shift.
  Ticks length = 0;
  std::vector<Ticks> begins{};
};

/// A Change is to one machine here.
using Remedy = std::variant<AnotherCopy, ExtraHours, Change>;

/// An added machine comes last. It has the other's times, setups and calendar, but not its
/// downtime, and is set up for nothing. Every plan of the shop is a plan of the changed one.
Shop with_remedy(Shop shop, const Remedy& remedy);

/// Those that bear on the jobs which add most to the goals. The kinds take turns, and within each
/// the most promising comes first.
std::vector<Remedy> suggest_remedies(const Review& review);

}  // namespace eligo::host
