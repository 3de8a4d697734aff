#include "framework_stub/init/notation_guess.hpp"

#include <algorithm>

#include "framework_stub/values/clock_parser.hpp"
#include "framework_stub/values/number.hpp"
#include "framework_stub/values/opening_hours.hpp"

namespace eligo::host {
namespace {

/// The cells of the fields that hold times, and the days of the calendars.
std::vector<std::string> moments_in(const ShopGuess& shop) {
  std::vector<std::string> cells;
  for (const TableGuess* table : shop.tables()) {
    for (const Term& term : table->vocabulary().terms) {
      const SurveyedColumn* const column = table->column(term.field);
      if (column != nullptr && term.shape == Shape::moment)
        cells.insert(cells.end(), column->cells.begin(), column->cells.end());
    }
  }
  for (const auto& [name, entries] : shop.calendars) {
    for (const std::string& entry : entries) cells.push_back(entry.substr(0, entry.find(' ')));
  }
  return cells;
}

std::vector<ClockTime> dates_in(const std::vector<std::string>& cells, DateOrder order) {
  std::vector<ClockTime> dates;
  for (const std::string& cell : cells) {
    if (const auto time = parse_clock_time(cell, order); time && time.value.has_date)
      dates.push_back(time.value);
  }
  std::ranges::sort(dates, {}, &ClockTime::seconds);
  return dates;
}

template <class Notation>
Notation the_only_one(std::set<Notation> shown) {
  shown.erase(Notation::unknown);
  return shown.size() == 1 ? *shown.begin() : Notation::unknown;
}

}  // namespace

DateOrder guess_date_order(const ShopGuess& shop, const std::optional<ClockTime>& start) {
  std::vector<std::string> cells = moments_in(shop);
  const auto is_ambiguous = [](const std::string& cell) {
    return parse_clock_time(cell, DateOrder::unknown).fault == Fault::ambiguous_date;
  };
  if (std::ranges::none_of(cells, is_ambiguous)) return DateOrder::unknown;
  std::set<DateOrder> shown;
  for (const TableGuess* table : shop.tables()) {
    for (const SurveyedColumn& column : table->survey().columns) {
      for (const std::string& cell : column.cells) shown.insert(evident_order(cell));
    }
  }
  shown.erase(DateOrder::unknown);
  if (!shown.empty()) return the_only_one(shown);

  if (start) cells.push_back(start->format_short());
  const auto span = [&](DateOrder order) {
    const std::vector<ClockTime> dates = dates_in(cells, order);
    return dates.back().seconds - dates.front().seconds + seconds_in_day;
  };
  constexpr int far = 3;
  const std::int64_t day_first = span(DateOrder::day_first);
  const std::int64_t month_first = span(DateOrder::month_first);
  return far * day_first < month_first   ? DateOrder::day_first
         : far * month_first < day_first ? DateOrder::month_first
                                         : DateOrder::unknown;
}

DecimalMark guess_decimal_mark(const TableGuess& table) {
  std::set<DecimalMark> shown;
  std::set<DecimalMark> making_whole;
  bool is_needed = false;
  for (const Term& term : table.vocabulary().terms) {
    const SurveyedColumn* const column = table.column(term.field);
    const bool has_numbers = term.shape == Shape::amount || term.shape == Shape::length;
    if (column == nullptr || column->is_typed || !has_numbers) continue;
    for (const std::string& cell : column->cells) {
      shown.insert(evident_mark(cell));
      if (parse_number(cell, DecimalMark::unknown).fault != Fault::ambiguous_mark) continue;
      is_needed = true;
      if (term.field == "quantity")
        making_whole.insert(cell.find(',') == cell.npos ? DecimalMark::comma : DecimalMark::point);
    }
  }
  shown.erase(DecimalMark::unknown);
  return is_needed ? the_only_one(shown.empty() ? making_whole : shown) : DecimalMark::unknown;
}

std::optional<ClockTime> guess_start(const ShopGuess& shop, DateOrder order, ClockTime now) {
  const std::vector<std::string> cells = moments_in(shop);
  const bool has_times_of_day = std::ranges::any_of(cells, is_time_of_day);
  if (shop.calendars.empty() && !has_times_of_day && std::ranges::none_of(cells, is_dated))
    return std::nullopt;
  const std::vector<ClockTime> dates = dates_in(cells, order);
  const bool is_past = !dates.empty() && dates.back().seconds + seconds_in_day < now.seconds;
  ClockTime start = is_past ? dates.front() : now;
  start.seconds -=
      start.seconds % seconds_in(is_past || has_times_of_day ? TimeUnit::days : TimeUnit::hours);
  if (!dates.empty()) start.utc_offset = dates.front().utc_offset;
  return start;
}

}  // namespace eligo::host
