#include "framework_stub/values/duration.hpp"

#include <cmath>
#include <numeric>
#include <string>

#include "framework_stub/base/text.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {
namespace {

/// Adds up the parts of a duration. Up to 9 decimals of any unit are whole nanoseconds.
class DurationParser {
 public:
  explicit DurationParser(const DurationStyle& style) : style_(style) {}

  Parsed<Duration> parse(std::string_view text, TimeUnit unit) {
    const std::string folded = fold(text);
    if (parse_number(folded, DecimalMark::point)) {
      add(folded, style_.plain_unit, style_.mark);
    } else {
      std::string_view rest = folded;
      const bool negative = take_prefix(rest, "-");
      take_prefix(rest, "p") ? add_iso(rest) : add_parts(rest);
      if (negative) refuse(Fault::negative);
    }
    if (fault_ != Fault::none) return {.fault = fault_};
    const auto length = nanoseconds_in(unit, nanoseconds_);
    return {{length.value, rounded_}, length.fault};
  }

 private:
  static bool in_number(char c) { return is_digit(c) || c == '.' || c == ',' || c == '\''; }

  void refuse(Fault fault) {
    if (fault_ == Fault::none) fault_ = fault;
  }

  /// Units must come largest first, which also keeps the sum from overflowing.
  void add(std::string_view text, TimeUnit unit, DecimalMark mark) {
    if (last_unit_ && unit >= *last_unit_) return refuse(Fault::malformed);
    last_unit_ = unit;
    const auto number = parse_number(text, mark);
    if (!number) return refuse(number.fault);
    const auto [digits, exponent] = number.value;
    if (digits < 0) return refuse(Fault::negative);
    if (exponent > 23 || (exponent > -15 && digits > power_of_ten(23 - exponent))) {
      return refuse(Fault::too_large);
    }
    nanoseconds_ += exponent >= -9 ? digits * power_of_ten(exponent + 9) * seconds_in(unit)
                                   : without_noise(number.value, unit);
  }

  Wide without_noise(const Decimal& number, TimeUnit unit) {
    const double units = number.to_double();
    const double seconds = units * static_cast<double>(seconds_in(unit));
    if (seconds < 1e9 && std::abs(seconds - std::round(seconds)) < 1e-5) {
      rounded_ |= std::abs(seconds - std::round(seconds)) > 1e-6;
      return Wide{std::llround(seconds)} * nanoseconds_per_second;
    }
    const Wide millionths =
        divide_rounding(number.digits, power_of_ten(std::min(-number.exponent - 6, 37)));
    rounded_ |= std::abs(static_cast<double>(millionths) / 1e6 - units) > 1e-9;
    return millionths * 1000 * seconds_in(unit);
  }

  /// 1:30, 1:30:00 or 1:30:00.5
  void add_with_colons(std::string_view text) {
    const auto colons = std::ranges::count(text, ':');
    if (colons > 2) return refuse(Fault::malformed);
    TimeUnit unit = colons == 1 && style_.minutes_and_seconds ? TimeUnit::minutes : TimeUnit::hours;
    add(take_while(text, is_digit), unit, DecimalMark::point);
    while (take_prefix(text, ":")) {
      unit = unit == TimeUnit::hours ? TimeUnit::minutes : TimeUnit::seconds;
      const std::string_view part = take_while(text, in_number);
      std::string_view decimals = part;
      const std::string_view whole = take_while(decimals, is_digit);
      if (whole.size() != 2 || whole >= "60" || (!decimals.empty() && unit != TimeUnit::seconds)) {
        return refuse(Fault::malformed);
      }
      add(part, unit, decimals.starts_with(',') ? DecimalMark::comma : DecimalMark::point);
    }
    if (!text.empty() && parse_time_unit(text) != TimeUnit::hours) refuse(Fault::malformed);
  }

  /// 90 min, 1h 30m, 1h30, or 1 day, 2:30:00
  void add_parts(std::string_view text) {
    do {
      const std::string_view from_here = text;
      const auto number = trim(take_while(text, [](char c) { return in_number(c) || c == ' '; }));
      if (text.starts_with(':')) return add_with_colons(from_here);
      const auto word =
          take_while(text, [](char c) { return !is_digit(c) && c != ' ' && c != ','; });
      const bool bare_minutes = word.empty() && last_unit_ == TimeUnit::hours && number.size() == 2;
      const auto unit = bare_minutes ? TimeUnit::minutes : parse_time_unit(word);
      if (!unit) return refuse(Fault::malformed);
      add(number, *unit, style_.mark);
      take_while(text, [](char c) { return c == ' ' || c == ','; });
      take_prefix(text, "and ");
    } while (!text.empty() && fault_ == Fault::none);
  }

  /// ISO 8601 after its P. Months and years have no fixed length, and are refused.
  void add_iso(std::string_view text) {
    bool in_time = false;
    do {
      in_time = in_time || take_prefix(text, "t");
      const std::string_view number = take_while(text, in_number);
      const auto unit = parse_time_unit(text.substr(0, 1));
      if (!unit || in_time == (unit == TimeUnit::days)) return refuse(Fault::malformed);
      text.remove_prefix(1);
      add(number, *unit, number.find(',') == number.npos ? DecimalMark::point : DecimalMark::comma);
    } while (!text.empty() && fault_ == Fault::none);
  }

  DurationStyle style_;
  Wide nanoseconds_ = 0;
  std::optional<TimeUnit> last_unit_;
  bool rounded_ = false;
  Fault fault_ = Fault::none;
};

}  // namespace

Parsed<Duration> parse_duration(std::string_view text, const DurationStyle& style, TimeUnit unit) {
  if (style.plain_unit == unit) {  // Whole numbers are most of any large file.
    const auto whole = parse_plain<Ticks>(text);
    if (whole && *whole >= 0 && *whole <= max_ticks) return {{{*whole, 1}}};
  }
  return DurationParser(style).parse(text, unit);
}

Parsed<Fraction> nanoseconds_in(TimeUnit unit, Wide nanoseconds) {
  const std::int64_t per_unit = seconds_in(unit) * nanoseconds_per_second;
  const std::int64_t common = std::gcd(static_cast<std::int64_t>(nanoseconds % per_unit), per_unit);
  const Wide numerator = nanoseconds / common;
  if (numerator > max_ticks || numerator < -max_ticks) return {.fault = Fault::too_large};
  return {{static_cast<std::int64_t>(numerator), per_unit / common}};
}

}  // namespace eligo::host
