#include "framework_stub/report/explain/phrases.hpp"

#include <fmt/core.h>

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

std::string makespan_in_words(const TimeScale& scale, Span span) {
  return (span.optimal() ? "" : "* ") + short_time(scale, span.makespan);
}

std::string_view why_stopped(StopReason reason) {
  if (reason == StopReason::interrupted) return "The search was interrupted";
  return reason == StopReason::time_limit ? "Time ran out" : "The search used up its budget";
}

}  // namespace eligo::host
