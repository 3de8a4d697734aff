#include "framework_stub/pipeline/rule_names.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace {

constexpr RuleName horizon_rule{ELIGO_BLOCK_AVAILABLE_UNTIL, "horizon", "a horizon"};

constexpr auto rule_names = std::to_array<RuleName>({
    {ELIGO_BLOCK_SETUPS, "setups", "setups"},
    {ELIGO_BLOCK_CALENDARS, "calendars", "closed hours"},
    {ELIGO_BLOCK_BREAKS, "breaks", "jobs that cannot pause"},
    {ELIGO_BLOCK_TOOLS, "tools", "tools"},
    {ELIGO_BLOCK_SPEEDS, "speed", "speeds"},
    {ELIGO_BLOCK_TIMES, "times", "times by machine"},
    {ELIGO_BLOCK_RELEASES, "release", "release dates"},
    {ELIGO_BLOCK_DUES, "due", "due dates"},
    {ELIGO_BLOCK_DEADLINES, "deadline", "deadlines"},
    {ELIGO_BLOCK_FIXED_STARTS, "fixed_start", "fixed starts"},
    {ELIGO_BLOCK_AVAILABLE_UNTIL, "available_until", "machines that stop for good"},
    {ELIGO_BLOCK_OPTIONAL_JOBS, "unplaced", "leaving jobs out"},
    {ELIGO_BLOCK_WEIGHTS, "weight", "weights"},
    {ELIGO_BLOCK_PREFERENCES, "prefers", "preferred machines"},
    {ELIGO_BLOCK_EARLIER, "moves", "moves from an earlier plan"},
    {ELIGO_BLOCK_GOALS, "goals", "goals other than the makespan"},
});

}  // namespace

std::vector<RuleName> rules_in(const Instance& instance) {
  std::vector<RuleName> used;
  for (const RuleName& rule : rule_names) {
    const auto is_rule = [&](const Block& block) { return block.kind.name == rule.block; };
    if (std::ranges::none_of(instance.problem().blocks(), is_rule)) continue;
    if (rule.block == horizon_rule.block) {
      if (instance.shop.horizon) used.push_back(horizon_rule);
      if (instance.shop.rules.available_until.empty()) continue;
    }
    used.push_back(rule);
  }
  return used;
}

std::string rules_lacking(const SolverInfo& solver, const Instance& instance) {
  std::vector<std::string> lacking;
  bool implies_goal = false;
  for (const RuleName& rule : rules_in(instance)) {
    if (std::ranges::count(solver.blocks, BlockKind{std::string(rule.block)}) > 0) continue;
    if (rule.key != "goals" || !implies_goal) lacking.emplace_back(rule.words);
    implies_goal = implies_goal || is_one_of(rule.key, {"due", "unplaced", "prefers", "moves"});
  }
  return joined_with(lacking, "or");
}

bool can_take(const SolverInfo& solver, const Instance& instance) {
  return (instance.consecutive() || !solver.needs_consecutive) &&
         rules_lacking(solver, instance).empty();
}

std::string joined_with(const std::vector<std::string>& names, std::string_view conjunction) {
  if (names.size() < 2) return list_of(names);
  return fmt::format("{} {} {}", list_of(std::span(names).first(names.size() - 1), names.size()),
                     conjunction, names.back());
}

}  // namespace eligo::host
