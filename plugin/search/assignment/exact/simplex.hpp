// Maximises value . x subject to A x <= limits and x >= 0, for limits that are not negative.
//
// The revised primal simplex method with a dense inverse and steepest-edge pricing (Goldfarb and
// Reid, 1977), made for many small programs that gain columns as they go. A pivot costs O(rows^2).
// It only advises: nothing is believed until it is confirmed in integers.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <boost/container/small_vector.hpp>

#include "plugin/search/assignment/exact/basis_inverse.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

class Simplex {
 public:
  using Row = BasisInverse::Row;
  static constexpr std::uint32_t no_tag = UINT32_MAX;

  // NOLINTNEXTLINE(bugprone-exception-escape): moving a small_vector never allocates.
  struct Column {
    /// Ascending, each repeated as often as its entry says.
    boost::container::small_vector<Row, 12> rows;
    double sign = 1;  ///< Of all entries.
    double value = 0;
    std::uint32_t tag = no_tag;  ///< The caller's.
  };

  static constexpr double tolerance = 1e-8;

  /// Starts from a basis near the point that has these positive columns at these levels, each
  /// lowered as far as the limits require. The columns are moved from.
  Simplex(std::span<const double> limits, std::span<std::pair<Column, double>> point, Meter& meter);

  void add(Column column, Meter& meter);

  /// False if no column improves the objective.
  bool pivot(Meter& meter);

  /// Drops all but the `keep` most promising of the tagged columns outside the basis.
  void prune(std::size_t keep);

  [[nodiscard]] double objective() const { return objective_; }
  [[nodiscard]] double dual(Row row) const { return -edges_[row].gain; }
  [[nodiscard]] double gain(const Column& column) const;

  /// Calls visit(tag, level) for each tagged column.
  template <class Visit>
  void for_each(Visit visit) const {
    for (const Candidate& candidate : candidates_) {
      if (candidate.column.tag == no_tag) continue;
      visit(candidate.column.tag, candidate.position ? levels_[*candidate.position] : 0.0);
    }
  }

 private:
  // NOLINTNEXTLINE(bugprone-exception-escape): as for Column.
  struct Candidate {
    Column column;
    std::optional<Row> position{};  // in the basis
  };

  /// All that a pivot reads of most candidates, in half a cache line and with no loop to
  /// mispredict.
  struct Edge {
    double gain = 0;            // the reduced cost
    double steepness = 1;       // the squared length
    std::array<Row, 6> rows{};  // the column's first, and then a row of zeros
    std::int16_t sign = 0;      // zero in the basis
    bool has_more_rows = false;
  };

  /// A row's entry of the pivot row and its overlap, which one instruction adds together.
  using Effect = double __attribute__((vector_size(16)));

  void append(Column column, double column_gain, double steepness);
  double find_direction(const Column& column, Meter& meter);
  [[nodiscard]] std::optional<std::size_t> entering() const;
  [[nodiscard]] std::optional<Row> leaving() const;
  void exchange(std::size_t chosen, Row position, double level, Meter& meter);
  void update_edges(Edge entered);

  Row rows_;
  BasisInverse inverse_;
  std::vector<Candidate> candidates_;  // the slacks first
  std::vector<Edge> edges_;            // of the candidates
  std::vector<std::size_t> basis_;     // the candidate in each position
  std::vector<double> levels_;
  std::vector<Effect> effects_;
  double objective_ = 0;
};

}  // namespace eligo::search
