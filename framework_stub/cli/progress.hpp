#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include <eligo/problem.hpp>

#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// While it lives, keeps one line on standard error up to date, if that is a terminal and the
/// solver takes long. The clock runs on even while the solver reports nothing.
class Progress {
 public:
  Progress(const std::string& solver, TimeScale scale, Ticks lower_bound);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(Ticks makespan, Ticks lower_bound);
  void count_trial(std::size_t number, std::size_t planned);

 private:
  void show_until_done();
  [[nodiscard]] std::string line(double seconds) const;

  std::string solver_;
  TimeScale scale_;
  std::mutex mutex_;
  std::condition_variable ended_;
  std::optional<Ticks> makespan_;
  Ticks lower_bound_;
  std::string trial_;
  bool done_ = false;
  std::thread display_;
};

}  // namespace eligo::host
