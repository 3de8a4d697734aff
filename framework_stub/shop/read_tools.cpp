#include "framework_stub/shop/rule_cells.hpp"

namespace eligo::host {

void read_tools(const Table& table, ShopDraft& draft) {
  CellValues values(table);
  const Column id = *table.column("id");
  AmountField counts(table, values, "count", "a count of tools: a whole number");
  std::vector<std::uint32_t> lines;
  table.for_each_row([&](const Row& row) {
    if (skips_as_totals(table, row, id)) return;
    const std::string_view name = read_id(table, row, id, "tool");
    const Fraction count = counts.read(row).value_or(Fraction{1, 1});
    if (count.denominator != 1) counts.refuse(row);
    if (name.empty()) return;
    if (const auto first = draft.tool(name); first < lines.size())
      return table.diagnostics().error(table.where(row, id), repeated_id(name, lines[first]));
    lines.push_back(row.line);
    draft.shop.rules.tool_counts.back() = count.numerator;
  });
  draft.rules.tools_are_listed = true;
  draft.shop.unused_columns.push_back(warn_of_unused_columns(table));
}

}  // namespace eligo::host
