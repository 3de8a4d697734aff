// The commands on shops of version 2.
#include <filesystem>
#include <string>

#include "tests/framework_stub/cli/workshop.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::testing {

namespace {

class Cases : public Workshop {
 public:
  Cases() {
    for (const auto& entry :
         std::filesystem::directory_iterator(source_dir() / "tests/framework_stub/cli/cases")) {
      names.push_back(entry.path().filename());
      write(names.back(), file_bytes(entry.path()));
    }
  }

  Words names;
};

/// "tardiness 115, makespan 215"
std::string goal_values(const Json& result) {
  std::string text;
  for (const Json& goal : result["goals"]) {
    text +=
        (text.empty() ? "" : ", ") + goal["name"].get<std::string>() + " " + goal["value"].dump();
  }
  return text;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(rules, Cases)

BOOST_AUTO_TEST_CASE(each_case_gets_a_plan_that_verifies_in_every_format) {
  BOOST_TEST(names.size() == 10U);
  for (const std::string& name : names) {
    BOOST_TEST_INFO_SCOPE(name);
    const Json result = json("run " + name + " --solver atc -o p.json -o p.csv -o p.xlsx");
    BOOST_TEST(result["version"] == 2);
    const std::string verify = "verify " + name;
    for (const char* plan : {" p.json", " p.csv", " p.xlsx"}) {
      BOOST_TEST(goal_values(json(verify + plan)) == goal_values(result));
    }
  }
}

BOOST_AUTO_TEST_CASE(auto_reaches_the_optimum_of_each_case) {
  for (const std::string& name : names) {
    const Json result = json("run " + name);
    BOOST_TEST(holds(read(name), {"# Optimum: " + goal_values(result) + "\n"}));
    BOOST_TEST(result["status"] == "optimal", name);
  }
}

BOOST_AUTO_TEST_CASE(a_solver_that_lacks_a_rule_is_refused_or_replaced) {
  BOOST_TEST(refused(eligo("run shared_tools.yaml --solver mffh"), 3,
                     {"mffh does not handle tools; auto and atc do"}));
  BOOST_TEST(refused(eligo("run colour_changes.yaml --solver lpt"), 3,
                     {"lpt does not handle setups, speeds, release dates, due dates or weights;"}));
  write("shop.yaml", read("shared_tools.yaml") + "solver: {name: mffh, fallback: atc}\n");
  const Json result = json("run shop.yaml");
  BOOST_TEST(result["solver"] == "atc");
  BOOST_TEST(result["fallback"]["reason"] == "mffh does not handle tools");
  BOOST_TEST(json("run different_shifts.yaml --solver mffh")["lower_bound"] == 1660);
}

BOOST_AUTO_TEST_CASE(a_plugin_of_version_1_takes_a_shop_whose_rules_cannot_matter) {
  install("unruly", "unruly.so");
  write("shop.yaml",
        "version: 2\nunplaced: allow\nmachines: [{id: M, speed: 2}]\n"
        "jobs: [{id: a, duration: 9, deadline: 1, weight: 0.5}, {id: b, duration: 9}]");
  const Json result = json("run shop.yaml --plugin unruly.so --solver first_machine");
  BOOST_TEST(goal_values(result) == "unplaced 0.5, makespan 4.5");
  BOOST_TEST(result["status"] == "optimal");
  BOOST_TEST(result["unplaced"][0]["job"] == "a");
}

BOOST_AUTO_TEST_CASE(late_jobs_and_those_left_out_show_in_each_format) {
  write("shop.yaml",
        "version: 2\nunplaced: allow\nmachines: [{id: M}]\n"
        "jobs: [{id: a, family: =x, duration: 9, setup: 1, due: -2}, {id: b, duration: 9, "
        "deadline: 1}]");
  const Finished run = eligo("run shop.yaml --solver atc -o p.csv -o p.json");
  BOOST_TEST(holds(
      run.out, {"tardiness  12 minutes", "1, taking 1 minute", "Late job", "cannot end before"}));
  BOOST_TEST(holds(read("p.csv"), {"job,machine,setup_start,start,end,family,due,late_by,reason\n"
                                   "a,M,0,1,10,'=x,-2,12,\nb,,,,,b,,,\"cannot end before"}));
  const Json result = Json::parse(read("p.json"));
  BOOST_TEST(result["late"][0]["late_by"] == 12);
  BOOST_TEST(result["loads"][0]["setup_time"] == 1);
  BOOST_TEST(holds(result["unplaced"][0]["reason"], {"deadline"}));
}

BOOST_AUTO_TEST_CASE(a_goal_may_pass_64_bits) {
  write("shop.yaml",
        "version: 2\nmachines: [{id: M}]\n"
        "jobs: [{id: a, duration: 900000000000000001, due: 0, weight: 1000}]");
  const Finished run = eligo("run shop.yaml --solver atc --format json -o p.csv");
  BOOST_TEST(holds(run.out, {"\"value\": 900000000000000001000,"}));
  BOOST_TEST(holds(eligo("verify shop.yaml p.csv").out, {"900000000000000001000 minutes"}));
}

BOOST_AUTO_TEST_CASE(too_much_work_for_the_horizon_is_exit_3_with_any_solver) {
  write("shop.yaml",
        "version: 2\nhorizon: 10\nmachines: [{id: M}, {id: N}]\njobs: [{id: c, duration: 1},\n"
        "{id: a, duration: 6, machines: [M]}, {id: b, duration: 6, machines: [M]}]");
  BOOST_TEST(
      refused(eligo("run shop.yaml --solver atc"), 3, {"no plan exists: jobs 'a', 'b' cannot"}));
}

BOOST_AUTO_TEST_CASE(check_names_the_rules_and_the_solvers_that_take_them) {
  const Json check = json("check theatre_blocks.yaml");
  BOOST_TEST(check["rules"] ==
             Json({"setups", "calendars", "breaks", "horizon", "unplaced", "weight", "goals"}));
  BOOST_TEST(check["solvers"] == Json({"auto", "atc"}));
  BOOST_TEST(check["unplaced"][0]["job"] == "case_1");
}

BOOST_AUTO_TEST_CASE(compare_shows_the_goals) {
  const Json results = json("compare colour_changes.yaml --solver auto,mffh")["results"];
  BOOST_TEST(goal_values(results[0]) == "tardiness 115, makespan 215");
  BOOST_TEST(results[1]["status"] == "unsuitable");
  BOOST_TEST(holds(eligo("compare colour_changes.yaml --solver auto --format csv").out,
                   {"tardiness_value,tardiness_bound,makespan_value", ",115,115,215,215\n"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
