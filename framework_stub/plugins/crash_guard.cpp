#include "framework_stub/plugins/crash_guard.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <mutex>
#include <tuple>
#include <vector>

#include <unistd.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/signal_ownership.hpp"

namespace eligo::host {

namespace {

constexpr std::array fatal_signals{SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP, SIGSYS};

std::mutex guard_mutex;
std::atomic<int> guard_count = 0;
pid_t guarded_process = 0;
std::string last_words;
std::array<struct sigaction, fatal_signals.size()> earlier_actions;

/// A thread whose stack has overflowed can run a handler only on another.
class SpareStack {
 public:
  SpareStack() {
    const stack_t spare{.ss_sp = memory_.data(), .ss_flags = 0, .ss_size = memory_.size()};
    sigaltstack(&spare, &earlier_);
  }
  SpareStack(const SpareStack&) = delete;
  SpareStack& operator=(const SpareStack&) = delete;
  ~SpareStack() { sigaltstack(&earlier_, nullptr); }

 private:
  std::vector<char> memory_ = std::vector<char>(64 << 10);
  stack_t earlier_{};
};

void blame_plugin() {
  // What becomes of a process that the plugin has forked is the plugin's own business.
  if (guard_count == 0 || getpid() != guarded_process) return;
  std::ignore = write(STDERR_FILENO, last_words.data(), last_words.size());
  _exit(static_cast<int>(ExitCode::plugin));
}

void on_fatal_signal(int signal) {
  blame_plugin();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

CrashGuard::CrashGuard(const std::string& message) {
  if (!owns_signals) return;
  thread_local const SpareStack spare_stack;
  const std::lock_guard lock(guard_mutex);
  [[maybe_unused]] static const int registered =
      std::atexit(blame_plugin) | std::at_quick_exit(blame_plugin);
  if (guard_count++ > 0) return;
  guarded_process = getpid();
  last_words = "error: " + message + "\n";
  struct sigaction action {};
  action.sa_handler = on_fatal_signal;
  action.sa_flags = SA_ONSTACK;
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals[i], &action, &earlier_actions[i]);
  }
}

CrashGuard::~CrashGuard() {
  if (!owns_signals) return;
  const std::lock_guard lock(guard_mutex);
  if (--guard_count > 0) return;
  for (std::size_t i = 0; i < fatal_signals.size(); ++i) {
    sigaction(fatal_signals[i], &earlier_actions[i], nullptr);
  }
}

}  // namespace eligo::host
