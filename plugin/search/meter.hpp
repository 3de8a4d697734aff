#pragma once

#include <cstdint>

#include <eligo/options.hpp>

namespace eligo::search {

/// Counted steps, each scaled to about a nanosecond. Unlike time, work is the same in every run.
using Work = std::int64_t;

inline constexpr Work microsecond = 1000;
inline constexpr Work millisecond = 1000 * microsecond;

/// An allowance of work, which the time limit or a request to stop cuts short.
class Meter {
 public:
  Meter(Work allowance, const StopWatch& watch) : allowance_(allowance), watch_(&watch) {}

  template <class Count>
  void charge(Count work) {
    spent_ += static_cast<Work>(work);
  }

  [[nodiscard]] Work spent() const { return spent_; }
  [[nodiscard]] const StopWatch& watch() const { return *watch_; }

  /// Time to pause; the work may be taken up again.
  bool exhausted() { return stopped() || spent_ >= allowance_; }

  /// The whole search is over, so even a step that cannot be paused should be abandoned.
  bool stopped() {
    if (!stopped_ && spent_ >= next_look_) {
      next_look_ = spent_ + millisecond / 4;
      stopped_ = watch_->reason().has_value();
    }
    return stopped_;
  }

 private:
  Work allowance_;
  Work spent_ = 0;
  Work next_look_ = 0;
  bool stopped_ = false;
  const StopWatch* watch_;
};

}  // namespace eligo::search
