#include "framework_stub/values/clock_time.hpp"

#include <algorithm>
#include <charconv>
#include <chrono>

#include "framework_stub/values/fraction.hpp"

namespace eligo::host {
namespace {

constexpr std::int64_t first_second_of_1000 = -30'610'224'000;
constexpr std::int64_t last_second_of_9999 = 253'402'300'799;

char* write_two_digits(char* out, std::int64_t number, std::string_view after = {}) {
  *out++ = static_cast<char>('0' + number / 10);
  *out++ = static_cast<char>('0' + number % 10);
  return std::ranges::copy(after, out).out;
}

}  // namespace

ClockTime ClockTime::after(Ticks ticks, const TimeScale& scale) const {
  const Wide length =
      divide_rounding(Wide{std::abs(ticks)} * seconds_in(scale.unit), scale.ticks_per_unit);
  const Wide later = ticks < 0 ? seconds - length : seconds + length;
  return {
      static_cast<std::int64_t>(std::clamp<Wide>(later, first_second_of_1000, last_second_of_9999)),
      has_date, utc_offset};
}

std::string_view ClockTime::format(TimeBuffer& buffer) const {
  using std::chrono::days;
  const std::chrono::seconds time(seconds);
  const days day = std::chrono::floor<days>(time);
  char* out = buffer.data();
  if (has_date) {
    const std::chrono::year_month_day date{std::chrono::sys_days(day)};
    out = write_two_digits(out, static_cast<int>(date.year()) / 100);
    out = write_two_digits(out, static_cast<int>(date.year()) % 100, "-");
    out = write_two_digits(out, static_cast<unsigned>(date.month()), "-");
    out = write_two_digits(out, static_cast<unsigned>(date.day()), " ");
  }
  const std::int64_t second = (time - day).count();
  out = write_two_digits(out, second / 3600, ":");
  out = write_two_digits(out, second / 60 % 60, ":");
  out = write_two_digits(out, second % 60);
  if (!has_date && day.count() > 0) {
    out = std::copy_n(" +", 2, out);
    out = std::to_chars(out, &buffer.back(), day.count()).ptr;
    *out++ = 'd';
  }
  return {buffer.data(), out};
}

std::string ClockTime::format_short() const {
  TimeBuffer buffer;
  std::string text(format(buffer));
  if (seconds % 60 == 0) text.erase(text.rfind(':'), 3);
  return text;
}

}  // namespace eligo::host
