#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/init/shop_guess.hpp"
#include "framework_stub/values/opening_hours.hpp"

namespace eligo::host {
namespace {

bool has_spans(const TableGuess& hours) {
  const auto is_clock = [&](std::string_view field) {
    return hours.has(field) && !hours.column(field)->is_empty() &&
           hours.column(field)->mostly([](auto c) { return is_time_of_day(c) || is_dated(c); });
  };
  return is_clock("opens") && is_clock("closes");
}

/// As an entry of a calendar. Empty if the row has no hours.
std::string entry_in(const TableGuess& hours, std::size_t row) {
  const auto cell = [&](std::string_view field) {
    return hours.has(field) ? hours.column(field)->cells[row] : "";
  };
  std::string span = !has_spans(hours) || cell("opens").empty()
                         ? cell("hours")
                         : fmt::format("{}{}{}", cell("opens"),
                                       is_dated(cell("closes")) ? " - " : "-", cell("closes"));
  const auto openings = parse_opening_hours(span, DateOrder::day_first);
  if (!openings || openings.value.front().days != Opening::Days::unnamed) return span;
  return (cell("days").empty() ? "daily" : cell("days")) + " " + span;
}

/// The machines' column `named` has the names of the calendars, as `key` has in the table of hours.
void take_calendars(ShopGuess& shop, const SurveyedColumn& named, const TableGuess& hours,
                    const SurveyedColumn& key) {
  bool names_days = true;
  for (std::size_t row = 0; row < key.cells.size(); ++row) {
    const std::string entry = entry_in(hours, row);
    if (!key.cells[row].empty() && !entry.empty()) shop.calendars[key.cells[row]].insert(entry);
    names_days &= hours.has("days") || !entry.starts_with("daily") || entry == key.cells[row];
  }
  shop.machines->place("calendar", named,
                       names_days ? "" : "its hours are taken for every day, weekends too");
}

bool take_own_hours(ShopGuess& shop) {
  TableGuess& machines = *shop.machines;
  const TableGuess hours(machines.survey(), vocabulary_for("calendars"));
  const bool by_spans =
      has_spans(hours) && !has_word(hours.column("opens")->header,
                                    {"available", "free", "down", "downtime", "maintenance", "pm"});
  if (!machines.has("id") || !(by_spans || hours.has("hours"))) return false;
  if (!by_spans && hours.column("hours")->is_empty()) return false;
  for (const Term& term : hours.vocabulary().terms) {
    const SurveyedColumn* const column = hours.column(term.field);
    if (column == nullptr || (term.shape == Shape::moment && !by_spans)) continue;
    for (const std::string_view field : {"available_from", "available_until"}) {
      if (machines.column(field) == column) machines.withdraw(field);
    }
    machines.set_doubt(*column, "copied into `calendars:`, so change the hours there");
  }
  const SurveyedColumn& key =
      by_spans || hours.has("days") ? *machines.column("id") : *hours.column("hours");
  take_calendars(shop, key, hours, key);
  for (const std::string& name : key.cells) {
    if (!name.empty() && !shop.calendars.contains(name)) shop.calendars[name] = {"24/7"};
  }
  return true;
}

/// Its rows are for named shifts, or else for machines.
bool take_sheet(ShopGuess& shop, const Survey& sheet) {
  const Vocabulary& vocabulary = vocabulary_for("calendars");
  const TableGuess hours(sheet, vocabulary);
  if (!has_word(sheet.name(), vocabulary.sheet_cues) || !(has_spans(hours) || hours.has("hours")))
    return false;
  std::vector<const SurveyedColumn*> names = shop.machines->unplaced();
  if (shop.machines->has("id")) names.push_back(shop.machines->column("id"));
  for (const SurveyedColumn* named : names) {
    for (const SurveyedColumn* key : hours.unplaced()) {
      const bool is_shift = has_word(named->header, vocabulary.sheet_cues);
      if (!(is_shift ? named->share_among(key->items) > 0 : named->refers_to(key->items))) continue;
      take_calendars(shop, *named, hours, *key);
      return true;
    }
  }
  return false;
}

}  // namespace

void gather_calendars(ShopGuess& shop) {
  if (!shop.machines || take_own_hours(shop)) return;
  for (const Survey* sheet : shop.unplaced_sheets) {
    if (!take_sheet(shop, *sheet)) continue;
    std::erase(shop.unplaced_sheets, sheet);
    return;
  }
}

}  // namespace eligo::host
