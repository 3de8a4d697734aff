#include <string>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

namespace {

/// "kind job" for each violation.
Words violations_in(const Json& audit) {
  Words found;
  for (const Json& violation : audit["violations"]) {
    found.push_back(violation["kind"].get<std::string>() + " " +
                    violation["job"].get<std::string>());
  }
  return found;
}

void check_reads_back(const Workshop& shop) {
  const Json result = shop.json("run shop.yaml -o p.json -o p.csv -o p.xlsx");
  for (const std::string plan : {"p.json", "p.csv", "p.xlsx"}) {
    BOOST_TEST_INFO_SCOPE(plan << " of " << shop.read("shop.yaml") << shop.read("jobs.csv"));
    BOOST_TEST(shop.json("verify shop.yaml " + plan)["makespan"] == result["makespan"]);
    const Json again = shop.json("run shop.yaml --from " + plan);
    BOOST_TEST(again["assignments"] == result["assignments"]);
    for (const char* change : {"moved", "new", "gone"}) BOOST_TEST(again.at(change).empty());
  }
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(plans, Workshop)

BOOST_AUTO_TEST_CASE(awkward_names_read_back) {
  write("machines.csv", "id\n=M1\n검사기\n\"a;b\"\n");
  write("jobs.csv",
        "id,duration,machine no,job no\n=1+1,1,x,y\n-5,2,,\n@x,3,,\n'=q,4,,\n'plain,4,,\n007,5,,\n"
        "7,5,,\n\"a,\"\"b\"\"\",6,,\n\"two\nlines\",7,,\n</script>,8,,\n_x0041_,9,,\n<r>x</r>,1,,\n"
        "e\x1b[2J,2,,\nback\\slash,3,,\n😀,4,,\n1e5,5,,\n");
  check_reads_back(*this);
  BOOST_TEST(holds(read("p.csv"), {"\n'=1+1,", "\n'-5,", "\n'@x,", ",'=M1,"}));
}

BOOST_AUTO_TEST_CASE(times_that_were_rounded_read_back) {
  for (const std::string unit : {"seconds", "minutes", "hours", "days"}) {
    configure("time_unit: " + unit + "\nstart: 2026-03-02 06:00\nsolver: {name: lpt}\n");
    for (const std::string durations : {"a,0:00:01\nb,0:20:07\nc,1h 1s\nd,7 s\ne,0:00:02\n",
                                        "a,1.125\nb,2.250\nc,1.375\nd,3.125\ne,0.001\n",
                                        "a,123456789012.000001\nb,0.000001\nc,98765432109.5\n"}) {
      write("jobs.csv", "id,duration\n" + durations);
      check_reads_back(*this);
    }
  }
}

BOOST_AUTO_TEST_CASE(verify_lists_every_violation) {
  write("machines.csv",
        "id,capabilities,available_from,status\nM1,rf,5,up\nM2,logic,0,up\nM3,rf|flash,0,down\n");
  write("jobs.csv",
        "id,duration,requires\nearly,10,\nlong,10,\ninside,1,\nalso,1,\nunfit,1,rf\ntwice,1,\n"
        "lost,1,\nnowhere,1,\nstranded,1,flash\nblank,1,\n");
  write("plan.csv",
        "job,machine,start,end\nearly,M1,4,14\nlong,M2,0,20\ninside,M2,2,3\nalso,M2,5,6\n"
        "unfit,M2,30,31\ntwice,M1,20,21\ntwice,M1,21,22\nnowhere,M11,0,1\nstranded,M3,0,1\n"
        "blank,,,\nearli,M1,50,51\n");
  BOOST_TEST(violations_in(json("verify shop.yaml plan.csv", 1)) ==
                 Words({"too_early early", "wrong_length long", "overlap inside", "overlap also",
                        "ineligible unfit", "repeated twice", "unknown_machine nowhere",
                        "down stranded", "missing blank", "unknown_job earli", "missing lost"}),
             boost::test_tools::per_element());
  BOOST_TEST(holds(eligo("verify shop.yaml plan.csv").out,
                   {"plan.csv:6: job 'unfit' cannot run on 'M2': it lacks 'rf'", "mean 'early'",
                    "mean 'M1'", "11 violations"}));
  BOOST_TEST(holds(eligo("verify shop.yaml plan.csv --format csv").out, {"\noverlap,also,M2,5,"}));
}

BOOST_AUTO_TEST_CASE(verify_gives_the_gap_of_a_planners_own_plan) {
  write("plan.csv", "Job;Machine\na;M1\nb;M2\nc;M3\nd;M2\n");
  const Json audit = json("verify shop.yaml plan.csv");
  BOOST_TEST(audit["makespan"] == 14);
  BOOST_TEST(audit["lower_bound"] == 10);
  BOOST_TEST(audit["gap"] == 0.4);
  write("plan.csv", "job,machine,start\na,M1,0\nb,M2,0\nc,M3,0\nd,M3,8.5\n");
  BOOST_TEST(holds(eligo("verify shop.yaml plan.csv").out,
                   {"valid, 4 jobs", "12.5 minutes (10 without idle time)", "25.00%"}));
}

BOOST_AUTO_TEST_CASE(verify_allows_for_rounding_only_where_times_recur) {
  write("machines.csv", "id\nM\n");
  write("plan.csv", "job,machine,start,end\na,M,0,1.33\nb,M,1.33,2.67\n");
  write("jobs.csv", "id,duration\na,80 s\nb,80 s\n");
  BOOST_TEST(json("verify shop.yaml plan.csv")["valid"] == true);
  write("jobs.csv", "id,duration\na,81 s\nb,80 s\n");
  BOOST_TEST(violations_in(json("verify shop.yaml plan.csv", 1)).at(0) == "wrong_length a");
  write("jobs.csv", "id,duration\na,1.335\nb,1.34\n");
  BOOST_TEST(violations_in(json("verify shop.yaml plan.csv", 1)).at(0) == "wrong_length a");
}

BOOST_AUTO_TEST_CASE(replanning_does_not_read_the_old_times) {
  write("plan.csv", "job,machine,start\na,M1,2026-03-02 06:00\nb,M2,early\nc,M3,\nd,M3,\n");
  BOOST_TEST(json("run shop.yaml --from plan.csv")["previous_makespan"] == 10);
}

BOOST_AUTO_TEST_CASE(replanning_lists_what_changed) {
  write("plan.csv", "job,machine\na,M1\nb,M2\nc,M3\nd,M3\ndone,M4\n");
  write("machines.csv", "id,capabilities,status\nM1,rf,down\nM2,rf,\nM3,logic,\nM4,rf,\n");
  write("jobs.csv", "id,duration,requires\na,10,rf\nb,10,rf\nc,6,logic\nd,3,logic\nrush,1,logic\n");
  const Json result = json("run shop.yaml --from plan.csv");
  BOOST_TEST(result["moved"] ==
             Json::parse(R"([{"job": "a", "from": "M1", "to": "M4", "reason": "down"}])"));
  BOOST_TEST(holds(eligo("run shop.yaml --from plan.csv --format csv").out,
                   {"end,moved_from\n", "\na,M4,0,10,M1\n", "\nb,M2,0,10,\n"}));
  BOOST_TEST(result["new"] == Json({"rush"}));
  BOOST_TEST(result["gone"] == Json({"done"}));
  BOOST_TEST(holds(eligo("run shop.yaml --from plan.csv").out,
                   {"1 moved, 1 new, 1 gone", "from M1 (down) to M4", "rush  to M3"}));
}

BOOST_AUTO_TEST_CASE(replanning_with_any_solver_keeps_a_good_plan_and_mends_a_poor_one) {
  write("machines.csv", "id\nM1\nM2\n");
  write("jobs.csv", "id,duration\na,3\nb,3\nc,2\nd,2\ne,2\n");
  write("good.csv", "job,machine\na,M2\nb,M2\nc,M1\nd,M1\ne,M1\n");
  write("poor.csv", "job,machine\na,M2\nb,M2\nc,M1\nd,M2\ne,M1\n");
  const Json solvers = json("solvers")["solvers"];
  for (const Json& solver : solvers) {
    const std::string run = "run shop.yaml --solver " + solver["name"].get<std::string>();
    BOOST_TEST_INFO_SCOPE(run);
    const Json kept = json(run + " --from good.csv");
    BOOST_TEST(kept["makespan"] == 6);
    BOOST_TEST(kept["moved"].empty());
    const Json mended = json(run + " --from poor.csv");
    BOOST_TEST(mended["previous_makespan"] == 8);
    BOOST_TEST(mended["makespan"] <= json(run)["makespan"]);
    BOOST_TEST(mended["moved"].size() == (mended["makespan"] < 8 ? 1 : 0));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
