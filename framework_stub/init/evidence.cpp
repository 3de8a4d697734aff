#include "framework_stub/init/evidence.hpp"

#include <algorithm>

#include "framework_stub/base/text.hpp"
#include "framework_stub/shop/machine_status.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/number.hpp"
#include "framework_stub/values/opening_hours.hpp"

namespace eligo::host {
namespace {

bool is_hours(std::string_view cell) {
  return parse_opening_hours(cell, DateOrder::unknown).fault != Fault::malformed;
}

double share_of_statuses(const SurveyedColumn& column) {
  return column.share(
      [&](auto cell) { return parse_machine_status(cell, column.header).has_value(); });
}

bool is_moment(std::string_view cell) { return is_dated(cell) || is_time_of_day(cell); }

/// A telling word is not enough: "Ship To" is no date, and "Planned Start Time" no duration.
bool is_misleading_cue(const SurveyedColumn& column, const Term& term) {
  const std::string& header = column.header;
  if (has_word(header, {"actual", "created"})) return true;
  switch (term.shape) {
    case Shape::length:
      return (!names_a_length(header) && !column.mostly(is_length)) || column.mostly(is_dated) ||
             has_word(header, {"start", "end", "finish", "lead", "queue", "qty", "quantity", "cost",
                               "price", "temp", "no", "id"}) ||
             (term.field == "duration" && !names_a_length(header) && column.mostly(is_number));
    case Shape::moment:
      return (!column.mostly(is_moment) && !stated_unit(header)) ||
             (has_word(header, {"start"}) && is_one_of(term.field, {"due", "deadline"}));
    case Shape::name:
      return names_a_length(header) || (column.mostly(is_dated) && !column.mostly(is_number)) ||
             has_word(header, {"description", "desc", "qty", "count", "temp", "weight", "size",
                               "width", "height", "cavities"});
    case Shape::machines:
    case Shape::needs:
    case Shape::hours: return names_a_length(header) || column.mostly(is_moment);
    case Shape::amount:
      return has_word(header,
                      {"done", "scrap", "good", "produced", "completed", "conf", "confirmed"});
    default: return false;
  }
}

/// "press" of "Press No".
std::string without_number(std::string_view header, const Term& term) {
  const std::vector<std::string> words = spoken_words(header);
  const bool is_numbered =
      words.size() == 2 && is_one_of(words[1], {"id", "no", "nr", "number", "code"});
  return term.shape == Shape::id && is_numbered ? words[0] : "";
}

int score_of_header(const SurveyedColumn& column, const Term& term) {
  const std::string& header = column.header;
  if (names_a_time_per_piece(header)) {
    const bool is_work = term.field == "per_unit" || term.field == "duration";
    if (!is_work) return 0;
    return Evidence::by_name - (term.field == "per_unit" ? 5 : 30);
  }
  for (const std::string& key :
       {header_key(header), split_note(header).name_key, without_number(header, term)}) {
    if (key == header_key(term.field)) return Evidence::by_name;
    if (const auto found = std::ranges::find(term.headers, key); found != term.headers.end())
      return Evidence::by_name - 1 - static_cast<int>(found - term.headers.begin());
  }
  if (column.is_empty() || !has_word(header, term.cues) || is_misleading_cue(column, term))
    return 0;
  // "Est. setup time" is a setup, "Product mould" a tool, and "Required by latest" a deadline.
  if (is_one_of(term.field, {"duration", "family", "due"})) return Evidence::by_cue - 5;
  const bool is_label = has_word(header, {"name", "description", "desc", "customer", "patient"});
  return Evidence::by_cue - (is_label ? 10 : 0);
}

int score_of_cells(const SurveyedColumn& column, Shape shape) {
  const auto is_condition = [](const std::string& item) {
    return !subject_of_condition(item).empty();
  };
  const bool tell = (shape == Shape::hours && column.mostly(is_hours)) ||
                    (shape == Shape::status && share_of_statuses(column) == 1) ||
                    (shape == Shape::needs && std::ranges::any_of(column.items, is_condition)) ||
                    (shape == Shape::id && column.is_unique() && !column.mostly(is_length));
  return tell && !column.is_empty() ? Evidence::by_cells : 0;
}

std::string_view objection_to(const SurveyedColumn& column, const Term& term,
                              const Names& machines) {
  const std::string& header = column.header;
  const auto unless = [&](auto passes, std::string_view objection) {
    return column.mostly(passes) ? "" : objection;
  };
  const auto is_factor = [](std::string_view cell) {
    return cell.ends_with('%') || parse_number(cell, DecimalMark::point).value.to_double() < 10;
  };
  if (term.field == "weight" && names_a_mass(header)) return "it is a mass";
  if (term.field == "speed" && header.find('%') == header.npos && !column.mostly(is_factor))
    return "a speed is a factor near 1, or has a % in its header";
  switch (term.shape) {
    case Shape::id:
      if (!column.is_unique()) return "its cells repeat";
      return unless([](auto cell) { return !is_dated(cell) || is_number(cell); }, "it has dates");
    case Shape::amount: return unless(is_number, "its cells are no numbers");
    case Shape::whole:
      return unless([](auto cell) { return parse_plain<unsigned>(cell).has_value(); },
                    "its cells are no whole numbers");
    case Shape::length:
      if (names_a_rate(header)) return "it has pieces in a time, not the time for one";
      if (has_word(header, {"100", "1000"})) return "it is the time for many pieces, not for one";
      return unless(is_length, "its cells are no durations");
    case Shape::moment:
      return unless([](auto cell) { return is_length(cell) || is_moment(cell); },
                    "its cells are no times");
    case Shape::machines:
      return column.is_empty() || column.share_among(machines) > 0
                 ? ""
                 : "its cells name no machine, and no group of them";
    case Shape::needs:
      return column.is_empty() || score_of_cells(column, Shape::needs) > 0
                 ? ""
                 : "the machines have no such capabilities";
    case Shape::status:
      return share_of_statuses(column) > 0 ? "" : "its cells say neither up nor down";
    case Shape::hours:
      return unless(is_hours,
                    "machines stay open until `calendars:` has such a name, as in `day: [Mon-Fri "
                    "06:00-14:00]`");
    case Shape::days:
      return unless([](auto cell) { return is_hours(std::string(cell) + " 0:00-1:00"); },
                    "its cells are no days");
    default: return "";
  }
}

}  // namespace

Evidence weigh(const SurveyedColumn& column, const Term& term, const Names& machines) {
  int score = score_of_header(column, term);
  // In a fab, "Tool" is a machine. "Preferred machine" has a word of both fields.
  if (term.shape == Shape::machines && column.refers_to(machines) &&
      (score > 0 || term.field != "prefers")) {
    score += Evidence::by_name + 1;
  }
  if (term.field == "prefers" && score > 0) score += Evidence::by_name;
  if (score == 0) score = score_of_cells(column, term.shape);
  return {score, score > 0 ? objection_to(column, term, machines) : ""};
}

std::string subject_of_condition(std::string_view item) {
  const std::size_t sign = std::min({item.find_first_of("<>=!"), item.find("≥"), item.find("≤")});
  return sign == item.npos || !is_digit(item.back()) ? "" : header_key(item.substr(0, sign));
}

}  // namespace eligo::host
