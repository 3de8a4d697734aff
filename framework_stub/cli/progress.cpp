#include "framework_stub/cli/progress.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/cli/interrupt.hpp"

namespace eligo::host {

namespace {

/// A line that wraps cannot be written over.
std::size_t usable_columns() {
  winsize size{};
  const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 3;
  return (known ? size.ws_col : 80) - 3;  // the terminal may add "^C"
}

/// Pads with spaces instead of erasing, so that any terminal will do.
void write_over(const std::string& line) {
  const std::size_t columns = usable_columns();
  const std::string shown = shorten(line, columns);
  const std::string padding(columns + 2 - display_width(shown), ' ');
  std::fputs(("\r" + shown + padding + "\r").c_str(), stderr);
}

}  // namespace

Progress::Progress(const std::string& solver, TimeScale scale, Ticks lower_bound)
    : solver_(shorten(solver, 20)), scale_(scale), lower_bound_(lower_bound) {
  if (isatty(STDERR_FILENO) == 1) display_ = std::thread([this] { show_until_done(); });
}

Progress::~Progress() {
  if (!display_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    done_ = true;
  }
  ended_.notify_one();
  display_.join();
}

void Progress::update(Ticks makespan, Ticks lower_bound) {
  const std::lock_guard lock(mutex_);
  makespan_ = std::min(makespan_.value_or(makespan), makespan);
  lower_bound_ = std::max(lower_bound_, lower_bound);
}

void Progress::count_trial(std::size_t number, std::size_t planned) {
  const std::lock_guard lock(mutex_);
  trial_ = fmt::format("trying changes, solve {}", number);
  if (planned > 0) trial_ += fmt::format(" of {}", planned);
}

void Progress::show_until_done() {
  using namespace std::chrono;
  const auto started = steady_clock::now();
  bool shown = false;
  std::unique_lock lock(mutex_);
  while (!ended_.wait_for(lock, milliseconds(shown ? 100 : 400), [this] { return done_; })) {
    write_over(line(duration<double>(steady_clock::now() - started).count()));
    shown = true;
  }
  if (shown) write_over("");
}

std::string Progress::line(double seconds) const {
  const std::string standing =
      fmt::format("makespan {}, bound {}", makespan_ ? scale_.format(*makespan_) : "none yet",
                  scale_.format(lower_bound_));
  return fmt::format(
      "{}: {:.1f} s, {} ({})", solver_, seconds, trial_.empty() ? standing : trial_,
      interrupted() ? "stopping; Ctrl-C again quits" : "Ctrl-C takes the best so far");
}

}  // namespace eligo::host
