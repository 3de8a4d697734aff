// Runs a program as a user would, and keeps what it wrote.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <sys/types.h>

#include "tests/support/scratch.hpp"

namespace eligo::testing {

/// The surroundings of a run. The rest is inherited, but for ELIGO_PLUGIN_PATH.
struct Launch {
  std::filesystem::path directory{};
  std::map<std::string, std::string> environment{};
  std::optional<int> out_descriptor{};  ///< Takes the standard output, which is then not kept.
  std::optional<int> err_descriptor{};
  std::optional<std::uint64_t> file_size_limit{};  ///< Bytes; stands in for a full disk.
};

struct Finished {
  int exit_code = 0;  ///< As in a shell: 128 + the signal, if one ended the program.
  std::string out;
  std::string err;
};

/// A program that is running. It is killed if nobody waits for it.
class Process {
 public:
  /// The first word of `command` is a path, or a name on PATH.
  explicit Process(std::vector<std::string> command, const Launch& launch = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void send(int signal) const;
  [[nodiscard]] std::string err_so_far() const;
  Finished wait();

 private:
  Scratch captured_;
  pid_t pid_ = 0;
};

Finished run_program(std::vector<std::string> command, const Launch& launch = {});

/// Runs the eligo command of this build.
Finished run_eligo(std::vector<std::string> arguments, const Launch& launch = {});

}  // namespace eligo::testing
