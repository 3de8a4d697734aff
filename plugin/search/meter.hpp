#pragma once

#include <algorithm>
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

  bool exhausted() {
    if (spent_ >= next_look_) {
      next_look_ = spent_ + millisecond / 4;
      if (watch_->reason()) allowance_ = 0;
    }
    return spent_ >= allowance_;
  }

 private:
  Work allowance_;
  Work spent_ = 0;
  Work next_look_ = 0;
  const StopWatch* watch_;
};

}  // namespace eligo::search
