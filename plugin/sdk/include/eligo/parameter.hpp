#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <eligo/abi.h>

namespace eligo {

namespace detail {

template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number value{};
  const char* const end = text.data() + text.size();
  const auto [rest, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || rest != end) return std::nullopt;
  return value;
}

inline std::string number_text(double value) {
  std::array<char, 400> text{};  // the longest double in fixed notation has 327 characters
  char* const end = std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed).ptr;
  return {text.data(), end};
}

}  // namespace detail

enum class ParameterType : std::uint32_t {
  integer = ELIGO_PARAMETER_INTEGER,
  real = ELIGO_PARAMETER_REAL,
  boolean = ELIGO_PARAMETER_BOOLEAN,
  choice = ELIGO_PARAMETER_CHOICE,
  text = ELIGO_PARAMETER_TEXT,
};

/// A setting that a solver declares. Validation, help and error messages all come from this.
struct Parameter {
  std::string name;
  ParameterType type = ParameterType::text;
  std::string default_value{};
  std::string help{};
  double minimum = 0;  ///< Of a number, inclusive.
  double maximum = 0;
  std::vector<std::string> choices{};

  [[nodiscard]] bool accepts(std::string_view value) const {
    const auto in_range = [this](auto number) {
      return number && minimum <= static_cast<double>(*number) &&
             static_cast<double>(*number) <= maximum;
    };
    switch (type) {
      case ParameterType::integer: return in_range(detail::parse_number<std::int64_t>(value));
      case ParameterType::real: return in_range(detail::parse_number<double>(value));
      case ParameterType::boolean: return value == "true" || value == "false";
      case ParameterType::choice:
        return std::find(choices.begin(), choices.end(), value) != choices.end();
      case ParameterType::text: break;
    }
    return true;
  }

  /// The accepted values in words, such as "a whole number from 0 to 1000".
  [[nodiscard]] std::string accepted_values() const {
    const std::string range = detail::number_text(minimum) + " to " + detail::number_text(maximum);
    switch (type) {
      case ParameterType::integer: return "a whole number from " + range;
      case ParameterType::real: return "a number from " + range;
      case ParameterType::boolean: return "true or false";
      case ParameterType::choice: {
        std::string list;
        for (const std::string& choice : choices) list += (list.empty() ? "" : " or ") + choice;
        return list;
      }
      case ParameterType::text: break;
    }
    return "any text";
  }
};

}  // namespace eligo
