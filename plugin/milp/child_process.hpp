#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include <sys/types.h>

namespace eligo::milp {

/// Runs a function in a forked copy of this process, which sends back records of one length.
///
/// Cbc cannot be stopped in every phase, has global state, prints, and aborts when an assertion
/// fails. In a process of its own it can be killed at any moment, and harms nobody.
class ChildProcess {
 public:
  using Record = std::vector<std::uint32_t>;
  using Send = std::function<void(const Record&)>;

  /// The child has no open files but its pipe, takes no signals but those of job control, and dies
  /// with the calling thread.
  ChildProcess(std::size_t record_length, const std::function<void(const Send&)>& work);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  /// Kills the child, unless it has ended.
  ~ChildProcess();

  /// The next record, if it is complete after one wait of at most `patience`.
  std::optional<Record> receive(std::chrono::milliseconds patience);

  /// Whether the child is gone, and all that it sent has been received.
  [[nodiscard]] bool ended() const { return ended_; }

 private:
  pid_t child_ = 0;
  int pipe_ = -1;
  Record record_;
  std::size_t bytes_received_ = 0;
  bool ended_ = false;
};

}  // namespace eligo::milp
