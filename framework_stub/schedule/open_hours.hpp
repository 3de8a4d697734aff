// A clock that runs only while a machine is open. The checker puts every question about a calendar
// to it: a span is open throughout if the clock runs for all of it.
//
// A calendar is a stack of layers, each of which opens or closes some spans of the one below, over
// a repeating pattern. Reading the clock costs one binary search a layer, at any time.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "framework_stub/shop/plan.hpp"

namespace eligo::host {

class OpenHours {
 public:
  using Spans = std::vector<std::pair<Ticks, Ticks>>;  ///< In any order. They may overlap.
  using Shared = std::shared_ptr<const OpenHours>;

  static Shared always();

  /// Open in these spans of every period. A period of 0 is never open.
  static Shared repeating(Ticks period, Spans open);
  static Shared opening(Shared below, Spans spans);
  static Shared closing(Shared below, Spans spans);

  [[nodiscard]] bool ever_closes() const { return reading(max_ticks) < max_ticks; }

  /// The open time between two moments. Time outside 0 to max_ticks counts as open, since being
  /// there is a fault of another kind.
  [[nodiscard]] PlanTime between(PlanTime begin, PlanTime end) const {
    return exact_reading(end) - exact_reading(begin);
  }

  /// When work that begins at `begin` is done, and the last moment to begin work that ends at
  /// `end`.
  [[nodiscard]] PlanTime after(PlanTime begin, Ticks work) const;
  [[nodiscard]] PlanTime before(PlanTime end, Ticks work) const;

 private:
  struct Piece {
    Ticks begin;
    Ticks end;
    Ticks reading_at_begin;
    Ticks lead_after;  ///< Over the clock below, from the end on.
  };

  OpenHours(Shared below, Ticks period, bool opens, Spans spans);

  [[nodiscard]] Ticks reading(Ticks time) const;
  [[nodiscard]] Ticks reading_in_layer(Ticks time) const;
  [[nodiscard]] Ticks reading_below(Ticks time) const { return below_ ? below_->reading(time) : 0; }
  [[nodiscard]] PlanTime exact_reading(PlanTime time) const;

  Shared below_;
  Ticks period_;
  bool opens_;
  std::vector<Piece> pieces_;
};

}  // namespace eligo::host
