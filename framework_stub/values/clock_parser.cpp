#include "framework_stub/values/clock_parser.hpp"

#include <array>
#include <chrono>
#include <span>
#include <utility>
#include <vector>

#include "framework_stub/base/text.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {
namespace {

constexpr std::array<std::string_view, 12> month_names{
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr std::array<std::string_view, 7> weekday_names{
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

/// From 1; 0 if the word begins none of the names.
int place_among(std::span<const std::string_view> names, std::string_view word) {
  const auto name = std::ranges::find_if(names, [&](auto full) { return full.starts_with(word); });
  return word.size() < 3 || name == names.end() ? 0 : static_cast<int>(name - names.begin()) + 1;
}

bool is_punctuation(char c) {
  return std::string_view(" ,./-()").find(c) != std::string_view::npos;
}
bool in_word(char c) { return !is_digit(c) && !is_punctuation(c); }

/// Larger than any part of a date or time if there are too many digits, or none.
int small_number(std::string_view digits) {
  return parse_plain<std::int16_t>(digits).value_or(32767);
}

/// What a text says, before it is known to be a real date and time.
struct ClockWords {
  std::vector<std::string_view> date_numbers;
  int named_month = 0;
  bool has_time = false;
  bool time_follows = false;  ///< After the T of ISO 8601.
  int hour = 0;
  int minute = 0;
  int second = 0;
  bool round_up = false;
  std::optional<bool> afternoon;
  std::optional<std::int32_t> utc_offset;
  int later_days = 0;

  bool read(std::string_view text) {
    while (!text.empty() && date_numbers.size() <= 3) {
      if (has_time && begins_offset(text)) {
        if (!take_offset(text)) return false;
      } else if (is_punctuation(text.front())) {
        text.remove_prefix(1);
      } else if (!(is_digit(text.front()) ? take_number(text) : take_word(text))) {
        return false;
      }
    }
    return text.empty();
  }

  [[nodiscard]] bool date_complete() const { return date_numbers.size() == (named_month ? 2 : 3); }

  /// A hyphen may also join a time to the date after it.
  [[nodiscard]] bool begins_offset(std::string_view text) const {
    if (text.starts_with('+') || text.starts_with("−")) return true;
    if (!take_prefix(text, "-")) return false;
    return date_complete() ||
           (date_numbers.empty() && text.find_first_not_of("0123456789:") == text.npos);
  }

  bool take_number(std::string_view& text) {
    std::string_view digits = take_while(text, is_digit);
    if (digits.size() >= 8 && date_numbers.empty()) {  // 20260302, perhaps with 0600 after it
      date_numbers = {digits.substr(0, 4), digits.substr(4, 2), digits.substr(6, 2)};
      digits.remove_prefix(8);
      if (digits.empty()) return true;
    }
    if ((date_complete() || time_follows) && !has_time &&
        (digits.size() == 4 || digits.size() == 6)) {
      hour = small_number(digits.substr(0, 2));
      minute = small_number(digits.substr(2, 2));
      if (digits.size() == 6) {
        second = small_number(digits.substr(4));
        take_decimals(text);
      }
      return has_time = true;
    }
    const auto follows = [&](std::string_view word) { return trim(text).starts_with(word); };
    if ((time_follows && !has_time && digits.size() == 2 && date_complete()) ||
        std::ranges::any_of(std::array{":", "am", "pm", "a.m", "p.m", "시", "uhr"}, follows)) {
      return take_time(digits, text);
    }
    date_numbers.push_back(digits);
    return true;
  }

  bool take_time(std::string_view hours, std::string_view& text) {
    if (std::exchange(has_time, true)) return false;
    hour = small_number(hours);
    if (take_prefix(text, "시")) {
      text = trim(text);
      if (text.ends_with("분")) minute = small_number(take_while(text, is_digit));
      return true;
    }
    for (int* part : {&minute, &second}) {
      if (!take_prefix(text, ":")) return true;
      const std::string_view digits = take_while(text, is_digit);
      if (digits.size() != 2) return false;
      *part = small_number(digits);
    }
    take_decimals(text);
    return true;
  }

  void take_decimals(std::string_view& text) {
    if (take_prefix(text, ".") || take_prefix(text, ","))
      round_up = take_while(text, is_digit) >= "5";
  }

  /// +09:00, -0500 or +09; or +1d, as we write a time on a later day.
  bool take_offset(std::string_view& text) {
    const int sign = take_prefix(text, "+") ? 1 : -1;
    if (sign < 0 && !take_prefix(text, "-")) take_prefix(text, "−");
    std::string_view hours = take_while(text, is_digit);
    if (sign > 0 && take_prefix(text, "d")) {
      later_days = parse_plain<int>(hours).value_or(-1);
      return later_days >= 0;
    }
    std::string_view minutes = take_prefix(text, ":") ? take_while(text, is_digit) : "0";
    if (hours.size() == 4) {
      minutes = hours.substr(2);
      hours = hours.substr(0, 2);
    }
    utc_offset = sign * (small_number(hours) * 3600 + small_number(minutes) * 60);
    // No zone lies further west, so 06:00-14:00 is a span and no time.
    return small_number(hours) <= (sign > 0 ? 14 : 12) && small_number(minutes) < 60;
  }

  bool take_word(std::string_view& text) {
    const bool am = take_prefix(text, "a.m");
    const bool pm = !am && take_prefix(text, "p.m");
    const std::string_view word = am ? "am" : pm ? "pm" : take_while(text, in_word);
    time_follows = word == "t";
    if (is_one_of(word, {"am", "오전", "pm", "오후"})) {
      afternoon = is_one_of(word, {"pm", "오후"});
    } else if (is_one_of(word, {"z", "utc", "gmt"})) {
      utc_offset = 0;
    } else if (word.starts_with("utc+") || word.starts_with("gmt+")) {
      text = {word.data() + 3, text.data() + text.size()};
    } else if (named_month == 0 && place_among(month_names, word) > 0) {
      named_month = place_among(month_names, word);
    } else {
      return place_among(weekday_names, word) > 0 ||
             is_one_of(word,
                       {"t", "at", "of", "st", "nd", "rd", "th", "uhr", "년", "월", "일", "분"});
    }
    return true;
  }

  [[nodiscard]] std::optional<std::int64_t> second_of_day() const {
    if (afternoon && (hour < 1 || hour > 12)) return std::nullopt;
    const int full_hour = afternoon ? hour % 12 + (*afternoon ? 12 : 0) : hour;
    const std::int64_t seconds = full_hour * 3600 + minute * 60 + second;
    if (minute > 59 || second > 59 || seconds > 86400) return std::nullopt;
    return seconds + (round_up ? 1 : 0);
  }

  /// In seconds since 1970.
  [[nodiscard]] Parsed<std::int64_t> midnight(DateOrder order) const {
    if (!date_complete()) return {.fault = Fault::malformed};
    const int first = small_number(date_numbers.front());
    const int middle = small_number(date_numbers[1]);
    const int last = small_number(date_numbers.back());
    if (date_numbers.front().size() == 4)
      return day(first, named_month ? named_month : middle, last);
    const bool short_year = date_numbers.back().size() == 2;
    const int year = short_year ? 2000 + last : last;
    if (named_month != 0) return day(year, named_month, first);
    const auto day_first = day(year, middle, first);
    const auto month_first = day(year, first, middle);
    if (!day_first && !month_first) return day_first;
    if (order != DateOrder::unknown) return order == DateOrder::day_first ? day_first : month_first;
    // With a short year, the year might also be the first number.
    if (short_year || (day_first && month_first && first != middle)) {
      return {.fault = Fault::ambiguous_date};
    }
    return day_first ? day_first : month_first;
  }

  static Parsed<std::int64_t> day(int year, int month, int day_of_month) {
    if (year < 1000 || year > 9999 || month > 12 || day_of_month > 31) {
      return {.fault = Fault::malformed};
    }
    const auto date = std::chrono::year(year) / month / day_of_month;
    if (!date.ok()) return {.fault = Fault::malformed};
    return {std::chrono::sys_seconds(std::chrono::sys_days(date)).time_since_epoch().count()};
  }
};

}  // namespace

Parsed<ClockTime> parse_clock_time(std::string_view text, DateOrder order) {
  const std::string folded = fold(text);
  ClockWords words;
  if (!words.read(folded) || !words.second_of_day()) return {.fault = Fault::malformed};
  const std::int64_t second = *words.second_of_day();
  if (words.has_time && words.date_numbers.empty() && words.named_month == 0) {
    return {{second + words.later_days * seconds_in(TimeUnit::days), false, words.utc_offset}};
  }
  if (words.later_days > 0) return {.fault = Fault::malformed};
  const auto midnight = words.midnight(order);
  const ClockTime time{midnight.value + second, true, words.utc_offset};
  return {time.after(0, {}), midnight.fault};
}

bool is_date_alone(std::string_view text) {
  const std::string folded = fold(text);
  ClockWords words;
  return words.read(folded) && !words.has_time &&
         words.midnight(DateOrder::unknown).fault != Fault::malformed;
}

DateOrder evident_order(std::string_view text) {
  const auto reads = [&](DateOrder order) { return bool{parse_clock_time(text, order)}; };
  if (!reads(DateOrder::unknown) || reads(DateOrder::day_first) == reads(DateOrder::month_first)) {
    return DateOrder::unknown;
  }
  return reads(DateOrder::day_first) ? DateOrder::day_first : DateOrder::month_first;
}

}  // namespace eligo::host
