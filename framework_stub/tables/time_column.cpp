#include "framework_stub/tables/time_column.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

bool is_foreign_unit(std::string_view word) {
  return is_one_of(word, {"ms", "msec", "milliseconds", "µs", "week", "weeks", "months", "shifts"});
}

}  // namespace

TimeColumn::TimeColumn(const Table& table, CellValues& values, Column column, TimeUnit unit,
                       std::optional<std::string_view> heading)
    : table_(table),
      values_(values),
      column_(column),
      unit_(unit),
      style_{table.time_unit().value_or(unit)} {
  read_header(heading.value_or(table.header().names[column]));
}

void TimeColumn::read_header(std::string_view header) {
  const Location where = table_.where(table_.header().line, column_);
  const std::string note = split_note(header).note;
  if (note.find(':') != std::string::npos) {
    style_.minutes_and_seconds = is_one_of(note, {"mm:ss", "m:ss", "min:sec", "min:s"});
    return;
  }
  if (const auto unit = stated_unit(header)) {
    style_.plain_unit = *unit;
    colon_is_doubtful_ = *unit == TimeUnit::seconds;
    return;
  }
  const std::vector<std::string> words = header_words(note.empty() ? header : note);
  if (const auto word = std::ranges::find_if(words, is_foreign_unit); word != words.end()) {
    return table_.diagnostics().error(
        where,
        quote(*word) + " is not a unit that can be read; use seconds, minutes, hours or days");
  }
  if (note.empty()) return;
  table_.diagnostics().warn(
      where, fmt::format("{} is not a unit of time, so plain numbers are read as {}", quote(note),
                         unit_name(style_.plain_unit)));
}

/// The label's first unit holds, as in "min/pc". A label without words is only decoration.
Parsed<Duration> TimeColumn::labelled_duration(std::string_view text) const {
  const LabelledNumber parts(text);
  DurationStyle style{style_.plain_unit, false, DecimalMark::point};
  bool understood = true;
  for (const std::string& word : header_words(parts.label)) {
    const auto unit = parse_time_unit(word);
    style.plain_unit = unit.value_or(style.plain_unit);
    understood = unit || (understood && word.size() == 1 && std::isalpha(word[0] & 0x7F) == 0);
    if (unit || is_foreign_unit(word)) break;
  }
  if (!understood) return {.fault = Fault::unknown_label};
  return parse_duration(parts.number, style, unit_);
}

Parsed<Duration> TimeColumn::try_duration(std::string_view text, CellKind kind) {
  if (kind == CellKind::labelled) return labelled_duration(text);
  if (kind == CellKind::truncated && style_.plain_unit != TimeUnit::days &&
      !std::exchange(warned_of_days_, true)) {
    table_.diagnostics().warn(
        table_.where(table_.header().line, column_),
        fmt::format("{} is shown without its decimals, and is read as {}; if it is days, as pandas "
                    "saves a timedelta, put (days) in the header",
                    quote(text), unit_name(style_.plain_unit)));
  }
  if (colon_is_doubtful_ && std::ranges::count(text, ':') == 1) {
    colon_is_doubtful_ = false;
    table_.diagnostics().warn(
        table_.where(table_.header().line, column_),
        quote(text) +
            " is read as hours and minutes; for minutes and seconds, put (mm:ss) in the header");
  }
  return values_.with_mark(text, kind, column_, [&](DecimalMark mark) {
    style_.mark = mark;
    return parse_duration(text, style_, unit_);
  });
}

std::optional<Fraction> TimeColumn::duration(const Row& row) {
  const std::string_view text = table_.text(row, column_);
  const CellKind kind = row.cells[column_].kind;
  if (kind == CellKind::unusable) return std::nullopt;
  const auto parsed = try_duration(text, kind);
  if (!parsed)
    return refuse(row, describe(parsed.fault, text, "a duration such as 90, 1.5, 1:30 or 1h 30m"));
  if (parsed.value.rounded && !std::exchange(warned_of_rounding_, true)) {
    table_.diagnostics().warn(
        table_.where(row, column_),
        quote(text) + " and other numbers with over 9 decimals are rounded to 6");
  }
  return parsed.value.length;
}

/// Digits alone are a duration, but programs also write dates and times so: 20260302, 0600.
bool TimeColumn::digits_are_a_date(const Row& row, const std::optional<ClockTime>& start) {
  const std::string_view text = trim(row.cells[column_].text);
  const auto number = text.size() >= 4 ? parse_plain<std::int64_t>(text) : std::nullopt;
  if (!number) return false;
  const bool is_date =
      text.size() >= 8 && text.starts_with("20") && parse_clock_time(text, DateOrder::unknown);
  // 20260302 seconds are less than a year, which a plan of ours may last.
  const bool may_be_length = text.size() == 8 && style_.plain_unit == TimeUnit::seconds;
  if (is_date && start && !may_be_length) return true;
  constexpr std::int64_t year = 366 * seconds_in(TimeUnit::days);
  const auto near_start = [&](std::int64_t seconds) {
    return start && start->has_date && text.size() >= 10 && seconds > start->seconds - year &&
           seconds < start->seconds + year;
  };
  const char* const other = is_date                                              ? "a date"
                            : near_start(*number) || near_start(*number / 1000)  ? "a Unix time"
                            : start && text.size() == 4 && text.starts_with('0') ? "a time of day"
                                                                                 : nullptr;
  if (other != nullptr && !std::exchange(warned_of_digits_, true)) {
    table_.diagnostics().warn(
        table_.where(row, column_),
        fmt::format("{} is read as that many {}; if it is {}, {}write it as in 2026-03-02 06:00",
                    quote(text), unit_name(style_.plain_unit), other,
                    start ? "" : "set `start:` and "));
  }
  return false;
}

std::optional<Fraction> TimeColumn::moment(const Row& row, const std::optional<ClockTime>& start) {
  const std::string_view text = trim(row.cells[column_].text);
  const CellKind kind = row.cells[column_].kind;
  if (kind == CellKind::unusable) return duration(row);
  const Fault as_duration =
      digits_are_a_date(row, start) ? Fault::malformed : try_duration(text, kind).fault;
  const bool may_be_time_of_day = start && kind == CellKind::text && text.find(':') != text.npos;
  if (as_duration == Fault::negative && text.starts_with('-')) {
    if (const auto before = try_duration(text.substr(1), kind)) {
      return Fraction{-before.value.length.numerator, before.value.length.denominator};
    }
  }
  if (as_duration != Fault::malformed && !may_be_time_of_day) return duration(row);

  const auto time = values_.clock_time(text);
  if (!time) {
    if (as_duration != Fault::malformed) return duration(row);
    return refuse(
        row, describe(time.fault, text,
                      "a duration such as 90 or 1h 30m, or a clock time such as 2026-03-02 06:00"));
  }
  if (!start) return refuse(row, quote(text) + " is a clock time, so the config must set `start:`");
  ++clock_times_;
  return since_start(row, time.value, *start);
}

std::optional<Fraction> TimeColumn::since_start(const Row& row, const ClockTime& time,
                                                const ClockTime& start) {
  const std::string_view text = trim(row.cells[column_].text);
  if (time.has_date && !start.has_date)
    return refuse(row, quote(text) + " has a date, so `start:` must have one");
  if (time.utc_offset && !start.utc_offset) {
    return refuse(row, quote(text) + " has a time zone, so `start:` must have one, such as +01:00");
  }
  constexpr std::int64_t day = seconds_in(TimeUnit::days);
  const std::int64_t start_of_day = (start.seconds % day + day) % day;
  const std::int64_t zones = time.utc_offset ? *start.utc_offset - *time.utc_offset : 0;
  const std::int64_t seconds =
      time.seconds + zones - (time.has_date ? start.seconds : start_of_day);
  if (!time.has_date && seconds < 0) {
    return refuse(
        row, fmt::format("{} is earlier in the day than the start, {}; add its date, or write a "
                         "duration with units, as in 1h 30m",
                         quote(text), start.format_short()));
  }
  // A clock shows 07:30, while 7:30 may as well be a duration.
  if (text.find(':') == 1 && is_digit(text.back()) && start_of_day > 0 &&
      !std::exchange(warned_of_time_of_day_, true)) {
    table_.diagnostics().warn(
        table_.where(row, column_),
        quote(text) + " is read as a time of day; write a duration with units, as in 7h 30m");
  }
  return nanoseconds_in(unit_, Wide{seconds} * nanoseconds_per_second).value;
}

std::nullopt_t TimeColumn::refuse(const Row& row, std::string_view message) const {
  table_.diagnostics().error(table_.where(row, column_), message);
  return std::nullopt;
}

}  // namespace eligo::host
