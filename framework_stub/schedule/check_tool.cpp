// No more jobs hold a tool at once than it has copies.
#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/schedule/checker.hpp"

namespace eligo::host {

void Checker::check_tool(Rules::Index tool, std::vector<Stay>& stays) const {
  const std::int64_t count = shop_.rules.tool_counts[tool];
  std::ranges::stable_sort(stays, {}, &Stay::begin);
  std::multimap<PlanTime, const Stay*> holders;  // by their ends
  for (const Stay& stay : stays) {
    if (!is_after(stay.end, stay.begin)) continue;
    holders.erase(holders.begin(), holders.upper_bound(stay.begin + tolerance_));
    holders.emplace(stay.end, &stay);
    if (std::ssize(holders) <= count) continue;
    // Settled work is never at fault, so its beginning puts one of the jobs in the wrong.
    const Stay* culprit = stay.row != no_row ? &stay : nullptr;
    const Stay* rival = nullptr;
    for (const auto& [end, holder] : holders) {
      if (culprit == nullptr && holder->row != no_row) culprit = holder;
      if (rival == nullptr && holder != culprit) rival = holder;
      if (culprit != nullptr && rival != nullptr) break;
    }
    if (culprit == nullptr) continue;
    std::string fault =
        fmt::format("needs {} at {}, but there {} only {}", quote(shop_.tools[tool]),
                    moment(stay.begin), count == 1 ? "is" : "are", count);
    if (rival != nullptr) {
      fault += fmt::format(", and {} holds one until {}",
                           rival->row == no_row ? "settled work" : "job " + job_name(rival->job),
                           moment(rival->end));
    }
    report("tool", *culprit, fault);
  }
}

}  // namespace eligo::host
