#include "framework_stub/values/opening_hours.hpp"

#include <array>
#include <optional>
#include <string>

#include "framework_stub/base/text.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

constexpr std::array<std::string_view, 8> range_signs{"..", "…", "-",    "–",
                                                      "—",  "~", " to ", " bis "};
constexpr std::int64_t most_dates_in_range = 3660;

bool take_range_sign(std::string_view& text) {
  return std::ranges::any_of(range_signs, [&](std::string_view sign) {
    if (text.starts_with(' ') && text.substr(1).starts_with(sign)) text.remove_prefix(1);
    return take_prefix(text, sign);
  });
}

bool parts_list(char c) { return std::string_view(" ,;:.&+/").find(c) != std::string_view::npos; }

/// From 0 for Monday.
std::optional<std::int64_t> take_weekday(std::string_view& text) {
  constexpr std::array<std::array<std::string_view, 3>, 7> names{
      {{"mondays", "montag", "월요일"},
       {"tuesdays", "dienstag", "화요일"},
       {"wednesdays", "mittwoch", "수요일"},
       {"thursdays", "donnerstag", "목요일"},
       {"fridays", "freitag", "금요일"},
       {"saturdays", "samstag", "토요일"},
       {"sundays", "sonntag", "일요일"}}};
  text = trim(text);
  std::size_t length = 0;
  const auto ends_word = [](std::string_view rest) {
    return rest.empty() || parts_list(rest.front()) || take_range_sign(rest);
  };
  while (!ends_word(text.substr(length))) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  if (!text.starts_with("..")) take_prefix(text, ".");
  for (std::size_t day = 0; day < names.size() && word.size() >= 2; ++day) {
    if (std::ranges::any_of(names[day], [&](auto name) { return name.starts_with(word); }))
      return day;
  }
  return std::nullopt;
}

/// When each day begins.
struct DayList {
  Opening::Days written = Opening::Days::unnamed;
  std::vector<std::int64_t> midnights{};
};

std::optional<DayList> parse_weekdays(std::string_view text) {
  DayList days{text.empty() ? Opening::Days::unnamed : Opening::Days::weekdays};
  if (is_one_of(text, {"", "daily", "every day"})) text = "mon-sun";
  if (text == "weekdays") text = "mon-fri";
  if (is_one_of(text, {"weekend", "weekends"})) text = "sat-sun";
  while (!text.empty()) {
    const auto first = take_weekday(text);
    const auto last = take_range_sign(text) ? take_weekday(text) : first;
    if (!first || !last) return std::nullopt;
    for (std::int64_t later = 0; later <= (*last - *first + 7) % 7; ++later)
      days.midnights.push_back((*first + later) % 7 * seconds_in_day);
    take_while(text, parts_list);
    take_prefix(text, "and ");
  }
  return days;
}

Parsed<DayList> parse_days(std::string_view text, DateOrder order) {
  while (!text.empty() && parts_list(text.back())) text.remove_suffix(1);
  if (const auto weekdays = parse_weekdays(text)) return {*weekdays};
  for (std::size_t cut = std::min<std::size_t>(text.size(), 60); cut > 0; --cut) {
    std::string_view rest = text.substr(cut);
    if (cut < text.size() && !take_range_sign(rest)) continue;
    const std::string_view from = text.substr(0, cut);
    const std::string_view to = cut == text.size() ? from : rest;
    if (!is_date_alone(from) || !is_date_alone(to)) continue;
    const auto first = parse_clock_time(from, order);
    const auto last = parse_clock_time(to, order);
    if (!first || !last) return {.fault = first ? last.fault : first.fault};
    const std::int64_t more = (last.value.seconds - first.value.seconds) / seconds_in_day;
    if (more < 0 || more > most_dates_in_range) break;
    DayList dates{Opening::Days::dates};
    for (std::int64_t day = 0; day <= more; ++day)
      dates.midnights.push_back(first.value.seconds + day * seconds_in_day);
    return {dates};
  }
  return {.fault = Fault::malformed};
}

/// A time of day, and the words that lead up to it.
struct LedTime {
  std::string_view lead;
  std::int64_t second = 0;
};

/// A time has a colon, am or pm, which tells it from the numbers of a date.
std::optional<LedTime> take_led_time(std::string_view& text) {
  for (std::string_view rest = text; !rest.empty();) {
    take_while(rest, [](char c) { return !is_digit(c); });
    const char* const begin = rest.data();
    const std::string_view digits =
        take_while(rest, [](char c) { return is_digit(c) || c == ':'; });
    std::string_view after = trim(rest);
    if (std::ranges::any_of(std::array{"am", "pm", "a.m.", "p.m."},
                            [&](auto half) { return take_prefix(after, half); })) {
      rest = after;
    } else if (digits.find(':') == digits.npos || digits.ends_with(':')) {
      continue;
    }
    const auto time = parse_clock_time({begin, rest.data()}, DateOrder::unknown);
    if (!time || time.value.has_date) break;
    const LedTime found{{text.data(), begin}, time.value.seconds};
    text = rest;
    return found;
  }
  return std::nullopt;
}

/// From one day to another.
std::optional<Opening> long_span(const DayList& from, std::int64_t opens, const DayList& to,
                                 std::int64_t closes) {
  if (from.written != to.written || from.midnights.size() != 1 || to.midnights.size() != 1)
    return std::nullopt;
  Opening span{from.written, from.midnights[0] + opens, to.midnights[0] + closes};
  if (span.repeats() && span.end <= span.begin) span.end += seconds_in_week;
  return span.begin < span.end ? std::optional(span) : std::nullopt;
}

}  // namespace

Parsed<std::vector<Opening>> parse_opening_hours(std::string_view text, DateOrder order) {
  const std::string folded =
      is_one_of(fold(text), {"24/7", "24x7"}) ? "daily 00:00-24:00" : fold(text);
  std::vector<Opening> openings;
  Parsed<DayList> days;
  for (text = folded; openings.empty() || !text.empty();) {
    auto opens = take_led_time(text);
    const auto closes = take_led_time(text);
    if (!opens || !closes) return {.fault = Fault::malformed};
    std::string_view last_day = closes->lead;
    if (!take_range_sign(last_day)) return {.fault = Fault::malformed};
    take_while(opens->lead, parts_list);
    take_prefix(opens->lead, "and ");
    if (openings.empty() || !opens->lead.empty()) days = parse_days(opens->lead, order);
    if (!days) return {.fault = days.fault};
    if (!trim(last_day).empty()) {
      const auto to = parse_days(trim(last_day), order);
      const auto span = long_span(days.value, opens->second, to.value, closes->second);
      if (!span) return {.fault = to ? Fault::malformed : to.fault};
      openings.push_back(*span);
      continue;
    }
    const std::int64_t end =
        closes->second + (closes->second <= opens->second ? seconds_in_day : 0);
    for (const std::int64_t midnight : days.value.midnights)
      openings.push_back({days.value.written, midnight + opens->second, midnight + end});
  }
  return {openings};
}

}  // namespace eligo::host
