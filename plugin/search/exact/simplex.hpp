// Maximises value . x subject to A x <= limits and x >= 0, for limits that are not negative.
//
// The revised primal simplex method with a dense inverse and steepest-edge pricing (Goldfarb and
// Reid, 1977), made for many small programs that gain columns as they go. A pivot costs O(rows^2).
// It only advises: nothing is believed until it is confirmed in integers.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "plugin/search/meter.hpp"

namespace eligo::search {

class Simplex {
 public:
  using Row = std::uint32_t;
  static constexpr std::uint32_t no_tag = UINT32_MAX;

  struct Column {
    std::vector<Row> rows;  ///< Ascending, each repeated as often as its entry says.
    double sign = 1;        ///< Of all entries.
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
  [[nodiscard]] double dual(Row row) const {
    return candidates_[row].is_basic ? 0 : -candidates_[row].gain;
  }
  [[nodiscard]] double gain(const Column& column) const;

  /// Calls visit(tag, level) for each tagged column.
  template <class Visit>
  void for_each(Visit visit) const {
    for (const Candidate& candidate : candidates_) {
      if (candidate.column.tag == no_tag) continue;
      visit(candidate.column.tag, candidate.is_basic ? levels_[candidate.position] : 0.0);
    }
  }

 private:
  struct Candidate {
    Column column;
    double gain = 0;       // the reduced cost
    double steepness = 1;  // the squared length of its edge
    bool is_basic = false;
    Row position = 0;
  };

  [[nodiscard]] Candidate* entering();
  [[nodiscard]] std::optional<Row> leaving() const;
  void exchange(Candidate& chosen, Row position, double level, Meter& meter);
  double find_direction(const Column& column);
  void update_inverse(Row position, Meter& meter);

  std::size_t rows_;
  std::size_t stride_;
  std::vector<double> inverse_;        // column by column
  std::vector<Candidate> candidates_;  // the slacks first
  std::vector<double> levels_;
  double objective_ = 0;

  std::vector<double> direction_;  // the entering column in terms of the basis
  std::vector<double> pivot_row_;
  std::vector<double> overlaps_;  // of the direction with each column of the inverse
};

}  // namespace eligo::search
