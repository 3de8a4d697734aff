#include "framework_stub/cli/flag_values.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <sstream>

#include <eligo/parameter.hpp>

#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace {

template <class Value>
Value or_reject(const std::optional<Value>& value, const char* expected) {
  if (!value) throw BadFlagValue(expected);
  return *value;
}

template <class Number>
Number number_from(const std::string& text, Number least, Number most, const char* expected) {
  const Number number = or_reject(eligo::detail::parse_number<Number>(text), expected);
  if (least <= number && number <= most) return number;
  throw BadFlagValue(expected);
}

}  // namespace

std::string parse_text(const std::string& text) {
  if (text.empty()) throw BadFlagValue("a name");
  return text;
}

double parse_time_limit_flag(const std::string& text) {
  return number_from(text, 0.0, std::numeric_limits<double>::max(),
                     "a number of seconds, zero or more");
}

std::uint32_t parse_threads_flag(const std::string& text) {
  return number_from<std::uint32_t>(text, 1, 1024, "a whole number from 1 to 1024");
}

std::uint64_t parse_seed_flag(const std::string& text) {
  return number_from<std::uint64_t>(text, 0, UINT64_MAX, "a whole number from 0 to 2^64 - 1");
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
  std::istringstream names(parse_text(text));
  for (std::string item; std::getline(names, item, ',');) {
    const std::string name = parse_text(std::string(trim(item)));
    if (std::ranges::count(solvers, name) == 0) solvers.push_back(name);
  }
}

void add_parameter(GivenParameters& parameters, const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) throw BadFlagValue("KEY=VALUE");
  parameters[text.substr(0, equals)] = {text.substr(equals + 1), {.file = "--param"}};
}

}  // namespace eligo::host
