#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "framework_stub/shop/machine_list.hpp"
#include "framework_stub/shop/rule_cells.hpp"

namespace eligo::host {

/// Reads the fields that version 2 adds to the job table.
class JobRuleReader {
 public:
  JobRuleReader(const Table& table, CellValues& values, ShopDraft& draft);

  /// Takes each job's row, in order, with its `duration`. Gives its work, which is zero if the
  /// `times` table replaces it, and nothing if the job has none.
  std::optional<Fraction> read(const Row& row, std::string_view id,
                               std::optional<Fraction> duration);
  void finish() const;

 private:
  std::optional<Fraction> work(const Row& row, std::string_view id, std::string_view family,
                               std::optional<Fraction> duration);
  void read_dates(const Row& row);
  void read_weight(const Row& row);
  void read_tools(const Row& row, Rules::Index job);
  void check_headers() const;

  const Table& table_;
  CellValues& values_;
  ShopDraft& draft_;
  AmountField quantity_{table_, values_, "quantity", "a quantity, such as 500 or 12.5"};
  AmountField weight_{table_, values_, "weight", "a weight, such as 3 or 0.5"};
  TimeField per_unit_{table_, values_, draft_, "per_unit"};
  TimeField setup_{table_, values_, draft_, "setup"};
  TimeField release_{table_, values_, draft_, "release"};
  TimeField fixed_start_{table_, values_, draft_, "fixed_start"};
  TimeField deadline_{table_, values_, draft_, "deadline"};
  TimeField due_{table_, values_, draft_, "due"};
  std::optional<Column> family_ = table_.column("family");
  std::optional<Column> tools_ = table_.column("tools");
  std::optional<Column> prefers_ = table_.column("prefers");
  MachineListParser preferred_{table_, draft_, prefers_};
  std::vector<Rules::Index> held_;
  Fraction total_weight_;
  bool uses_quantity_ = false;
  bool warned_of_quantity_ = false;
};

}  // namespace eligo::host
