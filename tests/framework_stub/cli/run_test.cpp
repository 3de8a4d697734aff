#include <algorithm>
#include <string>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

BOOST_FIXTURE_TEST_SUITE(running, Workshop)

BOOST_AUTO_TEST_CASE(json_has_the_fixed_fields) {
  const Json result = json("run shop.yaml");
  BOOST_TEST(result["version"] == 1);
  BOOST_TEST(result["solver"] == "mffh");
  BOOST_TEST(result["status"] == "optimal");
  BOOST_TEST(result["stop_reason"] == "finished");
  BOOST_TEST(result["makespan"] == 10);
  BOOST_TEST(result["lower_bound"] == 10);
  BOOST_TEST(result["gap"] == 0);
  BOOST_TEST(result["consecutive"] == true);
  BOOST_TEST(result["machine_order"][1] == "M2");
  BOOST_TEST(result["assignments"][3] ==
             Json::parse(R"({"job": "d", "machine": "M3", "start": 6, "end": 10})"));
  for (const char* stage : {"read", "eligibility", "solve"}) {
    BOOST_TEST(result["timings"].at(stage) > 0);
  }
}

BOOST_AUTO_TEST_CASE(bottleneck_is_in_the_users_names_after_reordering) {
  write("jobs.csv", "id,duration,requires\na,9,rf\nb,9,rf\nc,9,rf\nd,1,logic\n");
  const Json result = json("run shop.yaml");
  BOOST_TEST(result["bottleneck"] == Json::parse(R"({"machines": ["M2", "M1"], "work": 27})"));
  BOOST_TEST(result["lower_bound"] == 14);
  BOOST_TEST(result["status"] == "feasible");
  BOOST_TEST(
      holds(eligo("run shop.yaml").out, {"18 minutes", "28.57%", "M2, M1, with 27", "M1 *"}));
}

BOOST_AUTO_TEST_CASE(dispatch_follows_priority_with_clock_times_and_carried_columns) {
  configure("start: 2026-03-02 23:00\nsolver: {name: lpt}\n");
  write("machines.csv", "id,available_from\nM1,30\n");
  write("jobs.csv",
        "id,duration,priority,Customer,End\na,0.1,,Acme,x\nb,0.2,2,\"B, Inc\",y\nc,60,1,,z\n"
        "d,1,2,-,w\n");
  BOOST_TEST(eligo("run shop.yaml --format csv").out ==
             "job,machine,start,end,start_time,end_time,priority,Customer,input_End\n"
             "c,M1,30,90,2026-03-02 23:30:00,2026-03-03 00:30:00,1,,z\n"
             "b,M1,90,90.2,2026-03-03 00:30:00,2026-03-03 00:30:12,2,\"B, Inc\",y\n"
             "d,M1,90.2,91.2,2026-03-03 00:30:12,2026-03-03 00:31:12,2,'-,w\n"
             "a,M1,91.2,91.3,2026-03-03 00:31:12,2026-03-03 00:31:18,,Acme,x\n");
  BOOST_TEST(json("run shop.yaml")["assignments"][3]["columns"]["Customer"] == "Acme");
}

BOOST_AUTO_TEST_CASE(edge_cases_work_with_every_solver_and_format) {
  struct Case {
    const char* machines;
    const char* jobs;
    int makespan;
  };
  const Json solvers = json("solvers")["solvers"];
  for (const auto& [machines, jobs, makespan] :
       {Case{"id\nM1\n", "id,duration\n", 0}, Case{"id,status\nM1,down\n", "id,duration\n", 0},
        Case{"id\nM1\n", "id,duration\na,2\nb,3\n", 5},
        Case{"id\nM1\nM2\n", "id,duration\na,0\nb,0\n", 0},
        Case{"id\nM1\nM2\n", "id,duration,machines\na,2,M2\nb,3,M2\n", 5},
        Case{"id,available_from\nM1,100\nM2,0\n", "id,duration\na,2\nb,3\nc,0\n", 5}}) {
    write("machines.csv", machines);
    write("jobs.csv", jobs);
    for (const Json& solver : solvers) {
      const std::string name = solver["name"];
      BOOST_TEST_INFO_SCOPE(name << " on " << machines << jobs);
      const Json result = json("run shop.yaml --solver " + name);
      BOOST_TEST(result["makespan"] == makespan);
      BOOST_TEST(result["status"] == "optimal");
    }
    BOOST_TEST(eligo("run shop.yaml -o p.csv -o p.json -o p.xlsx").exit_code == 0);
    for (const std::string plan : {"p.csv", "p.json", "p.xlsx"}) {
      BOOST_TEST(json("verify shop.yaml " + plan)["makespan"] == makespan);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_job_without_a_machine_is_exit_3) {
  write("machines.csv", "id,capabilities,status\nM1,rf,up\nM2,logic,down\n");
  BOOST_TEST(refused(eligo("run shop.yaml"), 3, {"'c'", "logic"}));
}

BOOST_AUTO_TEST_CASE(text_stays_short_for_a_large_shop) {
  std::string machines = "id\n";
  for (int machine = 0; machine < 300; ++machine) machines += "M" + std::to_string(machine) + "\n";
  write("machines.csv", machines);
  add_many_jobs(3000);
  const std::string text = eligo("run shop.yaml").out;
  BOOST_TEST(holds(text, {"3000 jobs on 300 machines", "284 more", "█"}));
  BOOST_TEST(std::count(text.begin(), text.end(), '\n') < 30);
}

BOOST_AUTO_TEST_CASE(text_rounds_only_decimals_that_have_no_end) {
  write("jobs.csv", "id,duration\na,1.875\n");
  BOOST_TEST(holds(eligo("run shop.yaml").out, {"1.875 minutes"}));
  write("jobs.csv", "id,duration\na,0:01:01\n");
  BOOST_TEST(holds(eligo("run shop.yaml").out, {"1.017 minutes"}));
}

BOOST_AUTO_TEST_CASE(wide_names_line_up) {
  write("machines.csv", "id\n검사기\nabcdef\n");
  write("jobs.csv", "id,duration\na,5\nb,5\n");
  BOOST_TEST(holds(eligo("run shop.yaml").out, {"\n검사기      1", "\nabcdef      1"}));
}

BOOST_AUTO_TEST_CASE(no_command_lets_a_name_steer_the_terminal) {
  write("machines.csv", "id\nM\x1b[2J\nM\u009b\u202e\n");
  write("jobs.csv", "id,duration\n\"a\x1b]0;x\a\",5\nb,5\n");
  write("plan.csv", "job,machine\nb\x1b[1m,M\x1b[3J\nb,M\x1b[4J\n");
  for (const std::string command :
       {"run shop.yaml --from plan.csv", "check shop.yaml", "verify shop.yaml plan.csv",
        "run shop.yaml --solver \x1b[2J", "run shop\x1b[2J.yaml", "run --\x1b[2J"}) {
    for (const char* format : {" --format text", " --format json"}) {
      const Finished run = eligo(command + format);
      BOOST_TEST(!(run.out + run.err).empty());
      for (const char* code : {"\x1b", "\a", "\u009b", "\u202e"}) {
        BOOST_TEST((run.out + run.err).find(code) == std::string::npos, command << format);
      }
    }
  }
  BOOST_TEST(json("check shop.yaml")["machine_order"] == Json({"M\x1b[2J", "M\u009b\u202e"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
