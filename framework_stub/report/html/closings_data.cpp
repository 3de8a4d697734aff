// When the machines of the Gantt chart are closed or down.
#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/report/html/chart_source.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {
namespace {

/// Each of these two returns the time up to which the page has all.
Ticks add_closed_hours(PageData& page, const Rules& rules, Ticks end, std::size_t most) {
  Ticks known = end;
  for (const OpenHours::Shared& hours : calendar_hours(rules)) {
    const std::size_t share = most / rules.periods.size();
    const OpenHours::Spans& spans = page.closed.emplace_back(closed_spans(*hours, end, share));
    if (spans.size() == share) known = std::min(known, spans.empty() ? 0 : spans.back().second);
  }
  return known;
}

Ticks add_downtime(PageData& page, const ChartSource& source, Ticks end, std::size_t most) {
  std::vector<Rules::OwnedSpan> spans = source.shop.rules.downtime;
  std::ranges::sort(spans, {}, &Rules::OwnedSpan::begin);
  for (const auto& [row, from, to] : spans) {
    if (from >= end) break;
    if (most-- == 0) return from;
    if (row == Rules::none) {
      page.downtime.emplace_back(from, to);
    } else if (source.shop.machines[row].up || source.set_aside.empty()) {
      page.rows[source.place_of[row]].downtime.emplace_back(from, to);
    }
  }
  return end;
}

}  // namespace

void add_closings(PageData& page, const ChartSource& source, const Detail& detail) {
  if (source.machines_a_row(detail) > 1) return;
  const Ticks last = std::max(page.makespan, page.now.value_or(0));
  const Ticks end = std::min(last + last / 32 + 1, max_ticks);  // the chart has a margin
  const Ticks known = std::min(add_closed_hours(page, source.shop.rules, end, detail.closings),
                               add_downtime(page, source, end, detail.closings));
  if (known < last) {
    page.gantt_notes.push_back(fmt::format("Closed hours and pauses are shown only up to {}.",
                                           moment_text(source.shop, known)));
  }
}

}  // namespace eligo::host
