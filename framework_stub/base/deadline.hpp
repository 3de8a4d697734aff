#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <utility>

namespace eligo::host {

/// The end of the time for some work, or an earlier request to stop.
class Deadline {
 public:
  Deadline(double seconds, std::function<bool()> interrupted)
      : seconds_(seconds), interrupted_(std::move(interrupted)) {}

  [[nodiscard]] double seconds_left() const {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started_;
    return std::max(0.0, seconds_ - spent.count());
  }
  [[nodiscard]] bool interrupted() const { return interrupted_(); }
  [[nodiscard]] bool passed() const { return interrupted() || seconds_left() == 0; }

  /// So many seconds sooner.
  [[nodiscard]] Deadline sooner(double seconds) const {
    return {seconds_left() - seconds, interrupted_};
  }

  /// A share of the time that is left.
  [[nodiscard]] Deadline part(double share) const { return {share * seconds_left(), interrupted_}; }

 private:
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  double seconds_;
  std::function<bool()> interrupted_;
};

}  // namespace eligo::host
