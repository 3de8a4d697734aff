#include <string>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

BOOST_FIXTURE_TEST_SUITE(usage, Workshop)

BOOST_AUTO_TEST_CASE(help_and_version) {
  BOOST_TEST(holds(eligo("--help").out, {"run", "check", "solvers", "compare", "verify", "Exit"}));
  BOOST_TEST(holds(eligo("run --help").out,
                   {"--solver NAME", "--param KEY=VALUE", "--time-limit SECONDS", "--threads N",
                    "--seed N", "--jobs FILE", "--machines FILE", "--plugin FILE",
                    "--from SCHEDULE", "--format text|json|csv", "--output FILE"}));
  BOOST_TEST(eligo("--version").out.starts_with("eligo 1."));
}

BOOST_AUTO_TEST_CASE(mistakes_are_exit_2_with_a_way_out) {
  BOOST_TEST(refused(eligo(""), 2, {"--help"}));
  BOOST_TEST(refused(eligo("verfy shop.yaml"), 2, {"did you mean 'verify'"}));
  BOOST_TEST(refused(eligo("run shop.yaml --timelimit 3"), 2, {"did you mean '--time-limit'"}));
  BOOST_TEST(refused(eligo("run --timelimit 3 shop.yaml"), 2, {"did you mean '--time-limit'"}));
  BOOST_TEST(refused(eligo("run shop.yaml other.yaml"), 2, {"'other.yaml'"}));
  BOOST_TEST(refused(eligo("run --jobs jobs.csv"), 2, {"--machines"}));
  BOOST_TEST(refused(eligo("run absent.yaml"), 2, {"absent.yaml"}));
  BOOST_TEST(refused(eligo("verify shop.yaml"), 2, {"SCHEDULE"}));
  BOOST_TEST(refused(eligo("run shop.yaml --solver"), 2, {"--solver"}));
  for (const std::string flag :
       {"--time-limit=-1", "--time-limit=nan", "--time-limit=inf", "--threads=0", "--seed=-1",
        "--seed=1.5", "--param=ties", "--format=xlsx", "--date-order=ymd", "--decimal-mark=x"}) {
    BOOST_TEST(refused(eligo("run shop.yaml " + flag), 2,
                       {flag.substr(0, flag.find('=')) + " is", "must be"}));
  }
}

BOOST_AUTO_TEST_CASE(tables_can_stand_in_for_the_config) {
  const std::string tables = " --jobs jobs.csv --machines machines.csv";
  BOOST_TEST(json("run --solver mffh --output plan.csv" + tables)["makespan"] == 10);
  BOOST_TEST(json("verify plan.csv" + tables)["valid"] == true);
  write("other.csv", "id;duration\na;1,250\n");
  BOOST_TEST(json("run shop.yaml --jobs other.csv --decimal-mark comma")["makespan"] == 1.25);
  BOOST_TEST(json("run shop.yaml --jobs other.csv --decimal-mark point")["makespan"] == 1250);
}

BOOST_AUTO_TEST_CASE(flags_override_the_config_and_reach_the_solver) {
  install("unruly", "unruly.so");
  configure("plugins: [unruly.so]\nsolver: {name: chatters, seed: 4, threads: 3, time_limit: 9}\n");
  BOOST_TEST(holds(eligo("run shop.yaml").err, {"seed 4, threads 3, limit 9"}));
  BOOST_TEST(holds(eligo("run shop.yaml --seed 010 --threads 2 --time-limit 0.5").err,
                   {"seed 10, threads 2, limit 0.5"}));
}

BOOST_AUTO_TEST_CASE(parameters_are_checked_against_the_declaration) {
  configure("solver:\n  name: mffh\n  params:\n    tie: longest_first\n    iterations: -3\n");
  BOOST_TEST(refused(eligo("run shop.yaml"), 2,
                     {"shop.yaml:6", "did you mean 'ties'", "shop.yaml:7", "a whole number"}));
  configure("solver:\n  name: mfh\n");
  BOOST_TEST(refused(eligo("run shop.yaml"), 2, {"shop.yaml:4", "did you mean 'mffh'"}));
  BOOST_TEST(refused(eligo("check shop.yaml"), 2, {"shop.yaml:4"}));
  BOOST_TEST(refused(eligo("run shop.yaml --solver mffh --param ties=longest-first"), 2,
                     {"--param", "did you mean 'longest_first'"}));
}

BOOST_AUTO_TEST_CASE(another_solver_leaves_the_configs_parameters_out) {
  configure("solver: {name: mffh, params: {ties: longest_first}}\n");
  const Finished run = eligo("run shop.yaml --solver lpt");
  BOOST_TEST(run.exit_code == 0);
  BOOST_TEST(holds(run.err, {"warning", "'ties'"}));
  BOOST_TEST(
      refused(eligo("run shop.yaml --solver lpt --param ties=longest_first"), 2, {"'ties'"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
