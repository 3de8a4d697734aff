#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "framework_stub/shop/machine_list.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/tables/cell_values.hpp"

namespace eligo::host {

/// Turns a job's `requires` and `machines` cells into a requirement of the shop.
class RequirementParser {
 public:
  RequirementParser(const Table& jobs, CellValues& values, ShopDraft& draft);

  /// Mistakes are reported at `line`.
  RequirementId add(std::string_view requires_text, std::string_view machines_text,
                    std::optional<MachineSet> timed, std::uint32_t line);

 private:
  void add_needs(std::string_view cell);
  void add_need(std::string_view item);
  void add_condition(std::string_view item, std::size_t sign_at);
  [[nodiscard]] std::optional<std::uint32_t> find_attribute(std::string_view name) const;
  void report(std::string_view message) const;

  const Table& table_;
  CellValues& values_;
  ShopDraft& draft_;
  MachineListParser named_;
  StringIndex attribute_keys_;
  std::vector<std::vector<std::uint32_t>> attributes_by_key_;

  std::uint32_t line_ = 0;
  std::vector<Capability> capabilities_;
  std::vector<Condition> conditions_;
};

}  // namespace eligo::host
