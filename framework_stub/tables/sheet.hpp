#pragma once

#include <memory>
#include <string>

#include "framework_stub/base/location.hpp"
#include "framework_stub/tables/csv_reader.hpp"
#include "framework_stub/tables/grid.hpp"

namespace eligo::host {

/// Rows of cells, before anything is known of a header: separated text, or else a grid.
struct Sheet {
  Location where{};
  std::shared_ptr<const std::string> text{};
  char separator = '\0';
  std::shared_ptr<const Grid> grid{};

  [[nodiscard]] std::unique_ptr<RowReader> rows() const {
    return grid ? grid->rows() : std::make_unique<CsvReader>(*text, separator);
  }
};

}  // namespace eligo::host
