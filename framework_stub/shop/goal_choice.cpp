#include "framework_stub/shop/goal_choice.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/config/goal_names.hpp"

namespace eligo::host {
namespace {

/// Why the goal is 0 in every plan, or nothing.
std::string_view why_idle(Goal goal, const Config& config, const Rules& rules) {
  switch (goal) {
    case Goal::tardiness:
    case Goal::late_jobs: return rules.dues.empty() ? "no job has a `due`" : "";
    case Goal::preference: return rules.preferences.empty() ? "no job has `prefers`" : "";
    case Goal::unplaced: return rules.optional.empty() ? "the config has no `unplaced: allow`" : "";
    case Goal::moves: return config.plan.given() ? "" : "no plan is named with --from";
    default: return "";
  }
}

}  // namespace

std::vector<Goal> choose_goals(const Config& config, const Shop& shop, Diagnostics& diagnostics) {
  std::vector<Goal> goals = config.goals;
  if (goals.empty()) {
    if (!shop.rules.dues.empty()) goals.push_back(Goal::tardiness);
    goals.push_back(Goal::makespan);
    if (!shop.rules.preferences.empty()) goals.push_back(Goal::preference);
  }
  if (config.may_leave_out && std::ranges::count(goals, Goal::unplaced) == 0)
    goals.insert(goals.begin(), Goal::unplaced);
  for (const Goal goal : goals) {
    const std::string_view reason = why_idle(goal, config, shop.rules);
    if (reason.empty() || shop.jobs.size() == 0) continue;
    diagnostics.warn({config.file},
                     fmt::format("the goal {} is always 0, since {}", goal_name(goal), reason));
  }
  return goals;
}

}  // namespace eligo::host
