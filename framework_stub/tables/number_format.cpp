#include "framework_stub/tables/number_format.hpp"

#include <cmath>

#include <fmt/core.h>

#include "framework_stub/values/clock_parser.hpp"
#include "framework_stub/values/duration.hpp"

namespace eligo::host {
namespace {

/// No plan has dates in the first years of the calendar: such a value is a length of time.
constexpr double first_date = 3660;
constexpr double last_date = 2'957'000;

std::int64_t day_of_1970(bool from_1904) { return from_1904 ? 24107 : serial_of_1970; }
bool is_number_mark(char c) { return c >= FormatSection::zero && c <= FormatSection::comma; }
bool is_whole(double value) { return value == std::floor(value) && std::abs(value) <= 1e18; }

std::string plain_digits(double value, std::size_t least_digits = 1, std::size_t decimals = 0) {
  if (is_whole(value))
    return fmt::format("{:0{}}", std::llround(value), std::max<std::size_t>(least_digits, 1));
  std::string text = fmt::format("{:.15g}", value);
  const std::size_t point = text.find('.');
  if (point == text.npos || text.find('e') != text.npos) return text;
  text.resize(std::max(text.size(), point + 1 + decimals), '0');
  return text.insert(0, std::max(least_digits, point) - point, '0');
}

/// For a layout such as 000-00, which takes its digits from the right.
std::string fill_layout(std::string_view layout, std::string digits) {
  std::string reversed;
  for (const char c : std::string(layout.rbegin(), layout.rend())) {
    if (!is_number_mark(c)) {
      reversed += c;
    } else if (!digits.empty()) {
      reversed += digits.back();
      digits.pop_back();
    } else if (c == FormatSection::zero) {
      reversed += '0';
    }
  }
  return digits.append(reversed.rbegin(), reversed.rend());
}

Cell show_number(const FormatSection& section, double value, std::string& text) {
  const std::string_view layout = section.layout;
  const std::size_t first = layout.find_first_of(FormatSection::number_marks);
  if (first == layout.npos && !is_one_of(trim(layout), {"", "-", "–"})) return {layout};
  if (section.has("%")) return {text = plain_digits(value), 0, CellKind::percent};
  if (first == layout.npos) return {text = plain_digits(value), 0, CellKind::number};

  const std::size_t end = layout.find_last_of(FormatSection::number_marks) + 1;
  const std::string_view prefix = layout.substr(0, first);
  std::string_view suffix = layout.substr(end);
  std::string core(layout.substr(first, end - first));
  // Each comma at the end divides by 1000, which a k or an M only makes up for.
  if (core.back() == FormatSection::comma && is_one_of(trim(suffix), {"k", "K", "M"})) {
    suffix = "";
  } else {
    for (; core.size() > 1 && core.back() == FormatSection::comma; core.pop_back()) value /= 1000;
  }
  std::erase(core, FormatSection::comma);
  if (core.starts_with(FormatSection::digit)) std::erase(core, ' ');  // # ##0
  if (section.has("?/") || section.has("#/") || section.has("e+") || section.has("e-"))
    core.clear();  // A fraction or an exponent.

  const std::size_t point = std::min(core.find(FormatSection::point), core.size());
  const auto zeros = [](std::string_view part) {
    return static_cast<std::size_t>(std::ranges::count(part, FormatSection::zero));
  };
  const bool split =
      !std::ranges::all_of(core, is_number_mark) && point == core.size() && is_whole(value);
  const double size = std::abs(value);
  text.assign(value < 0 ? "-" : "").append(prefix);
  text += split ? fill_layout(core, plain_digits(size))
                : plain_digits(size, zeros(core.substr(0, point)), zeros(core.substr(point)));
  text += suffix;

  const bool adds_digits =
      std::ranges::any_of(prefix, is_digit) || (!suffix.empty() && is_digit(suffix[0]));
  if (split || adds_digits) return {text};
  if (!trim(prefix).empty() || !trim(suffix).empty()) return {text, 0, CellKind::labelled};
  const bool truncated = section.letters == "0" && !is_whole(value) && size < 10;
  return {text, 0, truncated ? CellKind::truncated : CellKind::number};
}

/// Seconds are left out where the format does so and there are none, since 1:30 may be m:ss.
std::string show_length(const FormatSection& section, double days, int hour_digits) {
  const std::int64_t milliseconds = std::llround(days * 86'400'000);
  const std::int64_t seconds = milliseconds / 1000;
  std::string text = fmt::format("{:0{}}:{:02}", seconds / 3600, hour_digits, seconds / 60 % 60);
  const bool shown_so = section.layout.find(':') != std::string::npos && !section.has_any("sdy");
  if (!shown_so || milliseconds % 60'000 != 0) text += fmt::format(":{:02}", seconds % 60);
  return milliseconds % 1000 == 0 ? text : fmt::format("{}.{:03}", text, milliseconds % 1000);
}

/// A date alone may mean the end of its day, so a midnight that is shown is kept.
std::string show_date(const FormatSection& section, double days, bool from_1904) {
  const ClockTime time{std::llround(days * 86400) - day_of_1970(from_1904) * 86400};
  const std::string text = time.format_short();
  return time.seconds % 86400 == 0 && !section.has("h") ? text.substr(0, text.find(' ')) : text;
}

Cell show_time(const FormatSection& section, double days, bool from_1904, std::string& text) {
  const bool is_length = section.has("[") || (section.has("s") && !section.has_any("ydh"));
  const bool is_date = !section.has_any("hs[") && section.has_any("ym");
  if (std::abs(days) > last_date || (is_date && days >= 1 && days < first_date))
    return flawed(text = plain_digits(days), Flaw::not_a_date);
  if (days < -0.5 / 86'400'000)
    return flawed(text = "-" + show_length(section, -days, 1), Flaw::negative_time);
  if (!is_length && days >= first_date) return {text = show_date(section, days, from_1904)};
  const bool elapsed = is_length || days >= 1;
  text = show_length(section, days, elapsed ? 1 : 2);
  return {text, 0, elapsed ? CellKind::elapsed : CellKind::text};
}

}  // namespace

NumberFormat::NumberFormat(std::string_view code) : sections_(parse_format_code(code)) {
  const FormatSection& last = sections_.back();
  if (!last.has("@")) return;
  if (trim(last.layout).size() > 1 && !last.is_time()) text_layout_ = last.layout;
  if (sections_.size() > 1) sections_.pop_back();
}

/// Without conditions, the later sections only spell a sign or a zero in another way.
const FormatSection& NumberFormat::section_for(double value) const {
  if (std::ranges::all_of(sections_, &std::string::empty, &FormatSection::sign)) {
    const bool in_words = sections_.size() > 2 && sections_[0].letters.empty() &&
                          std::ranges::none_of(sections_[0].layout, is_number_mark);
    return sections_[in_words && value <= 0 ? (value < 0 ? 1 : 2) : 0];
  }
  const auto found = std::ranges::find_if(sections_, [&](auto& s) { return s.takes(value); });
  static const FormatSection general = parse_format_code("General").front();
  return found == sections_.end() ? general : *found;
}

Cell NumberFormat::show(double value, bool dates_from_1904, std::string& buffer) const {
  const FormatSection& section = section_for(value);
  return section.is_time() ? show_time(section, value, dates_from_1904, buffer)
                           : show_number(section, value, buffer);
}

Cell NumberFormat::show(std::string_view text, std::string& buffer) const {
  const std::size_t place = text_layout_.find(FormatSection::digit);
  if (place == std::string::npos || text.empty()) return {text};
  buffer = text_layout_;
  std::erase_if(buffer.replace(place, 1, text), is_number_mark);
  return {buffer};
}

std::optional<double> serial_of_iso_time(std::string_view text, bool dates_from_1904) {
  if (text.ends_with('Z')) text.remove_suffix(1);  // A spreadsheet has no zones.
  double days = 0;
  if (text.size() >= 10 && text[4] == '-') {
    const auto date = parse_clock_time(text.substr(0, 10), DateOrder::unknown);
    if (!date) return std::nullopt;
    days = static_cast<double>(date.value.seconds) / 86400 +
           static_cast<double>(day_of_1970(dates_from_1904));
    // Days count from 1899-12-31 until the 29th of February that spreadsheets believe 1900 had.
    if (!dates_from_1904 && days >= 1 && days < 61) --days;
    text.remove_prefix(10);
    if (text.empty()) return days;
  }
  take_prefix(text, "T");
  const double sign = take_prefix(text, "-P") ? -1 : 1;
  const auto time = parse_duration((sign < 0 ? "P" : "") + std::string(text),
                                   {.mark = DecimalMark::point}, TimeUnit::days);
  if (!time || text.find_first_of(":HMSD") == text.npos) return std::nullopt;
  return days + sign * time.value.length.value();
}

}  // namespace eligo::host
