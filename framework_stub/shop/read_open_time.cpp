// When machines can work: the calendars, the downtime and the horizon.
#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/machine_list.hpp"
#include "framework_stub/shop/rule_cells.hpp"
#include "framework_stub/values/arithmetic.hpp"

namespace eligo::host {

void read_calendars(const Config& config, ShopDraft& draft, Diagnostics& diagnostics) {
  for (const auto& [name, openings] : config.calendars) {
    const Rules::Index calendar = draft.rules.folded_calendars.add(fold(name.value));
    if (calendar < static_cast<Rules::Index>(draft.shop.calendars.size())) {
      diagnostics.error(name.where, "the calendar " + quote(name.value) + " is repeated");
      continue;
    }
    draft.shop.calendars.push_back(name.value);
    const auto add = [&, &named = name.value, &where = name.where](auto& spans, std::int64_t begin,
                                                                   std::int64_t end) {
      if (begin >= end) return;
      const std::int64_t unit = seconds_in(draft.shop.scale.unit);
      spans.push_back({calendar, *ratio(begin, unit), *ratio(end, unit)});
      for (const Fraction time :
           {spans.back().begin, spans.back().end, week_in(draft.shop.scale.unit)}) {
        if (!draft.times.admit(time)) diagnostics.fail(where, too_much_time(named));
      }
    };
    const std::int64_t start = config.start->seconds;
    constexpr std::int64_t a_monday = 4 * seconds_in_day;  // 1970 began on a Thursday.
    for (const Opening& opening : openings) {
      if (!opening.repeats()) {
        add(draft.rules.open_once, std::max(opening.begin, start) - start, opening.end - start);
        continue;
      }
      // The weeks of the rules begin at the start.
      const std::int64_t begin =
          ((a_monday + opening.begin - start) % seconds_in_week + seconds_in_week) %
          seconds_in_week;
      const std::int64_t end = begin + opening.end - opening.begin;
      add(draft.rules.open_each_week, begin, std::min(end, seconds_in_week));
      add(draft.rules.open_each_week, 0, end - seconds_in_week);
    }
  }
}

void read_downtime(const Table& table, ShopDraft& draft) {
  CellValues values(table);
  const auto machine = table.column("machine");
  MachineListParser machine_list(table, draft, machine);
  TimeField from(table, values, draft, "from");
  TimeField to(table, values, draft, "to");
  auto& downtime = draft.rules.downtime;
  table.for_each_row([&](const Row& row) {
    const MachineSet machines = machine_list.parse(name_in(table, row, machine), row.line);
    for (const auto column : {from.column(), to.column()}) {
      if (is_unset(row, column))
        table.diagnostics().error(table.where(row, *column), "downtime needs `from` and `to`");
    }
    const auto begin = from.moment(row);
    const auto end = to.limit(row);
    if (!begin || !end) return;
    if (*end < *begin) {
      return table.diagnostics().error(
          table.where(row, *to.column()),
          fmt::format("the downtime ends at {}, before it begins at {}",
                      quote(table.text(row, to.column())), quote(table.text(row, from.column()))));
    }
    const Fraction first = *begin < Fraction{} ? Fraction{} : *begin;
    if (!(first < *end)) return;
    if (machines.empty()) downtime.push_back({Rules::none, first, *end});
    for (const Machine down : machines) downtime.push_back({down, first, *end});
    if (downtime.size() > limits::entries) {
      table.diagnostics().fail(table.where().at(row.line),
                               limits::past(limits::entries, "spans of downtime"));
    }
  });
  from.finish();
  to.finish();
  draft.shop.unused_columns.push_back(warn_of_unused_columns(table));
}

/// As a table of one cell, so that it has every spelling of a time.
void read_horizon(const Config& config, ShopDraft& draft, Diagnostics& diagnostics) {
  const auto& [text, where] = *config.horizon;
  const Table table = one_cell_table("horizon", *config.horizon, config.settings, diagnostics);
  CellValues values(table);
  TimeField field(table, values, draft, "horizon");
  table.for_each_row([&](const Row& row) { draft.rules.horizon = field.limit(row); });
  field.finish();
  if (draft.rules.horizon && *draft.rules.horizon < Fraction{})
    diagnostics.error(where, "the horizon " + quote(text) + " is before the start");
}

}  // namespace eligo::host
