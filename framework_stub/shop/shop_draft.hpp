#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/shop/rule_draft.hpp"
#include "framework_stub/shop/shop.hpp"
#include "framework_stub/tables/table.hpp"
#include "framework_stub/values/tick_ledger.hpp"

namespace eligo::host {

/// A shop while its tables are read, with what one table's reader leaves for the next.
struct ShopDraft {
  Shop shop;
  TickLedger times;
  RuleDraft rules;
  Breaks breaks = Breaks::avoid;  ///< Of a machine that names none.
  StringIndex machine_ids;        ///< Numbered as the rows.
  /// For each attribute, its first cell that is no number. It matters only if a job has a condition
  /// on that attribute: machine tables also have columns such as "Location".
  std::vector<std::optional<Located<std::string>>> attribute_faults;
  std::set<std::string> used_attributes;  ///< Those on which a job has a condition.

  /// Names match regardless of case. A new name is added.
  Capability capability(std::string_view name);
  [[nodiscard]] bool has_capability(std::string_view name) const;

  /// The capabilities that a cell lists.
  void add_capabilities(std::string_view cell, std::vector<Capability>& capabilities);

  /// Likewise. There is one copy of a new tool.
  std::uint32_t tool(std::string_view name);

  /// "unknown machine 'T9'; did you mean 'T8'?"
  [[nodiscard]] std::string unknown_machine(std::string_view id,
                                            std::string_view or_else = {}) const;

 private:
  StringIndex folded_capabilities_;
};

void read_machines(const Table& table, ShopDraft& draft);
void read_qualifications(const Table& table, ShopDraft& draft);
void read_jobs(const Table& table, ShopDraft& draft);

// Of version 2. The calendars come before the machines, the tools and times before the jobs, and
// the setups after them.
void read_calendars(const Config& config, ShopDraft& draft, Diagnostics& diagnostics);
void read_horizon(const Config& config, ShopDraft& draft, Diagnostics& diagnostics);
void read_downtime(const Table& table, ShopDraft& draft);
void read_tools(const Table& table, ShopDraft& draft);
void read_times(const Table& table, ShopDraft& draft);
void read_setups(const Table& table, ShopDraft& draft);
void finish_rules(const Config& config, ShopDraft& draft, Diagnostics& diagnostics);

/// For a table that has nothing to add up. Warns if it is true.
bool skips_as_totals(const Table& table, const Row& row, Column id);

/// For a StringIndex of sets.
inline std::string_view key_of(std::span<const Run> runs) {
  return {reinterpret_cast<const char*>(runs.data()), runs.size_bytes()};
}

/// Reports an id that is missing.
std::string_view read_id(const Table& table, const Row& row, Column column, std::string_view item);

std::string repeated_id(std::string_view id, std::uint32_t first_line);
std::string too_much_time(std::string_view text);

}  // namespace eligo::host
