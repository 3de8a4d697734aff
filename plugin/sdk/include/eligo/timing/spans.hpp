#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

namespace eligo {

/// From `begin` up to, but without, `end`.
struct Span {
  Ticks begin = 0;
  Ticks end = 0;
};

namespace detail {

/// The union, ascending and with gaps between its spans.
inline std::vector<Span> joined(std::vector<Span> spans) {
  std::sort(spans.begin(), spans.end(), [](Span a, Span b) { return a.begin < b.begin; });
  std::vector<Span> result;
  for (const Span span : spans) {
    if (span.begin == span.end) continue;
    if (!result.empty() && span.begin <= result.back().end) {
      result.back().end = std::max(result.back().end, span.end);
    } else {
      result.push_back(span);
    }
  }
  return result;
}

/// Of joined spans, the first that ends after `time`, or null.
inline const Span* first_ending_after(std::span<const Span> spans, Ticks time) {
  const auto found =
      std::partition_point(spans.begin(), spans.end(), [&](Span s) { return s.end <= time; });
  return found == spans.end() ? nullptr : &*found;
}

inline bool covers(std::span<const Span> spans, Ticks time) {
  const Span* const span = first_ending_after(spans, time);
  return span != nullptr && span->begin <= time;
}

/// Open spans that repeat for ever, such as a week's shifts.
class Pattern {
 public:
  Pattern(Ticks period, std::vector<Span> spans)
      : period_(period), spans_(joined(std::move(spans))) {
    for (const Span span : spans_) {
      before_.push_back(before_.back() + span.end - span.begin);
      if (!always_open()) longest_ = std::max(longest_, close_from(span.begin) - span.begin);
    }
  }

  [[nodiscard]] bool never_open() const { return spans_.empty(); }
  [[nodiscard]] bool always_open() const { return !never_open() && before_.back() == period_; }
  [[nodiscard]] Ticks longest() const { return longest_; }

  [[nodiscard]] Ticks open_before(Ticks time) const {
    const Ticks within = time % period_;
    const Span* const span = first_ending_after(spans_, within);
    if (span == nullptr) return (time / period_ + 1) * before_.back();
    return time / period_ * before_.back() + before_[span - spans_.data()] +
           std::max<Ticks>(0, within - span->begin);
  }

  /// The open moment that has so much open time before it.
  [[nodiscard]] Ticks moment(Ticks open) const {
    const Ticks within = open % before_.back();
    const auto i = std::upper_bound(before_.begin(), before_.end(), within) - before_.begin() - 1;
    return open / before_.back() * period_ + spans_[i].begin + within - before_[i];
  }

  /// The first closed moment from `time` on.
  [[nodiscard]] Ticks close_from(Ticks time) const {
    const Ticks within = time % period_;
    const Span* const span = first_ending_after(spans_, within);
    if (span == nullptr || span->begin > within) return time;
    const bool goes_on = span->end == period_ && spans_.front().begin == 0;
    return time - within + span->end + (goes_on ? spans_.front().end : 0);
  }

 private:
  Ticks period_;
  std::vector<Span> spans_;
  std::vector<Ticks> before_{0};
  Ticks longest_ = 0;
};

}  // namespace detail

}  // namespace eligo
