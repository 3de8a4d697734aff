#include "framework_stub/report/html/html_report.hpp"

#include <array>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/html/chart_source.hpp"
#include "framework_stub/report/html/page.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_data_bytes = 4'800'000;

/// The first that fits is taken. The last fits whatever the input is.
constexpr std::array<Detail, 4> details{{
    {.jobs = 20'000, .machines = 5'000, .columns = 12, .name_width = 200},
    {.jobs = 20'000, .machines = 5'000, .columns = 0, .name_width = 80},
    {.jobs = 0, .machines = 5'000, .columns = 0, .name_width = 40},
    {.jobs = 0, .machines = 50, .columns = 0, .name_width = 40},
}};

std::string how_it_ran(const Result& result) {
  std::string text = seconds_text(result.timings.solve);
  if (result.standing.stop_reason == StopReason::interrupted) text += ", interrupted";
  if (result.standing.stop_reason == StopReason::time_limit) text += ", stopped at the time limit";
  if (result.refusal) text += fmt::format(", in place of {}", shorten(result.refusal->solver, 40));
  return text;
}

std::vector<PageFigure> figures_of(const Result& result, Span span) {
  const Shop& shop = result.instance.shop;
  const std::string ends =
      shop.start ? "ends " + shop.start->after(span.makespan, shop.scale).format_short()
                 : "the end of the last job";
  return {{"Makespan", time_with_unit(shop.scale, span.makespan), ends},
          {"Lower bound", time_with_unit(shop.scale, span.lower_bound), "no schedule is shorter"},
          {"Gap", gap_text(relative_gap(span.makespan, span.lower_bound)),
           span.optimal() ? "proved optimal" : "not proved optimal"},
          {"Solver", shorten(result.solver, 40), how_it_ran(result)}};
}

PageData page_without_charts(const Result& result, const Explanation& explanation) {
  const Shop& shop = result.instance.shop;
  PageData page;
  page.title = shop_size_text(result.instance);
  page.subtitle = "Scheduled by eligo";
  if (shop.start) page.subtitle += ", starting " + shop.start->format_short();
  page.scale = shop.scale;
  page.start = shop.start;
  page.span = explanation.diagnosis.span;
  page.figures = figures_of(result, page.span);
  page.verdict = verdict(explanation);
  page.sections = sections(explanation);
  return page;
}

}  // namespace

std::string html_report(const Result& result) { return html_report(result, explain(result)); }

std::string html_report(const Result& result, const Explanation& explanation) {
  const ChartSource source(result, explanation);
  std::string data;
  for (const Detail& detail : details) {
    PageData page = page_without_charts(result, explanation);
    add_gantt(page, source, detail);
    add_matrix(page, source, detail);
    data = to_json(page);
    if (data.size() <= most_data_bytes) break;
  }
  return fmt::format("{}{}{}", page_before_data, data, page_after_data);
}

}  // namespace eligo::host
