#include "plugin/milp/child_process.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace eligo::milp {

namespace {

constexpr int pipe_in_child = STDERR_FILENO + 1;

/// Leaves the child nothing of the host's: a pipe that it held open would never end for its reader.
void keep_only(int pipe) {
  dup2(pipe, pipe_in_child);
  closefrom(pipe_in_child + 1);
  const int nowhere = open("/dev/null", O_RDWR);
  for (int stream = 0; stream < pipe_in_child; ++stream) dup2(nowhere, stream);
}

void send_to_parent(const ChildProcess::Record& record) {
  for (auto rest = std::as_bytes(std::span(record)); !rest.empty();) {
    const ssize_t written = write(pipe_in_child, rest.data(), rest.size());
    if (written < 0) _exit(1);
    rest = rest.subspan(written);
  }
}

/// Never returns into the host's code, and runs none of its exit handlers.
[[noreturn]] void be_the_child(pid_t parent, int pipe,
                               const std::function<void(const ChildProcess::Send&)>& work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  sigset_t blocked;
  sigfillset(&blocked);
  for (const int stop : {SIGTSTP, SIGTTIN, SIGTTOU}) {  // Ctrl-Z stops the child with its host.
    if (std::signal(stop, SIG_DFL) == SIG_IGN) std::signal(stop, SIG_IGN);
    sigdelset(&blocked, stop);
  }
  sigprocmask(SIG_BLOCK, &blocked, nullptr);
  std::signal(SIGABRT, SIG_DFL);  // abort unblocks it, and would run the host's handler
  keep_only(pipe);
  try {
    work(send_to_parent);
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace

ChildProcess::ChildProcess(std::size_t record_length, const std::function<void(const Send&)>& work)
    : record_(record_length) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  const pid_t parent = getpid();
  child_ = fork();
  if (child_ == 0) be_the_child(parent, ends[1], work);
  const int error = errno;
  close(ends[1]);
  pipe_ = ends[0];
  if (child_ < 0) {
    close(pipe_);
    throw std::system_error(error, std::generic_category(), "cannot start a process");
  }
}

ChildProcess::~ChildProcess() {
  if (!ended_) kill(child_, SIGKILL);
  close(pipe_);
  while (waitpid(child_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::optional<ChildProcess::Record> ChildProcess::receive(std::chrono::milliseconds patience) {
  pollfd readable{.fd = pipe_, .events = POLLIN, .revents = 0};
  if (poll(&readable, 1, static_cast<int>(patience.count())) <= 0) return std::nullopt;
  const auto missing = std::as_writable_bytes(std::span(record_)).subspan(bytes_received_);
  const ssize_t count = read(pipe_, missing.data(), missing.size());
  if (count <= 0) {
    ended_ = count == 0 || errno != EINTR;
    return std::nullopt;
  }
  bytes_received_ += count;
  if (static_cast<std::size_t>(count) < missing.size()) return std::nullopt;
  bytes_received_ = 0;
  return record_;
}

}  // namespace eligo::milp
