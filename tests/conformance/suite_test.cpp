// The conformance suite has to fail where it should.
#include <map>
#include <sstream>
#include <string>

#include <boost/test/unit_test.hpp>

#include "tests/support/run_program.hpp"

namespace eligo::testing {

BOOST_AUTO_TEST_SUITE(conformance_suite)

BOOST_AUTO_TEST_CASE(finds_each_fault) {
  const Finished run = run_program({CONFORMANCE_PROGRAM, NONCONFORMING_LIBRARY});
  BOOST_TEST(run.exit_code == 1);

  std::map<std::string, std::string> reports;
  std::istringstream lines(run.out);
  for (std::string line, solver; std::getline(lines, line);) {
    if (!line.starts_with(' ')) solver = line;
    reports[solver] += line + '\n';
  }
  const std::map<std::string, std::string> expected{
      {"refuses_all", "it refuses this problem"},
      {"exact_size", "later host: FAILED"},
      {"prints", "it writes to standard output"},
      {"false_progress", "a makespan of 0, but the optimum is"},
      {"ignores_blocks", "does not return ELIGO_UNSUITABLE"},
      {"names_no_block", "does not name the block 'conformance.rule'"},
      {"ineligible", "an ineligible one"},
      {"false_bound", "but the optimum is"}};
  for (const auto& [solver, finding] : expected) {
    BOOST_TEST(reports[solver].find(finding) != std::string::npos, reports[solver]);
  }
  BOOST_TEST(reports.count("solving") == 0U);
}

BOOST_AUTO_TEST_CASE(names_a_library_that_it_cannot_load) {
  const Finished run = run_program({CONFORMANCE_PROGRAM, "libabsent.so"});
  BOOST_TEST(run.exit_code == 4);
  BOOST_TEST(run.err.find("libabsent.so") != std::string::npos);
  BOOST_TEST(run_program({CONFORMANCE_PROGRAM}).exit_code == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
