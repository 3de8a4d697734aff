#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "framework_stub/base/location.hpp"
#include "framework_stub/tables/csv_reader.hpp"
#include "framework_stub/tables/grid.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// Rows of cells, before anything is known of a header: separated text, or else a grid.
struct Sheet {
  Location where{};
  std::shared_ptr<const std::string> text{};
  char separator = '\0';
  std::shared_ptr<const StoredRows> grid{};
  bool is_json = false;                 ///< The first row is the header, and no row is a remark.
  std::optional<TimeUnit> time_unit{};  ///< Of plain numbers, if the file names one.
  std::vector<std::string> book{};      ///< The names of the visible sheets of its workbook.

  [[nodiscard]] std::unique_ptr<RowReader> rows() const {
    return grid ? grid->rows() : std::make_unique<CsvReader>(*text, separator);
  }
};

}  // namespace eligo::host
