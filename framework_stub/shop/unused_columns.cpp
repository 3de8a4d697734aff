#include "framework_stub/shop/unused_columns.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/tables/table.hpp"

namespace eligo::host {
namespace {

/// The answer to what a planner may wrongly expect of a column with this header.
std::optional<std::string_view> misleading_use(std::string_view header, const TableKind& kind) {
  const std::string key = header_key(header);
  if (is_one_of(key, {"unit", "uom", "timeunit", "durationunit"}))
    return "a unit goes in the header, as in `duration (h)`";
  if (kind.name == "machines" && is_one_of(key, {"count", "copies", "maximum"}))
    return "each machine needs its own row";
  if (kind.name == "jobs" && is_one_of(key, {"hold", "onhold", "cancelled"}))
    return "every row is scheduled";
  return std::nullopt;
}

/// The field that this header may have been meant as.
std::optional<std::string> likely_field(const std::string& header,
                                        const std::vector<std::string_view>& absent) {
  const std::string key = header_key(header);
  const auto meant_as = [&](std::string_view field, std::initializer_list<std::string_view> stems) {
    return std::ranges::count(absent, field) > 0 &&
           std::ranges::any_of(stems, [&](auto stem) { return key.find(stem) != key.npos; });
  };
  if (meant_as("requires", {"requir", "capabilit", "needs", "skill", "recipe", "qualif"}))
    return "requires";
  if (meant_as("machines", {"machine", "eligible", "allowed", "tester", "resource", "equipment"}))
    return "machines";
  if (meant_as("available_from", {"avail", "freefrom", "freeat"})) return "available_from";
  if (meant_as("status", {"state", "status", "down"})) return "status";
  if (meant_as("start", {"begin", "from"})) return "start";
  return nearest_name(header, absent);
}

std::vector<std::string_view> absent_fields(const Table& table) {
  std::vector<std::string_view> absent;
  for (const Field& field : table.kind().fields) {
    // Any entry in a config may misspell a key that the others have.
    if (table.is_inline() ? !field.required : !table.column(field.name))
      absent.push_back(field.name);
  }
  return absent;
}

}  // namespace

UnusedColumns warn_of_unused_columns(const Table& table, const std::set<std::string>& used,
                                     std::string_view advice) {
  const std::vector<std::string_view> absent = absent_fields(table);
  UnusedColumns unused{std::string(table.kind().name), {}};
  std::vector<std::string> shown;
  for (const Column column : table.other_columns()) {
    const std::string& header = table.header().names[column];
    if (used.contains(header) || is_declared_unused(table.settings(), header)) continue;
    unused.headers.push_back(header);
    shown.push_back(quote(header));
    if (const auto answer = misleading_use(header, table.kind())) {
      shown.back() += fmt::format(" ({})", *answer);
    } else if (const auto field = likely_field(header, absent)) {
      shown.back() += fmt::format(" (not read as `{}`)", *field);
    }
  }
  if (shown.empty()) return unused;
  constexpr std::size_t most_shown = 200;
  table.diagnostics().warn(
      table.where().at(table.header().line),
      fmt::format("no effect on the plan: {}; {}{}`unused_columns:` quiets this",
                  list_of(shown, most_shown), advice, advice.empty() ? "" : "; "));
  return unused;
}

}  // namespace eligo::host
