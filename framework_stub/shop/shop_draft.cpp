#include "framework_stub/shop/shop_draft.hpp"

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "framework_stub/tables/totals.hpp"

namespace eligo::host {

Capability ShopDraft::capability(std::string_view name) {
  const Capability number = folded_capabilities_.add(fold(name));
  if (number == shop.capabilities.size()) shop.capabilities.push_back(name);
  if (number == limits::capabilities)
    throw BadInput(limits::past(limits::capabilities, "capabilities"));
  return number;
}

bool ShopDraft::has_capability(std::string_view name) const {
  return folded_capabilities_.find(fold(name)).has_value();
}

void ShopDraft::add_capabilities(std::string_view cell, std::vector<Capability>& capabilities) {
  for_each_item(
      cell, [&](std::string_view name) { return has_capability(name); },
      [&](std::string_view name) { capabilities.push_back(capability(name)); });
}

std::uint32_t ShopDraft::tool(std::string_view name) {
  const std::uint32_t number = rules.folded_tools.add(fold(name));
  if (number == shop.tools.size()) {
    shop.tools.push_back(name);
    shop.rules.tool_counts.push_back(1);
  }
  return number;
}

std::string ShopDraft::unknown_machine(std::string_view id, std::string_view or_else) const {
  const std::string nearest = did_you_mean(id, machine_ids.strings());
  return "unknown machine " + quote(id) + (nearest.empty() ? std::string(or_else) : nearest);
}

bool skips_as_totals(const Table& table, const Row& row, Column id) {
  if (table.is_inline() ||
      !is_total_label(row.cells[id].blank() ? row.cells.front().text : row.cells[id].text))
    return false;
  table.diagnostics().warn(table.where().at(row.line), "skipped as a row of totals");
  return true;
}

std::string_view read_id(const Table& table, const Row& row, Column column, std::string_view item) {
  const std::string_view id = table.text(row, column);
  if (id.empty()) {
    table.diagnostics().error(table.where(row, column), fmt::format("this {} has no id", item));
  }
  return id;
}

std::string repeated_id(std::string_view id, std::uint32_t first_line) {
  return fmt::format("the id {} is repeated: it is also in row {}", quote(id), first_line);
}

std::string too_much_time(std::string_view text) {
  return "with " + quote(text) +
         ", the times add up to more than the limit of 10^18 ticks, where a tick is the finest "
         "step "
         "that any time needs; use fewer decimals, or smaller numbers";
}

}  // namespace eligo::host
