#include "framework_stub/values/time_scale.hpp"

#include <charconv>

#include "framework_stub/base/text.hpp"
#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

std::string_view unit_name(TimeUnit unit) {
  switch (unit) {
    case TimeUnit::seconds: return "seconds";
    case TimeUnit::minutes: return "minutes";
    case TimeUnit::hours: return "hours";
    default: return "days";
  }
}

std::optional<TimeUnit> parse_time_unit(std::string_view word) {
  std::string name = fold(word);
  if (name.ends_with('.')) name.pop_back();
  if (is_one_of(name, {"s", "sec", "secs", "second", "seconds", "sek", "sekunden", "초", "秒"})) {
    return TimeUnit::seconds;
  }
  if (is_one_of(name, {"m", "min", "mins", "minute", "minutes", "minuten", "minutos", "분", "分",
                       "分钟"})) {
    return TimeUnit::minutes;
  }
  if (is_one_of(name, {"h", "hr", "hrs", "hour", "hours", "std", "stunden", "heures", "horas",
                       "시간", "時間", "小时"})) {
    return TimeUnit::hours;
  }
  if (is_one_of(name, {"d", "day", "days", "tage", "일"})) return TimeUnit::days;
  return std::nullopt;
}

std::string_view TimeScale::format(Ticks ticks, TimeBuffer& buffer) const {
  char* out = buffer.data();
  char* const end = out + buffer.size();
  if (ticks_per_unit == 1) return {out, std::to_chars(out, end, ticks).ptr};
  if (ticks < 0) *out++ = '-';
  const Ticks size = ticks < 0 ? -ticks : ticks;
  Ticks whole = size / ticks_per_unit;
  const Wide rest = size % ticks_per_unit;

  // The decimals, as a count of 10^-18.
  constexpr Ticks one = 1'000'000'000'000'000'000;
  constexpr Ticks ninth_decimal = 1'000'000'000;
  auto decimals = static_cast<Ticks>(rest * one / ticks_per_unit);
  if (Wide{decimals} * ticks_per_unit != rest * one) {
    decimals = (decimals + ninth_decimal / 2) / ninth_decimal * ninth_decimal;
    whole += decimals / one;
    decimals %= one;
  }
  out = std::to_chars(out, end, whole).ptr;
  if (decimals == 0) return {buffer.data(), out};
  char* const point = out;
  out = std::to_chars(point, end, one + decimals).ptr;  // The leading 1 keeps the zeros after it.
  *point = '.';
  while (out[-1] == '0') --out;
  return {buffer.data(), out};
}

std::string TimeScale::format(Ticks ticks) const {
  TimeBuffer buffer;
  return std::string(format(ticks, buffer));
}

}  // namespace eligo::host
