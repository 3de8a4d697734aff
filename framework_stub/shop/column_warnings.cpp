#include "framework_stub/shop/column_warnings.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

bool looks_like_constraint(std::string_view header) {
  constexpr std::array stems{
      "duedate", "deadline",       "release",     "earliest", "setup",       "changeover",
      "speed",   "efficiency",     "quantity",    "qty",      "predecessor", "successor",
      "depends", "availableuntil", "availableto", "납기",     "수량"};
  const std::string key = header_key(header);
  return std::ranges::any_of(stems, [&](auto stem) { return key.find(stem) != key.npos; }) ||
         std::ranges::any_of(header_words(header), [](auto& word) {
           return is_one_of(word, {"due", "ready", "after"});
         });
}

/// What a planner may wrongly expect of a column with this header.
std::optional<std::string_view> misleading_use(std::string_view header, const TableKind& kind) {
  const std::string key = header_key(header);
  if (is_one_of(key, {"unit", "uom", "timeunit", "durationunit"}))
    return "does not set the unit of times; put that in the header, as in `duration (h)`, or in "
           "each cell";
  if (kind.name == "machines" && is_one_of(key, {"count", "copies", "maximum"}))
    return "does not multiply a machine; give each machine its own row";
  if (kind.name == "jobs" && is_one_of(key, {"hold", "onhold", "cancelled"}))
    return "leaves no job out; remove the rows that must not run";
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
  return nearest_name(header, absent);
}

}  // namespace

void warn_of_unused_columns(const Table& table, const TableKind& kind) {
  std::vector<std::string_view> absent;
  for (const Field& field : kind.fields) {
    // Any entry in a config may misspell a key that the others have.
    if (table.is_inline() ? !field.required : !table.column(field.name))
      absent.push_back(field.name);
  }
  const Location where = table.where().at(table.header().line);
  std::vector<std::string> unmodelled;
  for (const Column column : table.other_columns()) {
    const std::string& header = table.header().names[column];
    if (looks_like_constraint(header)) {
      unmodelled.push_back(quote(header));
    } else if (const auto warning = misleading_use(header, kind)) {
      table.diagnostics().warn(where, fmt::format("{} {}", quote(header), *warning));
    } else if (const auto field = likely_field(header, absent)) {
      table.diagnostics().warn(
          where,
          fmt::format("{} is not read as `{}`; if it is meant to be, rename it{}", quote(header),
                      *field, table.is_inline() ? "" : " or name it in `columns:`"));
    }
  }
  if (unmodelled.empty()) return;
  table.diagnostics().warn(
      where,
      fmt::format("{} {} not affect the schedule: eligo does not model due dates, release times, "
                  "setups, speeds, quantities or predecessors",
                  list_of(unmodelled), unmodelled.size() == 1 ? "does" : "do"));
}

}  // namespace eligo::host
