#include "framework_stub/values/arithmetic.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <eligo/problem.hpp>

namespace eligo::host {

std::optional<Fraction> ratio(Wide numerator, Wide denominator) {
  if (denominator > 1) {
    Wide common = denominator;
    for (Wide rest = numerator < 0 ? -numerator : numerator; rest != 0;) {
      common = std::exchange(rest, common % rest);
    }
    numerator /= common;
    denominator /= common;
  }
  if (std::max({numerator, -numerator, denominator}) > max_ticks) return std::nullopt;
  return Fraction{static_cast<std::int64_t>(numerator), static_cast<std::int64_t>(denominator)};
}

std::optional<Fraction> sum(Fraction a, Fraction b) {
  return ratio(Wide{a.numerator} * b.denominator + Wide{b.numerator} * a.denominator,
               Wide{a.denominator} * b.denominator);
}

std::optional<Fraction> product(Fraction a, Fraction b) {
  return ratio(Wide{a.numerator} * b.numerator, Wide{a.denominator} * b.denominator);
}

std::optional<std::int64_t> common_denominator(std::int64_t a, std::int64_t b) {
  const Wide multiple = Wide{a / std::gcd(a, b)} * b;
  return multiple > max_ticks ? std::nullopt : std::optional(static_cast<std::int64_t>(multiple));
}

std::optional<Fraction> to_fraction(const Decimal& number) {
  const auto [digits, exponent] = number;
  if (exponent < -9) {
    return ratio(divide_rounding(digits, power_of_ten(std::min(-exponent - 6, 37))), 1'000'000);
  }
  if (exponent < 0) return ratio(digits, power_of_ten(-exponent));
  if (exponent > 18 || digits > max_ticks) return std::nullopt;
  return ratio(digits * power_of_ten(exponent), 1);
}

}  // namespace eligo::host
