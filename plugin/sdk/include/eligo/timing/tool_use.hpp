#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <eligo/rules.hpp>
#include <eligo/timing/spans.hpp>

namespace eligo {

/// How many copies of one tool are free over time. Holding one costs a step for each later change,
/// so it is quick where jobs come roughly in order of time.
class ToolUse {
 public:
  explicit ToolUse(std::int64_t count) : steps_{{0, count}} {}

  /// Minus one copy gives back what was held.
  void hold(Span span, std::int64_t copies = 1) {
    if (span.begin == span.end) return;
    const std::size_t first = split(span.begin);
    const std::size_t last = split(span.end);
    for (std::size_t i = first; i < last; ++i) steps_[i].free -= copies;
    for (const std::size_t i : {last, first}) {
      if (i > 0 && steps_[i].free == steps_[i - 1].free) steps_.erase(position(i));
    }
  }

  /// The span's beginning if a copy is free throughout. Otherwise the end of the span's last
  /// shortage, which may be `never`.
  [[nodiscard]] Ticks free_from(Span span) const {
    if (span.begin == span.end) return span.begin;
    for (std::size_t i = step_at(span.end - 1);; --i) {
      if (steps_[i].free <= 0) return i + 1 < steps_.size() ? steps_[i + 1].begin : never;
      if (steps_[i].begin <= span.begin) return span.begin;
    }
  }

 private:
  struct Step {
    Ticks begin;
    std::int64_t free;
  };

  std::vector<Step>::iterator position(std::size_t i) {
    return steps_.begin() + static_cast<std::ptrdiff_t>(i);
  }

  [[nodiscard]] std::size_t step_at(Ticks time) const {
    const auto next = std::partition_point(steps_.begin(), steps_.end(),
                                           [&](Step step) { return step.begin <= time; });
    return static_cast<std::size_t>(next - steps_.begin()) - 1;
  }

  std::size_t split(Ticks time) {
    const std::size_t i = step_at(time);
    if (steps_[i].begin == time) return i;
    steps_.insert(position(i + 1), {time, steps_[i].free});
    return i + 1;
  }

  std::vector<Step> steps_;
};

}  // namespace eligo
