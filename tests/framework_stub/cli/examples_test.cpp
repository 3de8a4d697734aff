#include <filesystem>
#include <string>

#include "tests/framework_stub/cli/workshop.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::testing {

BOOST_FIXTURE_TEST_CASE(every_example_runs_and_its_plans_read_back, Workshop) {
  namespace fs = std::filesystem;
  fs::copy(source_dir() / "configs", path() / "configs", fs::copy_options::recursive);
  int examples = 0;
  for (const auto& entry : fs::recursive_directory_iterator(path() / "configs")) {
    if (entry.path().extension() != ".yaml") continue;
    ++examples;
    const std::string config = " " + entry.path().lexically_relative(path()).string() + " ";
    BOOST_TEST_INFO_SCOPE(config);
    BOOST_TEST(holds(eligo("check" + config).out, {"Consecutive"}));
    const Json result = json("run" + config + "--time-limit 0.2 -o p.json -o p.csv -o p.xlsx");
    BOOST_TEST(!result["assignments"].empty());
    BOOST_TEST(result["lower_bound"] <= result["makespan"]);
    const std::string verify = "verify" + config;
    const std::string replan = "run" + config + "--solver list --from ";
    for (const std::string plan : {"p.json", "p.csv", "p.xlsx"}) {
      BOOST_TEST(json(verify + plan)["makespan"] == result["makespan"]);
      if (result.contains("goals")) continue;  // `list` takes only version 1.
      const Json again = json(replan + plan);
      BOOST_TEST(again["makespan"] <= result["makespan"]);
    }
  }
  BOOST_TEST(examples >= 7);
}

}  // namespace eligo::testing
