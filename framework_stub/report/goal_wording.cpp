#include "framework_stub/report/goal_wording.hpp"

#include <utility>

#include <fmt/format.h>

#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

/// How many of a goal's integers make one in the user's terms.
Wide goal_scale(const Shop& shop, Goal goal) {
  return Wide{is_timed(goal) ? shop.scale.ticks_per_unit : 1} *
         (is_weighted(goal) ? shop.weight_scale : 1);
}

std::string decimal_of(Wide value, Wide divisor) {
  if (value < 0) return "-" + decimal_of(-value, divisor);
  constexpr Ticks one = 1'000'000'000'000'000'000;
  constexpr Ticks ninth_decimal = 1'000'000'000;
  Wide decimals = 0;
  Wide rest = value % divisor;
  for (Ticks place = 1; place < one; place *= 10) {
    decimals = decimals * 10 + rest * 10 / divisor;
    rest = rest * 10 % divisor;
  }
  if (rest != 0) decimals = divide_rounding(decimals, ninth_decimal) * ninth_decimal;
  std::string text = fmt::format("{}.{:018}", value / divisor + decimals / one, decimals % one);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace

std::string goal_number(const Shop& shop, Goal goal, Wide value) {
  return decimal_of(value, goal_scale(shop, goal));
}

std::string goal_number(const Shop& shop, Goal goal, const GoalValues& values) {
  if (values.remainder_of(goal) == 0) return goal_number(shop, goal, values.of(goal));
  const PlanTime value = static_cast<PlanTime>(values.of(goal)) + values.remainder_of(goal);
  return fmt::format("{:.12g}", value / static_cast<PlanTime>(goal_scale(shop, goal)));
}

std::string short_goal(std::string number) {
  constexpr std::size_t most_decimals = 6;
  const std::size_t point = number.find('.');
  if (point == std::string::npos || number.size() - point - 1 <= most_decimals) return number;
  return fmt::format("{:.{}f}", std::stold(number), number.starts_with("0.") ? most_decimals : 3);
}

std::string goal_with_unit(const Shop& shop, Goal goal, std::string number) {
  if (!is_timed(goal)) return short_goal(std::move(number));
  std::string_view unit = unit_name(shop.scale.unit);
  if (number == "1") unit.remove_suffix(1);
  return fmt::format("{} {}", short_goal(std::move(number)), unit);
}

std::string goal_gap_text(Wide value, Wide lower_bound) {
  return gap_text(
      relative_gap(static_cast<long double>(value), static_cast<long double>(lower_bound)));
}

void write_goals(JsonWriter& json, const Shop& shop, std::span<const GoalStanding> goals) {
  json.key("goals").array([&] {
    for (const GoalStanding& one : goals) {
      json.object([&] {
        json.key("name").string(goal_name(one.goal));
        json.key("value").literal(goal_number(shop, one.goal, one.value));
        json.key("lower_bound").literal(goal_number(shop, one.goal, one.lower_bound));
      });
    }
  });
}

}  // namespace eligo::host
