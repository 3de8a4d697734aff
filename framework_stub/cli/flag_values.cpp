#include "framework_stub/cli/flag_values.hpp"

#include <algorithm>
#include <optional>
#include <sstream>

#include <eligo/parameter.hpp>

#include "framework_stub/base/text.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/config/goal_names.hpp"

namespace eligo::host {

namespace {

template <class Value>
Value or_reject(const std::optional<Value>& value, const char* expected) {
  if (!value) throw BadFlagValue(expected);
  return *value;
}

template <class Value, class Parse>
void add_each(std::vector<Value>& values, const std::string& text, Parse parse) {
  std::istringstream names(parse_text(text));
  for (std::string item; std::getline(names, item, ',');) {
    const Value value = parse(std::string(trim(item)));
    if (std::ranges::count(values, value) == 0) values.push_back(value);
  }
}

}  // namespace

std::string parse_text(const std::string& text) {
  if (text.empty()) throw BadFlagValue("a name");
  return text;
}

double parse_time_limit_flag(const std::string& text) {
  return or_reject(parse_time_limit(text), "a number of seconds, zero or more");
}

std::uint32_t parse_threads_flag(const std::string& text) {
  return or_reject(parse_threads(text), "a whole number from 1");
}

std::uint64_t parse_seed_flag(const std::string& text) {
  return or_reject(eligo::detail::parse_number<std::uint64_t>(text), "a whole number from 0");
}

Format parse_format(const std::string& text) {
  if (text == "text") return Format::text;
  if (text == "json") return Format::json;
  if (text == "csv") return Format::csv;
  throw BadFlagValue("text, json or csv; --output FILE writes the other formats");
}

DecimalMark parse_decimal_mark_flag(const std::string& text) {
  return or_reject(parse_decimal_mark(text), "point or comma");
}

DateOrder parse_date_order_flag(const std::string& text) {
  return or_reject(parse_date_order(text), "dmy or mdy");
}

void add_solvers(std::vector<std::string>& solvers, const std::string& text) {
  add_each(solvers, text, parse_text);
}

void add_goals(std::vector<Goal>& goals, const std::string& text) {
  add_each(goals, text, [](const std::string& name) {
    return or_reject(parse_goal(name), ("one of " + list_of(goal_names)).c_str());
  });
}

void add_parameter(GivenParameters& parameters, const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) throw BadFlagValue("KEY=VALUE");
  parameters[text.substr(0, equals)] = {text.substr(equals + 1), {.file = "--param"}};
}

}  // namespace eligo::host
