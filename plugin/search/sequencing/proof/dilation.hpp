// Climbs a concave function that is not smooth: Shor's r-algorithm (1971). It goes along a line
// until the slope turns, and then shrinks space across that turn, so that it learns the ridges.
// A turn costs O(n^2). It only advises: values are found elsewhere, in integers.
#pragma once

#include <span>
#include <vector>

#include "plugin/search/meter.hpp"

namespace eligo::search::sequencing::proof {

class Dilation {
 public:
  /// How far each coordinate is likely to move, compared with the others.
  explicit Dilation(std::span<const double> reach);

  /// The first step promises so much. What it has learnt of an earlier function is kept.
  void begin(std::vector<double> start, double promise);

  /// Where it wants to know the slopes next.
  [[nodiscard]] const std::vector<double>& point() const { return point_; }

  void step(std::span<const double> slopes, Meter& meter);

  /// What the slopes have lately promised for a line.
  [[nodiscard]] double promise() const { return promise_; }

 private:
  void turn(std::span<const double> slopes);

  std::vector<double> point_;
  std::vector<double> metric_;     // symmetric
  std::vector<double> slopes_;     // at the last turn
  std::vector<double> direction_;  // the metric times those
  double steepness_ = 0;
  double stride_ = 1;
  double promise_ = 0;
  int steps_ = 0;  // on this line
  int turns_ = 0;
};

}  // namespace eligo::search::sequencing::proof
