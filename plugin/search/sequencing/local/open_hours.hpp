// A calendar's first spans, unrolled and indexed, so that the usual job is timed in constant time.
// Calendar::fit stays the definition: whatever this cannot answer goes there.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <eligo/timing/calendar.hpp>

namespace eligo::search::sequencing {

class OpenHours {
 public:
  /// Covers the time up to `until`, or less where that takes more than `most_spans`.
  OpenHours(const Calendar& calendar, Ticks until, std::size_t most_spans);

  /// The earliest setup and run, of which the run takes some time. It ends `never` if this cannot
  /// tell. `open` is the open time before the machine is free, and moves on to the job's end: a
  /// chain of jobs then need not wait for any look-up.
  [[nodiscard]] Span pausing(Ticks& open, Ticks ready, Ticks setup, Ticks run) const {
    const Ticks begin = std::max(open, open_before(ready) - setup);
    open = begin + setup + run;
    if (open > open_.back()) return {0, never};
    return {moment(begin), moment(open - 1) + 1};
  }

  /// The same for a job that cannot pause. It only sets `open`.
  [[nodiscard]] Span unbroken(Ticks& open, Ticks from, Ticks length) const {
    if (from >= until_) return {0, never};
    for (std::size_t i = by_time_.find(from); i < begins_.size(); ++i) {
      const Ticks begin = std::max(from, begins_[i]);
      open = open_[i] + begin + length - begins_[i];
      if (begin + length <= by_time_.ends[i]) return {begin, begin + length};
    }
    return {0, never};
  }

  /// Later time counts as open.
  [[nodiscard]] Ticks open_before(Ticks time) const {
    if (time >= until_) return open_.back() + time - until_;
    const std::size_t i = by_time_.find(time);
    return open_[i] + std::max<Ticks>(0, time - begins_[i]);
  }

 private:
  /// Finds the first of some ascending ends that is above a value, from a table of the high bits.
  struct Index {
    std::vector<Ticks> ends;
    std::vector<std::uint32_t> first;
    int shift = 0;

    void build();
    [[nodiscard]] std::size_t find(Ticks value) const {
      std::size_t i = first[value >> shift];
      i += ends[i] <= value ? 1 : 0;
      while (ends[i] <= value) ++i;
      return i;
    }
  };

  [[nodiscard]] Ticks moment(Ticks open) const {
    const std::size_t i = by_open_.find(open);
    return begins_[i] + open - open_[i];
  }

  std::vector<Ticks> begins_;
  std::vector<Ticks> open_{0};  // before each span, and after the last
  Index by_time_;
  Index by_open_;
  Ticks until_ = 0;
};

}  // namespace eligo::search::sequencing
