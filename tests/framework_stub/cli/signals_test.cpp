#include <array>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <thread>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "tests/framework_stub/cli/workshop.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::testing {

namespace {

void await_on_stderr(const Process& process, const std::string& phrase) {
  for (int tries = 0; !holds(process.err_so_far(), {phrase}); ++tries) {
    BOOST_TEST_REQUIRE(tries < 6000, "no \"" << phrase << "\" in: " << process.err_so_far());
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
}

class Terminal {
 public:
  Terminal() {
    BOOST_REQUIRE(grantpt(screen_) == 0 && unlockpt(screen_) == 0);
    descriptor_ = open(ptsname(screen_), O_WRONLY | O_NOCTTY | O_CLOEXEC);
  }
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() {
    close(descriptor_);
    close(screen_);
  }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  /// All that is shown until `phrase` is, or until nothing more comes.
  [[nodiscard]] std::string read_until(const std::string& phrase) const {
    std::string shown;
    std::array<char, 256> chunk{};
    pollfd ready{screen_, POLLIN, 0};
    while (!holds(shown, {phrase}) && shown.size() < 10'000 && poll(&ready, 1, 30'000) == 1) {
      shown.append(chunk.data(), read(screen_, chunk.data(), chunk.size()));
    }
    return shown;
  }

 private:
  int screen_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  int descriptor_ = -1;
};

}  // namespace

struct UnrulyWorkshop : Workshop {
  UnrulyWorkshop() {
    install("unruly", "unruly.so");
    configure("plugins: [unruly.so]\noutputs: [plan.csv]\n");
    write("plan.csv", "earlier");
  }
};

BOOST_FIXTURE_TEST_SUITE(signals, UnrulyWorkshop)

BOOST_AUTO_TEST_CASE(ctrl_c_gives_the_best_so_far) {
  Process process = start("run shop.yaml --solver waits --format json");
  await_on_stderr(process, "waiting");
  process.send(SIGINT);
  const Finished run = process.wait();
  BOOST_TEST(run.exit_code == 0);
  BOOST_TEST(run.err == "waiting\n");
  BOOST_TEST(Json::parse(run.out)["stop_reason"] == "interrupted");
  BOOST_TEST(json("verify shop.yaml plan.csv")["valid"] == true);
}

BOOST_AUTO_TEST_CASE(a_ctrl_c_that_the_caller_ignores_stays_ignored) {
  for (const auto& [trap, reason] : {std::pair("trap '' INT;", "finished"), {"", "interrupted"}}) {
    const Finished run = run_program(
        {"sh", "-c",
         trap + std::string(R"(exec "$0" run shop.yaml --solver interrupts --format json)"),
         host_program()},
        {.directory = path()});
    BOOST_TEST(Json::parse(run.out)["stop_reason"] == reason);
  }
}

BOOST_AUTO_TEST_CASE(ctrl_c_ends_a_comparison_with_the_rows_so_far) {
  Process process = start("compare shop.yaml --solver lpt,waits,list");
  await_on_stderr(process, "waiting");
  process.send(SIGINT);
  BOOST_TEST(holds(process.wait().out, {"lpt", "(interrupted)", "skipped"}));
}

BOOST_AUTO_TEST_CASE(a_second_ctrl_c_or_a_kill_leaves_the_earlier_plan) {
  const Words before = listing();
  for (const int signal : {SIGINT, SIGTERM, SIGKILL}) {
    Process process = start("run shop.yaml --solver hangs");
    await_on_stderr(process, "waiting");
    process.send(SIGINT);
    await_on_stderr(process, "hanging");
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    process.send(signal);
    BOOST_TEST(process.wait().exit_code == 128 + signal);
    BOOST_TEST(read("plan.csv") == "earlier");
    BOOST_TEST(listing() == before);
  }
}

BOOST_AUTO_TEST_CASE(a_kill_at_any_moment_leaves_a_whole_plan) {
  add_many_jobs(20'000);
  const auto started = std::chrono::steady_clock::now();
  BOOST_TEST(eligo("run shop.yaml --solver list").exit_code == 0);
  const auto length = std::chrono::steady_clock::now() - started;
  const std::string whole = read("plan.csv");
  for (int moment = 1; moment <= 12; ++moment) {
    {
      const Process killed = start("run shop.yaml --solver list");
      std::this_thread::sleep_for(length * moment / 12);
    }
    BOOST_CHECK(read("plan.csv") == whole);
  }
}

BOOST_AUTO_TEST_CASE(a_terminal_shows_progress) {
  const Terminal terminal;
  const Process process =
      start("run shop.yaml --solver waits", {.err_descriptor = terminal.descriptor()});
  BOOST_TEST(holds(terminal.read_until("Ctrl-C"), {"\rwaits: ", " s, makespan 77, bound 10"}));
}

BOOST_AUTO_TEST_CASE(csv_on_a_terminal_has_no_escapes) {
  write("jobs.csv", "id,duration\na\x1b[2J,5\n");
  const Terminal terminal;
  const Process process =
      start("run shop.yaml --solver lpt --format csv", {.out_descriptor = terminal.descriptor()});
  BOOST_TEST(holds(terminal.read_until(",0,5"), {"a\\x1b[2J,"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
