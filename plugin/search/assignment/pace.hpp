#pragma once

#include <optional>

#include <eligo/options.hpp>

namespace eligo::search {

/// Keeps a time limit at sizes where one step that cannot be paused takes longer than the limit's
/// tolerance. Such steps are reckoned in passes: the time that the first schedule took.
class Pace {
 public:
  explicit Pace(const Options& options) : options_(options), whole_(options) {}

  void calibrate() { pass_ = whole_.elapsed(); }

  /// Whether there is time for a step of so many passes, and nobody has asked to stop.
  [[nodiscard]] bool affords(double passes) const { return !watch_keeping(passes, grace).reason(); }

  /// For the search, which must leave time to put the result together.
  [[nodiscard]] StopWatch search_watch() const { return watch_keeping(2, 0); }

  /// For the finishing touches.
  [[nodiscard]] StopWatch finishing_watch() const { return watch_keeping(0.5, grace); }

 private:
  /// Seconds past the limit that may be used, so that a small problem always gets all its steps.
  static constexpr double grace = 0.02;

  [[nodiscard]] StopWatch watch_keeping(double passes, double extra) const {
    Options rest{.time_limit = options_.time_limit, .should_stop = options_.should_stop};
    if (rest.time_limit) *rest.time_limit += extra - whole_.elapsed() - passes * pass_;
    return StopWatch(rest);
  }

  const Options& options_;
  StopWatch whole_;
  double pass_ = 0;
};

}  // namespace eligo::search
