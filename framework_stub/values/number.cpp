#include "framework_stub/values/number.hpp"

#include <cmath>

#include "framework_stub/base/text.hpp"

namespace eligo::host {
namespace {

constexpr Wide most_digits = power_of_ten(29);

void append_digits(Decimal& number, std::string_view digits, bool after_mark) {
  for (const char digit : digits) {
    if (number.digits < most_digits) {
      number.digits = number.digits * 10 + (digit - '0');
      number.exponent -= after_mark ? 1 : 0;
    } else {
      number.exponent += after_mark ? 0 : 1;
    }
  }
}

bool take_group_separator(std::string_view& text, char decimal_mark) {
  for (const auto* separator :
       {decimal_mark == '.' ? "," : ".", " ", "'", "’", "\u00A0", "\u2009", "\u202F"}) {
    if (take_prefix(text, separator)) return true;
  }
  return false;
}

/// True if negative.
bool take_sign(std::string_view& text) {
  if (take_prefix(text, "-") || take_prefix(text, "−")) return true;
  take_prefix(text, "+");
  return false;
}

std::optional<Decimal> parse_with_mark(std::string_view text, char mark) {
  Decimal number;
  const bool negative = take_sign(text);
  const std::string_view whole = take_while(text, is_digit);
  append_digits(number, whole, false);
  const bool may_group = !whole.empty() && whole.size() <= 3 && whole.front() != '0';
  bool grouped = false;
  while (may_group && take_group_separator(text, mark)) {
    const std::string_view group = take_while(text, is_digit);
    if (group.size() != 3) return std::nullopt;
    append_digits(number, group, false);
    grouped = true;
  }
  const std::string_view decimals = take_prefix(text, {&mark, 1}) ? take_while(text, is_digit) : "";
  if (whole.empty() && decimals.empty()) return std::nullopt;
  append_digits(number, decimals, true);
  if (!grouped && (take_prefix(text, "e") || take_prefix(text, "E"))) {
    const bool small = take_sign(text);
    const auto exponent = parse_plain<std::uint16_t>(take_while(text, is_digit));
    if (!exponent) return std::nullopt;
    number.exponent += small ? -*exponent : *exponent;
  }
  if (!text.empty()) return std::nullopt;
  if (number.digits == 0) return Decimal{};
  for (; number.digits % 10 == 0; number.digits /= 10) ++number.exponent;
  if (negative) number.digits = -number.digits;
  return number;
}

}  // namespace

double Decimal::to_double() const {
  const long double scale = std::pow(10.0L, std::abs(exponent));
  const auto mantissa = static_cast<long double>(digits);
  return static_cast<double>(exponent < 0 ? mantissa / scale : mantissa * scale);
}

Parsed<Decimal> parse_number(std::string_view text, DecimalMark mark) {
  const auto by_point = parse_with_mark(text, '.');
  if (by_point && mark == DecimalMark::point) return {*by_point};
  const auto by_comma = parse_with_mark(text, ',');
  if (by_comma && (mark == DecimalMark::comma || !by_point || by_point == by_comma)) {
    return {*by_comma};
  }
  if (!by_point) return {.fault = Fault::malformed};
  return {*by_point, by_comma ? Fault::ambiguous_mark : Fault::none};
}

DecimalMark evident_mark(std::string_view text) {
  const bool by_point = parse_with_mark(text, '.').has_value();
  const bool by_comma = parse_with_mark(text, ',').has_value();
  if (by_point == by_comma) return DecimalMark::unknown;
  return by_point ? DecimalMark::point : DecimalMark::comma;
}

}  // namespace eligo::host
