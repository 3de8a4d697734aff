#pragma once

#include <charconv>
#include <optional>
#include <string_view>

#include "framework_stub/values/fraction.hpp"
#include "framework_stub/values/notation.hpp"
#include "framework_stub/values/parsed.hpp"

namespace eligo::host {

/// digits × 10^exponent, without zeros at the end of the digits. Holds 30 digits.
struct Decimal {
  Wide digits = 0;
  int exponent = 0;

  /// Equal decimals give equal doubles.
  [[nodiscard]] double to_double() const;

  friend bool operator==(const Decimal&, const Decimal&) = default;
};

/// Takes 90, -1.5, 1,5, 1e3, 1,250.5, 1.250,5, 1 250 and 1'250. `mark` only decides what can be
/// read in two ways.
Parsed<Decimal> parse_number(std::string_view text, DecimalMark mark);

/// The decimal mark that this text shows, if it is a number that can be read in only one way.
DecimalMark evident_mark(std::string_view text);

/// Only the machine's own notation, and all of the text.
template <class Number>
std::optional<Number> parse_plain(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// For an exponent from 0 to 38.
constexpr Wide power_of_ten(int exponent) {
  Wide power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

}  // namespace eligo::host
