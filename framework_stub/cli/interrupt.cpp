#include "framework_stub/cli/interrupt.hpp"

#include <atomic>
#include <chrono>
#include <csignal>

#include "framework_stub/base/signal_ownership.hpp"

namespace eligo::host {

namespace {

using InterruptClock = std::chrono::steady_clock;

std::atomic<InterruptClock::time_point> first_interrupt;
static_assert(decltype(first_interrupt)::is_always_lock_free);

void on_interrupt(int signal) {
  // timeout(1) and some wrappers deliver one Ctrl-C twice: to the process, and to its group.
  constexpr std::chrono::milliseconds echo(50);
  const auto now = InterruptClock::now();
  InterruptClock::time_point first;
  if (first_interrupt.compare_exchange_strong(first, now) || now - first < echo) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void catch_interrupt() {
  struct sigaction action {};
  // A shell starts a job in the background with SIGINT ignored, so that Ctrl-C passes it by.
  if (!owns_signals || sigaction(SIGINT, nullptr, &action) != 0 || action.sa_handler == SIG_IGN)
    return;
  action.sa_handler = on_interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

bool interrupted() { return first_interrupt.load() != InterruptClock::time_point(); }

}  // namespace eligo::host
