#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "framework_stub/shop/shop_draft.hpp"

namespace eligo::host {

/// Reads cells that list machines: ids, and ranges such as T1..T4 in the machine table's order.
class MachineListParser {
 public:
  MachineListParser(const Table& table, const ShopDraft& draft, std::optional<Column> column)
      : table_(table), draft_(draft), column_(column) {}

  /// Rows of the machine table, until the next call. Mistakes are reported at `line`.
  MachineSet parse(std::string_view cell, std::uint32_t line);

 private:
  void add(std::string_view item);
  void report(std::string_view message) const;

  const Table& table_;
  const ShopDraft& draft_;
  std::optional<Column> column_;
  std::uint32_t line_ = 0;
  std::vector<Run> runs_;
};

}  // namespace eligo::host
