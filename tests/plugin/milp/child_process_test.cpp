#include "plugin/milp/child_process.hpp"

#include <csignal>

#include <boost/test/unit_test.hpp>
#include <sys/wait.h>
#include <unistd.h>

namespace eligo::milp {

BOOST_AUTO_TEST_CASE(ctrl_z_stops_the_child_and_ctrl_c_does_not_end_it) {
  const auto earlier = std::signal(SIGTSTP, [](int) {});
  ChildProcess child(1, [](const ChildProcess::Send& send) {
    setpgid(0, 0);  // The test's own group may be an orphan, which no SIGTSTP stops.
    send({static_cast<std::uint32_t>(getpid())});
    sleep(20);
  });
  std::signal(SIGTSTP, earlier);
  const auto record = child.receive(std::chrono::seconds(20));
  BOOST_REQUIRE(record);
  const auto id = static_cast<pid_t>(record->front());
  kill(id, SIGINT);
  kill(id, SIGTSTP);
  siginfo_t change{};
  BOOST_REQUIRE(waitid(P_PID, id, &change, WSTOPPED | WEXITED | WNOWAIT) == 0);
  BOOST_TEST(change.si_code == CLD_STOPPED);
}

}  // namespace eligo::milp
