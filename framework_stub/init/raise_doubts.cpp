#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/init/shop_guess.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

/// What a planner would expect of a column with one of these words, and does not get.
struct Caution {
  std::string_view table;
  Words words;
  std::string_view message;
};

const std::vector<Caution>& cautions() {
  constexpr std::string_view cavities =
      "not read: `per_unit` is for one piece, so divide a cycle's time by this";
  static const std::vector<Caution> all{
      {"jobs", {"cavities", "cavity", "cav", "cavs", "kavitäten", "sites", "ups"}, cavities},
      {"tools", {"cavities", "cavity", "cav", "cavs", "kavitäten"}, cavities},
      {"jobs",
       {"predecessor", "predecessors", "pred", "after", "depends", "successor"},
       "not read: no job waits for another"},
      {"jobs", {"hold", "cancelled", "canceled"}, "not read: every row is scheduled"},
      {"jobs",
       {"produced", "completed", "done", "good", "conf", "confirmed", "remaining"},
       "not read: nothing is taken off a job's work"},
      {"jobs",
       {"operator", "crew", "anaesthetist", "anesthetist", "anesthesiologist", "handler"},
       "not read, so two jobs may have the same at one time; `tools` prevents that"},
      {"jobs", {"start"}, "not read; if it binds, call it `release` or `fixed_start`"},
      {"jobs", {"finish", "end"}, "not read; if it binds, call it `due` or `deadline`"},
      {"jobs", {"rush", "hot", "urgent", "expedite"}, "not read: only a number can be a `weight`"},
      {"machines",
       {"count", "qty", "quantity", "units", "capacity", "machines", "anzahl"},
       "not read: each row is one machine, which runs one job at a time"},
      {"machines",
       {"setup", "changeover", "turnover"},
       "not read: setups are in the jobs' table or in `setups:`"},
      {"machines",
       {"hours", "hrs", "days", "open", "opens", "close", "closes", "start", "end"},
       "not read: a machine is always open unless `calendars:` gives its hours"},
      {"machines",
       {"down", "downtime", "maintenance", "pm", "active", "enabled", "available"},
       "not read: only `status` and `downtime:` close a machine"}};
  return all;
}

bool stops_a_job(const std::string& status) {
  return has_word(status, {"hold", "held", "done", "complete", "completed", "closed", "finished",
                           "cancelled", "canceled", "blocked", "shipped", "scrapped", "teco"});
}

std::string doubt_on_unplaced(const SurveyedColumn& column, const TableGuess& table,
                              const ShopGuess& shop) {
  const std::string& header = column.header;
  const TableGuess* const times = shop.other("times");
  const bool is_read_as_jobs = &table != &shop.jobs && &table.survey() == &shop.jobs.survey();
  if (is_read_as_jobs || (times != nullptr && times->is_placed(column)) ||
      column.items == Names{"1"})
    return {};
  if (names_a_rate(header) || has_word(header, {"uph", "pph", "rate"}))
    return "not read: `per_unit` is the time for one piece, and not the pieces in a time";
  if (column.share([](auto cell) { return parse_time_unit(cell).has_value(); }) == 1 &&
      has_word(header, {"unit", "uom", "einheit"}))
    return "not read: a unit goes in the header, as in `Duration (h)`";
  for (const auto& [of, words, message] : cautions()) {
    if (of == table.table() && has_word(header, words)) return std::string(message);
  }
  if (table.table() == "times" && column.mostly(is_length)) return "not read: it is no machine";
  if (table.table() == "downtime" && !table.has("machine"))
    return "not read as `machine`, so each row closes all machines";
  if (table.table() != "jobs") return {};
  const auto stopped = std::ranges::find_if(column.items, stops_a_job);
  if (stopped != column.items.end() && has_word(header, {"status", "state"}))
    return "not read: every row is scheduled, even one that is " + quote(*stopped);
  if (!shop.machines) return {};
  if (shop.machines->items("id").contains(fold(header)) && times == nullptr)
    return "not read: a time or a mark for each machine needs a table of its own";
  for (const SurveyedColumn* other : shop.machines->unplaced()) {
    const bool is_constant = column.items.size() == 1 && column.items == other->items;
    const bool is_alike =
        share_a_subject(header, other->header) && !other->is_empty() && !is_constant;
    if (!is_alike && column.share_among({fold(other->header)}) == 0) continue;
    return fmt::format(
        "not matched with the machines' {}; only `requires` does that, with cells "
        "such as {}",
        quote(other->header), column.mostly(is_number) ? "tonnage>=250" : "a capability's name");
  }
  if (names_a_length(header) && column.mostly(is_length)) return "not read, so it takes no time";
  return {};
}

std::string doubt_on_field(const Term& term, const SurveyedColumn& column) {
  const bool is_time = term.shape == Shape::length || term.shape == Shape::moment;
  if (is_time && !stated_unit(column.header) && column.mostly(is_number) &&
      !column.mostly(is_dated))
    return "its numbers are taken as minutes; if they are not, put a unit in the header: (s), (h)";
  if (term.field == "available_until" && column.mostly(is_time_of_day))
    return "a time on the start's day, after which the machine never works; or give it a calendar";
  if (term.field == "weight" && header_key(column.header) == "weight")
    return "taken as each job's share in the goals, which is wrong if it is a mass";
  const auto is_one = [](std::string_view cell) { return cell.find_first_of("|;,.") == cell.npos; };
  if (term.field == "machines" && column.is_full() && column.share(is_one) == 1)
    return "each job stays on this one machine; if others may take it, call this `prefers`";
  return {};
}

void raise_doubts_in(TableGuess& table, const ShopGuess& shop) {
  const auto raise = [&](const SurveyedColumn* column, auto doubt) {
    if (column != nullptr && !column->is_empty() && table.doubt(*column).empty())
      table.set_doubt(*column, doubt());
  };
  for (const SurveyedColumn* column : table.unplaced())
    raise(column, [&] { return doubt_on_unplaced(*column, table, shop); });
  for (const Term& term : table.vocabulary().terms)
    raise(table.column(term.field),
          [&] { return doubt_on_field(term, *table.column(term.field)); });
}

}  // namespace

void raise_doubts(ShopGuess& shop) {
  raise_doubts_in(shop.jobs, shop);
  if (shop.machines) raise_doubts_in(*shop.machines, shop);
  for (TableGuess& table : shop.others) raise_doubts_in(table, shop);
}

}  // namespace eligo::host
