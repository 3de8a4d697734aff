#include "tests/support/run_program.hpp"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <utility>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/bundled.hpp"

namespace eligo::testing {

namespace {

[[noreturn]] void become(std::vector<std::string>& command, const Launch& launch, const char* out,
                         const char* err) {
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  dup2(launch.out_descriptor.value_or(open(out, O_WRONLY | O_CLOEXEC)), STDOUT_FILENO);
  dup2(launch.err_descriptor.value_or(open(err, O_WRONLY | O_CLOEXEC)), STDERR_FILENO);
  unsetenv("ELIGO_PLUGIN_PATH");
  for (const auto& [name, value] : launch.environment) setenv(name.c_str(), value.c_str(), 1);
  if (launch.file_size_limit) {
    const rlimit limit{*launch.file_size_limit, *launch.file_size_limit};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  if (launch.directory.empty() || chdir(launch.directory.c_str()) == 0) {
    std::signal(SIGINT, SIG_DFL);  // The tests may run in the background, where it is ignored.
    execvp(words.front(), words.data());
  }
  std::perror(words.front());
  _exit(127);
}

}  // namespace

Process::Process(std::vector<std::string> command, const Launch& launch) {
  const auto out = captured_.write("out", "");
  const auto err = captured_.write("err", "");
  pid_ = fork();
  if (pid_ < 0) throw std::runtime_error("cannot start " + command.front());
  if (pid_ == 0) become(command, launch, out.c_str(), err.c_str());
}

Process::~Process() {
  if (pid_ == 0) return;
  send(SIGKILL);
  waitpid(pid_, nullptr, 0);
}

void Process::send(int signal) const {
  if (pid_ != 0) kill(pid_, signal);
}

std::string Process::err_so_far() const { return file_bytes(captured_.path() / "err"); }

Finished Process::wait() {
  int status = 0;
  if (pid_ == 0 || waitpid(std::exchange(pid_, 0), &status, 0) < 0) {
    throw std::runtime_error("cannot wait for the program");
  }
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          file_bytes(captured_.path() / "out"), err_so_far()};
}

Finished run_program(std::vector<std::string> command, const Launch& launch) {
  return Process(std::move(command), launch).wait();
}

Finished run_eligo(std::vector<std::string> arguments, const Launch& launch) {
  arguments.insert(arguments.begin(), host_program());
  return run_program(std::move(arguments), launch);
}

}  // namespace eligo::testing
