#include "framework_stub/report/explain/phrases.hpp"

#include <utility>

#include <fmt/format.h>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {
namespace {

std::string names_in_words(std::size_t count, std::size_t most, std::string_view conjunction,
                           const auto& name_of) {
  const std::size_t named = count <= most ? count : most - 1;
  std::string text;
  for (std::size_t i = 0; i < named; ++i) {
    if (i > 0) text += i + 1 == count ? fmt::format(" {} ", conjunction) : ", ";
    text += shorten(name_of(i), 60);
  }
  return named == count ? text : fmt::format("{} {} {} others", text, conjunction, count - named);
}

}  // namespace

std::string machines_in_words(const Shop& shop, std::span<const MachineRow> rows,
                              std::string_view conjunction, std::size_t most) {
  return names_in_words(rows.size(), most, conjunction, [&](std::size_t i) -> std::string_view {
    return shop.machines[rows[i]].id;
  });
}

std::string jobs_in_words(const Shop& shop, std::span<const Job> jobs, std::size_t most) {
  return names_in_words(jobs.size(), most, "and",
                        [&](std::size_t i) { return shop.jobs.ids[jobs[i]]; });
}

std::string length_in_words(const Shop& shop, Wide ticks) {
  const Wide scaled = ticks * seconds_in(shop.scale.unit);
  if (!shop.start || scaled % shop.scale.ticks_per_unit != 0) {
    return goal_in_words(shop, Goal::makespan, ticks);
  }
  const Wide seconds = scaled / shop.scale.ticks_per_unit;
  std::string text;
  for (const auto& [count, unit] :
       {std::pair(seconds / 3600, "h"), std::pair(seconds / 60 % 60, "min"),
        std::pair(seconds % 60, "s")}) {
    if (count > 0) text += fmt::format("{}{} {}", text.empty() ? "" : " ", count, unit);
  }
  return text.empty() ? "0" : text;
}

std::string makespan_in_words(const TimeScale& scale, Span span) {
  return (span.optimal() ? "" : "* ") + short_time(scale, span.makespan);
}

std::string_view why_stopped(StopReason reason) {
  if (reason == StopReason::interrupted) return "The search was interrupted";
  return reason == StopReason::time_limit ? "Time ran out" : "The search used up its budget";
}

}  // namespace eligo::host
