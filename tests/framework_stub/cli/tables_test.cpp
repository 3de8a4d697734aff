#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

BOOST_FIXTURE_TEST_SUITE(tables, Workshop)

BOOST_AUTO_TEST_CASE(a_test_suite_is_balanced_in_one_command) {
  write(".test_durations",
        R"({"t.py::a[1,2]": 3.0000000000000004, "Total": 5e-1, "b": 2.5, "c": 6})");
  const Json result = json("run --jobs .test_durations --machines 2");
  BOOST_TEST(result["makespan"] == 6);
  BOOST_TEST(result["assignments"].size() == 4U);
  BOOST_TEST(result["loads"][1]["machine"] == "M2");
}

BOOST_AUTO_TEST_CASE(a_number_counts_machines_unless_it_names_a_file) {
  write("c.yaml", "machines: 3\njobs: [{id: a, duration: 1}]\n");
  BOOST_TEST(json("run c.yaml")["loads"].size() == 3U);
  BOOST_TEST(json("run c.yaml --machines 5")["loads"].size() == 5U);
  write("5", "id\nonly\n");
  BOOST_TEST(json("run c.yaml --machines 5")["loads"].size() == 1U);
  BOOST_TEST(refused(eligo("run c.yaml --machines 0"), 2, {"--machines", "1 or more"}));
  BOOST_TEST(refused(eligo("run c.yaml --machines 99999999999999999999"), 2, {"200,000"}));
}

BOOST_AUTO_TEST_CASE(one_json_file_holds_both_tables_and_their_unit) {
  write("s.json", R"({"machines": ["A"], "jobs": {"a": 2}, "time_unit": "hours"})");
  BOOST_TEST(json("run --jobs s.json --machines s.json")["makespan"] == 120);
}

BOOST_AUTO_TEST_CASE(every_command_names_the_unused_columns) {
  write("machines.csv", "id,bay,owner\nM1,2,us\n");
  write("jobs.csv", "id,duration,owner\na,1,them\n");
  write("plan.csv", "job,machine,start,end\na,M1,0,1\n");
  write("shop.yaml", "machines: {file: machines.csv, unused_columns: owner}\njobs: jobs.csv\n");
  for (const char* command : {"run shop.yaml", "check shop.yaml", "explain shop.yaml",
                              "compare shop.yaml --solver lpt", "verify shop.yaml plan.csv"}) {
    BOOST_TEST(json(command)["unused_columns"] ==
                   Json::parse(R"({"machines": ["bay"], "jobs": ["owner"]})"),
               command);
  }
}

BOOST_AUTO_TEST_CASE(a_plan_may_have_headers_of_its_own) {
  write("theirs.csv", "Ref,Cell,From\na,M1,0\nb,M2,0\nc,M3,0\nd,M3,5\n");
  BOOST_TEST(refused(eligo("verify shop.yaml theirs.csv"), 2, {"under `plan:`"}));
  configure("plan: {columns: {job: Ref, machine: Cell}}\n");
  BOOST_TEST(json("verify shop.yaml theirs.csv")["unused_columns"]["plan"] == Json({"From"}));
  configure("plan: {columns: {job: Ref, machine: Cell, start: From}}\n");
  BOOST_TEST(json("verify shop.yaml theirs.csv", 1)["violations"][0]["kind"] == "overlap");
  BOOST_TEST(json("run shop.yaml --from theirs.csv -o ours.csv")["moved"].empty());
  BOOST_TEST(json("verify shop.yaml ours.csv")["valid"] == true);
}

BOOST_AUTO_TEST_CASE(machines_that_tie_with_a_job_only_by_rounding_are_not_blamed) {
  write("long.csv", "id,duration\na,40\nb,40\nc,40\n");
  const std::string shop = " --jobs long.csv --machines ";
  BOOST_TEST(json("run" + shop + "4")["bottleneck"]["job"] == "a");
  BOOST_TEST(holds(eligo("check" + shop + "4").out, {"job 'a', which cannot end before 40"}));
  BOOST_TEST(holds(eligo("explain" + shop + "4").out, {"The machines are not the limit"}));
  BOOST_TEST(holds(eligo("check" + shop + "3").out, {"all 3 machines together"}));
  BOOST_TEST(!json("run" + shop + "2")["bottleneck"].contains("job"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
