#pragma once

#include <optional>

#include "framework_stub/shop/rule_cells.hpp"

namespace eligo::host {

/// Reads the fields that version 2 adds to the machine table.
class MachineRuleReader {
 public:
  MachineRuleReader(const Table& table, CellValues& values, ShopDraft& draft)
      : table_(table), values_(values), draft_(draft) {}

  /// Takes each machine's row, in order.
  void read(const Row& row);
  void finish() const { available_until_.finish(); }

 private:
  Rules::Index calendar(const Row& row);
  Breaks breaks(const Row& row);

  const Table& table_;
  CellValues& values_;
  ShopDraft& draft_;
  AmountField speed_{table_, values_, "speed", "a speed above zero, such as 1.25 or 80%"};
  TimeField available_until_{table_, values_, draft_, "available_until"};
  std::optional<Column> family_ = table_.column("family");
  std::optional<Column> calendar_ = table_.column("calendar");
  std::optional<Column> breaks_ = table_.column("breaks");
};

}  // namespace eligo::host
