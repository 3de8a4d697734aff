#include "framework_stub/tables/number_format.hpp"

#include <cmath>

#include <fmt/core.h>

#include "framework_stub/values/clock_time.hpp"

namespace eligo::host {
namespace {

/// The code without its quoted text, escaped letters, colours and locale. [h] becomes "[".
std::string format_letters(std::string_view code) {
  std::string letters;
  while (!code.empty() && code.front() != ';') {
    const char c = code.front();
    code.remove_prefix(1);
    if (c == '"' || c == '[') {
      const auto inside = take_while(code, [&](char next) { return next != (c == '[' ? ']' : c); });
      if (c == '[' && is_one_of(inside, {"h", "hh", "m", "mm", "s", "ss"})) letters += '[';
    } else if (c != '\\' && c != '_' && c != '*') {
      letters += c;
      continue;
    }
    if (!code.empty()) code.remove_prefix(1);
  }
  return letters;
}

std::string show_time(double days, int hour_digits) {
  const std::int64_t milliseconds = std::llround(days * 86'400'000);
  const std::int64_t seconds = milliseconds / 1000;
  std::string text = fmt::format("{:0{}}:{:02}:{:02}", seconds / 3600, hour_digits,
                                 seconds / 60 % 60, seconds % 60);
  return milliseconds % 1000 == 0 ? text : fmt::format("{}.{:03}", text, milliseconds % 1000);
}

std::string show_date(double days, bool from_1904) {
  const std::int64_t day_of_1970 = from_1904 ? 24107 : serial_of_1970;
  const ClockTime time{std::llround(days * 86400) - day_of_1970 * 86400};
  const std::string text = time.format_short();
  return time.seconds % 86400 == 0 ? text.substr(0, text.find(' ')) : text;
}

}  // namespace

NumberFormat NumberFormat::built_in(std::uint32_t id) {
  const auto in = [id](std::uint32_t first, std::uint32_t last) {
    return id >= first && id <= last;
  };
  if (in(45, 47)) return {Kind::elapsed};
  if (in(18, 21) || in(32, 33)) return {Kind::time_of_day};
  return {in(14, 22) || in(27, 36) || in(50, 58) ? Kind::date : Kind::number};
}

NumberFormat NumberFormat::from_code(std::string_view code) {
  const std::string letters = format_letters(fold(code));
  const auto has = [&](const char* any) { return letters.find_first_of(any) != letters.npos; };
  if (letters.find("general") != letters.npos) return {};
  if (has("[")) return {Kind::elapsed};
  if (has("yd")) return {Kind::date};
  if (has("h")) return {Kind::time_of_day};
  if (has("s")) return {Kind::elapsed};
  return {Kind::number, letters.find_first_not_of('0') == letters.npos ? letters.size() : 0};
}

CellKind NumberFormat::show(double value, bool dates_from_1904, std::string& text) const {
  constexpr double last_date = 2'957'000;
  // No plan has dates in the first years of the calendar: such a value is a length of time.
  constexpr double first_date = 3660;
  if (kind == Kind::number || value < 0 || value > last_date) {
    const bool whole = value == std::floor(value) && std::abs(value) <= 1e18;
    text = whole ? fmt::format("{:0{}}", std::llround(value),
                               std::clamp<std::size_t>(least_digits, 1, 30))
                 : fmt::format("{:.15g}", value);
    // A negative time is counted in days, so it must not pass for a number.
    return kind == Kind::number ? CellKind::number : CellKind::unusable;
  }
  if (kind != Kind::elapsed && value >= first_date) {
    text = show_date(value, dates_from_1904);
    return CellKind::text;
  }
  const bool elapsed = kind == Kind::elapsed || value >= 1;
  text = show_time(value, elapsed ? 1 : 2);
  return elapsed ? CellKind::elapsed : CellKind::text;
}

}  // namespace eligo::host
