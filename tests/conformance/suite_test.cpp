// The conformance suite has to fail where it should.
#include <map>
#include <sstream>
#include <string>

#include <boost/test/unit_test.hpp>

#include "tests/support/run_program.hpp"

namespace eligo::testing {

BOOST_AUTO_TEST_SUITE(conformance_suite)

/// By solver.
static std::map<std::string, std::string> reports_on(const std::string& faulty_library) {
  const Finished run = run_program({CONFORMANCE_PROGRAM, faulty_library});
  BOOST_TEST(run.exit_code == 1);
  std::map<std::string, std::string> reports;
  std::istringstream lines(run.out);
  for (std::string line, solver; std::getline(lines, line);) {
    if (!line.starts_with(' ')) solver = line;
    reports[solver] += line + '\n';
  }
  return reports;
}

BOOST_AUTO_TEST_CASE(finds_each_fault) {
  auto reports = reports_on(NONCONFORMING_LIBRARY);
  const std::multimap<std::string, std::string> expected{
      {"refuses_all", "it refuses this problem"},
      {"exact_size", "later host: FAILED"},
      {"prints", "it writes to standard output"},
      {"false_progress", "a makespan of 0, but the optimum is"},
      {"ignores_blocks", "does not return ELIGO_UNSUITABLE"},
      {"names_no_block", "does not name the block 'conformance.rule'"},
      {"ignores_blocks", "ELIGO_UNSUITABLE for the required block 'eligo.goals'"},
      {"ineligible", "an ineligible one"},
      {"false_bound", "but the optimum is"}};
  for (const auto& [solver, finding] : expected) {
    BOOST_TEST(reports[solver].find(finding) != std::string::npos, reports[solver]);
  }
  BOOST_TEST(reports.count("solving") == 0U);
}

BOOST_AUTO_TEST_CASE(finds_each_broken_rule) {
  auto reports = reports_on(RULE_BREAKERS_LIBRARY);
  const std::map<std::string, std::string> expected{
      {"eligo.releases", "starts before its release"},
      {"eligo.deadlines", "ends after its deadline"},
      {"eligo.fixed_starts", "misses its fixed start"},
      {"eligo.available_until", "ends after its available_until"},
      {"eligo.speeds", "a run of the wrong length"},
      {"eligo.times", "a run of the wrong length"},
      {"eligo.setups", "a setup of the wrong length"},
      {"eligo.calendars", "cannot start then"},
      {"eligo.breaks", "cannot start then"},
      {"eligo.tools", "holds a tool that is in use"},
      {"no_times", "it gives no times"},
      {"gives_up", "it finds a plan for only"},
      {"false_conflict", "a plan places all the jobs of its conflict"},
      {"false_goal_bound", "its bound on goal 1 is 1"}};
  for (const auto& [solver, finding] : expected) {
    BOOST_TEST(reports[solver].find(finding) != std::string::npos, reports[solver]);
  }
}

BOOST_AUTO_TEST_CASE(names_a_library_that_it_cannot_load) {
  const Finished run = run_program({CONFORMANCE_PROGRAM, "libabsent.so"});
  BOOST_TEST(run.exit_code == 4);
  BOOST_TEST(run.err.find("libabsent.so") != std::string::npos);
  BOOST_TEST(run_program({CONFORMANCE_PROGRAM}).exit_code == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
