#include "framework_stub/report/html/html_report.hpp"

#include <array>

#include <fmt/core.h>

#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/html/chart_source.hpp"
#include "framework_stub/report/html/page.hpp"
#include "framework_stub/report/shortfalls.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_data_bytes = 4'900'000;

/// The first that fits is taken. The last fits whatever the input is.
constexpr std::array<Detail, 4> details{{
    // clang-format off
    {.jobs = 20'000, .machines = 5'000, .columns = 14, .holders = 40, .closings = 20'000, .name_width = 200},
    {.jobs = 20'000, .machines = 5'000, .columns = 0,  .holders = 3,  .closings = 5'000,  .name_width = 80},
    {.jobs = 0,      .machines = 5'000, .columns = 0,  .holders = 0,  .closings = 5'000,  .name_width = 40},
    {.jobs = 0,      .machines = 50,    .columns = 0,  .holders = 0,  .closings = 5'000,  .name_width = 40},
    // clang-format on
}};

std::string how_it_ran(const Result& result) {
  std::string text = seconds_text(result.timings.solve);
  if (result.standing.stop_reason == StopReason::interrupted) text += ", interrupted";
  if (result.standing.stop_reason == StopReason::time_limit) text += ", stopped at the time limit";
  if (result.refusal) text += fmt::format(", in place of {}", shorten(result.refusal->solver, 40));
  return text;
}

std::vector<PageFigure> makespan_figures(const Result& result, Span span) {
  const Shop& shop = result.instance.shop;
  const std::string ends =
      shop.start ? "ends " + moment_text(shop, span.makespan) : "the end of the last job";
  return {{"Makespan", time_with_unit(shop.scale, span.makespan), ends},
          {"Lower bound", time_with_unit(shop.scale, span.lower_bound), "no schedule is shorter"},
          {"Gap", gap_text(relative_gap(span.makespan, span.lower_bound)),
           span.optimal() ? "proved optimal" : "not proved optimal"},
          {"Solver", shorten(result.solver, 40), how_it_ran(result)}};
}

/// What a planner asks first. The goals have a section of their own.
std::vector<PageFigure> plan_figures(const Result& result, const Review& review) {
  const Shop& shop = result.instance.shop;
  const auto of_all = [&](std::size_t count) {
    return count == 0 ? "none" : fmt::format("{} of {}", count, shop.jobs.size());
  };
  std::vector<PageFigure> figures;
  if (!shop.rules.dues.empty()) {
    const std::vector<LateJob> late = late_jobs(result);
    figures.push_back(
        {"Late", of_all(late.size()),
         late.empty() ? "" : "by up to " + length_in_words(shop, late.front().late_by),
         !late.empty()});
  }
  if (!shop.rules.optional.empty()) {
    figures.push_back({"Left out", of_all(review.left_out), "", review.left_out > 0});
  }
  if (const auto& changes = result.changes) {
    figures.push_back({"Moved", of_all(changes->moved.size()), "since the earlier plan"});
  }
  if (!result.schedule.bookings().empty()) {
    figures.push_back({"Last job ends", "", "", false, result.standing.makespan});
  }
  Wide setting_up = 0;
  Wide running = 0;
  for (const Usage& usage : review.machines) {
    setting_up += usage.setting_up;
    running += usage.running;
  }
  if (setting_up > 0) {
    const double share =
        static_cast<double>(setting_up) / static_cast<double>(setting_up + running);
    figures.push_back({"Setups", length_in_words(shop, setting_up),
                       fmt::format("{:.1f}% of the work", 100 * share)});
  }
  return figures;
}

PageData page_without_charts(const Result& result, const Findings& findings) {
  const Shop& shop = result.instance.shop;
  PageData page;
  page.title = shop_size_text(result.instance);
  page.subtitle = "Scheduled by eligo";
  if (shop.start) page.subtitle += ", starting " + shop.start->format_short();
  if (shop.now) page.subtitle += ", replanned at " + moment_text(shop, *shop.now);
  page.scale = shop.scale;
  page.start = shop.start;
  page.makespan = result.standing.makespan;
  page.now = shop.now;
  page.freeze = shop.freeze;
  if (findings.plain) {
    page.bound = findings.plain->diagnosis.span.lower_bound;
    page.figures = makespan_figures(result, findings.plain->diagnosis.span);
    page.verdict = verdict(*findings.plain);
  } else {
    page.figures = plan_figures(result, *findings.review);
    page.subtitle +=
        fmt::format(". {} ({}, {}).", result.standing.optimal() ? "Optimal" : "Not proved optimal",
                    shorten(result.solver, 40), how_it_ran(result));
  }
  return page;
}

}  // namespace

std::string html_report(const Result& result) { return html_report(result, examine(result)); }

std::string html_report(const Result& result, const Findings& findings) {
  const ChartSource source(result, findings);
  std::string data;
  for (const Detail& detail : details) {
    PageData page = page_without_charts(result, findings);
    add_gantt(page, source, detail);
    add_closings(page, source, detail);
    if (findings.plain) add_matrix(page, source, detail);
    // A page that lists its jobs has every account a click away.
    const bool with_accounts = page.grouped || (findings.review && findings.review->asked > 0);
    page.sections = sections(result, findings, with_accounts);
    data = to_json(page);
    if (data.size() <= most_data_bytes) break;
  }
  return fmt::format("{}{}{}", page_before_data, data, page_after_data);
}

}  // namespace eligo::host
