#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "framework_stub/base/location.hpp"
#include "framework_stub/tables/row.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// Rows that are cells already, as those of separated text are not.
class StoredRows {
 public:
  virtual ~StoredRows() = default;

  [[nodiscard]] virtual const Location& where() const = 0;
  [[nodiscard]] virtual std::size_t row_count() const = 0;

  /// Each row is as wide as the widest.
  [[nodiscard]] virtual std::unique_ptr<RowReader> rows() const = 0;

  /// Of plain numbers, if the rows have one of their own.
  [[nodiscard]] virtual std::optional<TimeUnit> time_unit() const { return std::nullopt; }
};

}  // namespace eligo::host
