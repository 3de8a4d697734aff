// Goals in the user's units.
#pragma once

#include <span>
#include <string>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/pipeline/verify.hpp"

namespace eligo::host {

/// A decimal, valid in JSON. It is exact if it ends within 18 places, and otherwise rounded to 9.
std::string goal_number(const Shop& shop, Goal goal, Wide value);

/// Likewise for a plan whose ends may lie between ticks.
std::string goal_number(const Shop& shop, Goal goal, const GoalValues& values);

/// The number with no more decimals than a reader wants, and with its unit if it has one.
std::string short_goal(std::string number);
std::string goal_with_unit(const Shop& shop, Goal goal, std::string number);

std::string goal_gap_text(Wide value, Wide lower_bound);

/// The member "goals".
void write_goals(JsonWriter& json, const Shop& shop, std::span<const GoalStanding> goals);

}  // namespace eligo::host
