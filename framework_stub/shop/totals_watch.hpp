#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "framework_stub/tables/table.hpp"

namespace eligo::host {

/// Keeps the totals and subtotals of a job table from being scheduled. A label alone is not enough
/// to drop a row, nor is a duration that equals the sum of those above it.
class TotalsWatch {
 public:
  TotalsWatch(const Table& table, Column id, Column duration)
      : table_(table), id_(id), duration_(duration) {}

  /// Takes the rows in order, each with its duration if that can be read. Reports a row of totals.
  bool is_totals(const Row& row, std::optional<double> duration);

  /// Reports a last job that has the label of a total, or its duration.
  void finish() const;

 private:
  void warn_of_suspect(std::uint32_t line) const;

  const Table& table_;
  Column id_;
  Column duration_;
  double total_ = 0;
  double subtotal_ = 0;
  std::size_t jobs_ = 0;
  std::uint32_t suspect_line_ = 0;
  std::optional<Located<std::string>> wrong_total_;  ///< If that is the latest row.
};

}  // namespace eligo::host
