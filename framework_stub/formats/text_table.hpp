#pragma once

#include <string>
#include <vector>

#include "framework_stub/formats/sink.hpp"

namespace eligo::host {

/// Columns that line up on a terminal, wide characters included. Cells must be safe to print.
class TextTable {
 public:
  /// One letter a column: 'l' to align it left, 'r' right.
  explicit TextTable(std::string alignment) : alignment_(std::move(alignment)) {}

  /// The last cell of a row that has fewer cells than columns may run across the rest.
  void add(std::vector<std::string> row) { rows_.push_back(std::move(row)); }

  void write(Sink& sink, std::string_view indent = {}) const;

 private:
  std::string alignment_;
  std::vector<std::vector<std::string>> rows_;
};

}  // namespace eligo::host
