// Exact arithmetic on fractions. A result is nothing if either of its terms is past max_ticks.
#pragma once

#include <optional>

#include "framework_stub/values/fraction.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

/// In lowest terms. The denominator is positive.
std::optional<Fraction> ratio(Wide numerator, Wide denominator);

std::optional<Fraction> sum(Fraction a, Fraction b);
std::optional<Fraction> product(Fraction a, Fraction b);

/// The least common multiple.
std::optional<std::int64_t> common_denominator(std::int64_t a, std::int64_t b);

inline bool operator<(Fraction a, Fraction b) {
  return Wide{a.numerator} * b.denominator < Wide{b.numerator} * a.denominator;
}

/// Of a number of zero or more. As with durations, up to 9 decimals are exact, and a longer number
/// has come out of binary arithmetic and is rounded to 6.
std::optional<Fraction> to_fraction(const Decimal& number);

}  // namespace eligo::host
