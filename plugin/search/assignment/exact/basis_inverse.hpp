// The inverse of a simplex basis, dense and row by row. It starts as the identity.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <boost/align/aligned_allocator.hpp>

#include "plugin/search/meter.hpp"

namespace eligo::search {

class BasisInverse {
 public:
  using Row = std::uint16_t;

  BasisInverse(std::size_t size, Meter& meter);

  /// Expresses in terms of the basis a column that has `sign` in each of `rows`. Returns the
  /// squared length of the result.
  double find_direction(std::span<const Row> rows, double sign, Meter& meter);

  [[nodiscard]] std::span<const double> direction() const { return direction_; }

  /// Puts the column whose direction was found last in this position of the basis. O(size) for each
  /// entry of the direction.
  void replace(Row position, Meter& meter);

  /// After `replace`: the new row of that position.
  [[nodiscard]] double pivot_row(Row row) const { return pivot_row_[row]; }

  /// After `replace`: the direction times each column of the old inverse.
  [[nodiscard]] double overlap(Row row) const { return overlaps_[row]; }

 private:
  using Aligned = std::vector<double, boost::alignment::aligned_allocator<double, 64>>;

  std::size_t stride_;
  Aligned entries_;
  Aligned pivot_row_;
  Aligned overlaps_;
  std::vector<double> direction_;
  std::vector<Row> support_;
};

}  // namespace eligo::search
