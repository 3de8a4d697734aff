// A problem's blocks in the planner's words.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <eligo/solver.hpp>

#include "framework_stub/pipeline/instance.hpp"

namespace eligo::host {

struct RuleName {
  std::string_view block;
  std::string_view key;    ///< In the config or a table: "due".
  std::string_view words;  ///< In a sentence: "due dates".
};

/// The rules that can matter in this shop.
std::vector<RuleName> rules_in(const Instance& instance);

/// "setups or due dates". Empty if the solver understands every rule of the instance.
std::string rules_lacking(const SolverInfo& solver, const Instance& instance);

/// As far as its declaration tells.
bool can_take(const SolverInfo& solver, const Instance& instance);

/// "a, b or c"
std::string joined_with(const std::vector<std::string>& names, std::string_view conjunction);

}  // namespace eligo::host
