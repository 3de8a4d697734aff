// A day that goes wrong, in version 2.
#include <string>

#include <fmt/format.h>

#include "tests/framework_stub/cli/workshop.hpp"

namespace eligo::testing {

namespace {

/// M1 runs a, b and c, and M2 runs d, e and f, each for an hour from 06:00 on.
struct Morning : Workshop {
  Morning() {
    configure("version: 2\nstart: 2026-03-02 06:00\n");
    write("machines.csv", "id\nM1\nM2\n");
    write_jobs("a,60,\nb,60,\nc,60,180\nd,60,\ne,60,\nf,60,180\n");
    write("old.csv",
          "job,machine,start,end\na,M1,0,60\nb,M1,60,120\nc,M1,120,180\n"
          "d,M2,0,60\ne,M2,60,120\nf,M2,120,180\n");
  }

  void write_jobs(const std::string& rows) const { write("jobs.csv", "id,duration,due\n" + rows); }

  /// The new plan must pass `verify`, and stay as it is when it is replanned.
  [[nodiscard]] Json replan(const std::string& now, const std::string& more = "") const {
    const std::string at = " --now " + now + " ";
    Json result = json("run shop.yaml --from old.csv -o p.json -o p.csv -o p.xlsx" + at + more);
    for (const std::string plan : {"p.json", "p.csv", "p.xlsx"}) {
      BOOST_TEST_INFO_SCOPE(plan);
      BOOST_TEST(json(fmt::format("verify shop.yaml {}{}", plan, at))["makespan"] ==
                 result["makespan"]);
      BOOST_TEST(json(fmt::format("run shop.yaml --from {}{}{}", plan, at, more))["assignments"] ==
                 result["assignments"]);
    }
    return result;
  }
};

/// "M1 0 10 70"
std::string booked(const Json& result, const std::string& job) {
  for (const Json& one : result["assignments"]) {
    if (one["job"] != job) continue;
    return one["machine"].get<std::string>() + " " + one["setup_start"].dump() + " " +
           one["start"].dump() + " " + one["end"].dump();
  }
  return "nowhere";
}

/// "kind job"
Words notes_in(const Json& result) {
  Words notes;
  for (const Json& note : result["notes"])
    notes.push_back(note["kind"].get<std::string>() + " " + note["job"].get<std::string>());
  return notes;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(replanning, Morning)

BOOST_AUTO_TEST_CASE(a_rush_order_waits_for_what_has_begun) {
  write_jobs("a,60,\nb,60,\nc,60,180\nd,60,\ne,60,\nf,60,180\nrush,20,100\n");
  const Json result = replan("07:30");
  BOOST_TEST(result["kept"] == Json({"a", "b", "d", "e"}));
  BOOST_TEST(result["now"] == 90);
  BOOST_TEST(booked(result, "b") == "M1 60 60 120");
  BOOST_TEST(result["goals"][0] ==
             Json({{"name", "tardiness"}, {"value", 60}, {"lower_bound", 60}}));
  BOOST_TEST(result["goals"][2] == Json({{"name", "moves"}, {"value", 0}, {"lower_bound", 0}}));
  BOOST_TEST(result["new"] == Json({"rush"}));
  BOOST_TEST(result["became_late"].size() == 2);
  BOOST_TEST(
      holds(eligo("run shop.yaml --from old.csv --now 90").out,
            {"Kept at 2026-03-02 07:30: 2 ended, 2 under way", "2 now late", "by 40 minutes"}));
}

BOOST_AUTO_TEST_CASE(a_machine_goes_down_in_the_middle_of_a_job) {
  write("machines.csv", "id,status\nM1,up\nM2,down\n");
  const Json result = replan("90");
  BOOST_TEST(booked(result, "d") == "M2 0 0 60");
  BOOST_TEST(booked(result, "e") == "M1 240 240 300");
  BOOST_TEST(notes_in(result) == (Words{"restarted e", "breaks_rule d"}));
  BOOST_TEST(result["moved"].size() == 2);
  BOOST_TEST(result["moved"][0]["reason"] == "down");
  BOOST_TEST(result["status"] == "optimal");

  BOOST_TEST(json("verify shop.yaml p.csv --now 90")["past"][0]["job"] == "d");
  BOOST_TEST(holds(eligo("verify shop.yaml p.csv").out, {"not valid", "--now TIME"}));
  BOOST_TEST(json("verify shop.yaml old.csv --now 90", 1)["violations"].size() == 2);
}

BOOST_AUTO_TEST_CASE(what_ended_on_a_machine_that_is_gone_is_not_done_again) {
  write("machines.csv", "id,speed\nM1,1\nM3,2\n");
  write("jobs.csv", "id,duration\na,60\nb,60\nc,60\nd,60\ne,60\nf,60\n");
  const Json result = replan("90");
  BOOST_TEST(booked(result, "d") == "M2 0 0 60");
  BOOST_TEST(result["makespan"] == 180);
  BOOST_TEST(result["moved"].size() == 2);
}

BOOST_AUTO_TEST_CASE(a_longer_duration_moves_only_an_end_that_is_to_come) {
  write_jobs("a,60,\nb,100,\nc,60,180\nd,75,\ne,60,\nf,60,180\n");
  const Json result = replan("90", "--freeze 1h");
  BOOST_TEST(booked(result, "b") == "M1 60 60 160");
  BOOST_TEST(booked(result, "c") == "M1 160 160 220");
  BOOST_TEST(booked(result, "d") == "M2 0 0 60");
  BOOST_TEST(notes_in(result) == (Words{"retimed b", "unfrozen c", "breaks_rule d"}));
  BOOST_TEST(result["became_late"] == Json({"c"}));
  BOOST_TEST(holds(eligo("run shop.yaml --from old.csv --now 90").err, {"'d'", "so that stands"}));
  BOOST_TEST(json("verify shop.yaml old.csv --now 90", 1)["violations"][0]["job"] == "b");
}

BOOST_AUTO_TEST_CASE(a_gap_before_a_frozen_job_is_for_jobs_that_leave_its_setup_alone) {
  write("machines.csv", "id,family\nM1,red\n");
  write("old.csv", "job,machine,setup_start,start,end\na,M1,0,0,10\nb,M1,100,105,120\n");
  const auto with = [&](const std::string& family, const std::string& more = "") {
    write("jobs.csv", "id,duration,family,setup\na,10,red,5\nb,15,blue,5\nx,20," + family + ",5\n");
    return replan("5", "--freeze 100 " + more);
  };
  BOOST_TEST(with("green")["makespan"] == 120);
  const Json result = with("blue");
  BOOST_TEST(booked(result, "b") == "M1 100 105 120");
  BOOST_TEST(booked(result, "x") == "M1 120 120 140");
  BOOST_TEST(result["status"] == "optimal");
}

BOOST_AUTO_TEST_CASE(a_frozen_job_takes_over_the_setup_of_a_cancelled_one) {
  write("machines.csv", "id,family\nM1,red\n");
  write("jobs.csv", "id,duration,family,setup\na,10,red,5\nc,10,blue,5\n");
  write("old.csv",
        "job,machine,setup_start,start,end\na,M1,0,0,10\nb,M1,10,15,25\nc,M1,25,25,35\n");
  const Json result = replan("5", "--freeze 30");
  BOOST_TEST(booked(result, "c") == "M1 20 25 35");
  BOOST_TEST(result["gone"] == Json({"b"}));
  BOOST_TEST(
      holds(eligo("run shop.yaml --from old.csv --now 20").err, {"'b' was the last to begin"}));
}

BOOST_AUTO_TEST_CASE(a_running_job_holds_its_tool) {
  write("jobs.csv", "id,duration,tools\na,60,mould\nx,10,mould\n");
  write("old.csv", "job,machine,start\na,M1,0\nx,M2,200\n");
  BOOST_TEST(booked(replan("30"), "x") == "M2 60 60 70");
}

BOOST_AUTO_TEST_CASE(times_may_fall_between_the_ticks_of_the_shop) {
  write("jobs.csv", "id,duration\na,60\nb,7\n");
  write("old.csv", "job,machine,start\na,M1,0.333333333\nb,M2,200\n");
  const Json result = replan("06:10:15");
  BOOST_TEST(booked(result, "a") == "M1 0.333333333 0.333333333 60.333333333");
  BOOST_TEST(booked(result, "b") == "M2 10.25 10.25 17.25");
}

BOOST_AUTO_TEST_CASE(moves_first_moves_only_what_must_move) {
  write("machines.csv", "id,status\nM1,up\nM2,down\nM3,up\nM4,up\nM5,up\nM6,up\nM7,up\n");
  BOOST_TEST(replan("0", "--goal makespan")["moved"].size() == 5);
  const Json result = replan("0", "--goal moves --goal makespan");
  BOOST_TEST(result["moved"].size() == 3);
  BOOST_TEST(result["makespan"] == 180);
  BOOST_TEST(result["status"] == "optimal");
}

BOOST_AUTO_TEST_CASE(jobs_that_no_longer_fit_are_listed) {
  configure("version: 2\nunplaced: allow\nhorizon: 200\n");
  write("machines.csv", "id,status\nM1,up\nM2,down\n");
  const Json result = replan("90");
  BOOST_TEST(result["became_unplaced"] == Json({"e", "f"}));
  BOOST_TEST(result["goals"][0]["value"] == 2);
  for (const std::string plan : {"p.json", "p.csv", "p.xlsx"})
    BOOST_TEST(json("run shop.yaml --now 90 --from " + plan)["new"].empty());
  configure("version: 2\nhorizon: 170\n");
  BOOST_TEST(refused(eligo("run shop.yaml --from old.csv --now 90"), 3, {"cannot end before 180"}));
}

BOOST_AUTO_TEST_CASE(a_solver_of_version_1_replans_a_shop_without_new_rules) {
  write("machines.csv", "id\nM1\nM2\nM3\n");
  write("jobs.csv", "id,duration\na,60\nb,60\nc,60\nd,60\ne,60\nf,60\n");
  for (const std::string solver : {"mffh", "lpt"}) {
    const Json result = replan("90", "--solver " + solver);
    BOOST_TEST(result["makespan"] == 180);
    BOOST_TEST(result["moved"].empty());
    BOOST_TEST(result["goals"][1]["name"] == "moves");
    BOOST_TEST(replan("30", "--solver " + solver)["makespan"] == 150);
  }
  const Finished all = eligo("compare shop.yaml --from old.csv --now 30 --solver auto,atc,mffh");
  BOOST_TEST(all.exit_code == 0);
  BOOST_TEST(holds(all.out, {"150"}));
}

BOOST_AUTO_TEST_CASE(verify_holds_a_plan_to_the_one_that_it_replaces) {
  write("mine.csv", "job,machine,start\na,M1,0\nb,M2,300\nf,M1,80\nc,M1,140\nd,M2,0\ne,M2,60\n");
  BOOST_TEST(json("verify shop.yaml mine.csv --from old.csv")["goals"][2]["value"] == 2);
  Words found;
  const Json audit = json("verify shop.yaml mine.csv --from old.csv --now 90", 1);
  for (const Json& one : audit["violations"])
    found.push_back(one["kind"].get<std::string>() + " " + one["job"].get<std::string>());
  BOOST_TEST(found == (Words{"not_kept b", "before_now f"}));
}

BOOST_AUTO_TEST_CASE(a_shop_without_new_rules_loses_nothing_by_version_2) {
  add_many_jobs(300);
  write("machines.csv", "id\nM1\nM2\nM3\nM4\nM5\nM6\nM7\n");
  configure("");
  BOOST_TEST(eligo("run shop.yaml -o old.csv").exit_code == 0);
  write("machines.csv", "id\nM1\nM2\nM3\nM4\nM5\nM6\n");
  const Json before = json("run shop.yaml --from old.csv");
  const Json after = json("run shop.yaml --from old.csv --goal makespan --param effort=0.01");
  BOOST_TEST(after["makespan"] == before["makespan"]);
  BOOST_TEST(after["moved"].size() <= before["moved"].size());
}

BOOST_AUTO_TEST_CASE(after_the_last_job_all_is_kept) {
  const Json result = replan("1000");
  BOOST_TEST(result["kept"].size() == 6);
  BOOST_TEST(result["makespan"] == 180);
  BOOST_TEST(result["status"] == "optimal");
}

BOOST_AUTO_TEST_CASE(mistakes_are_named) {
  const auto fails = [&](const std::string& flags, const Words& phrases) {
    return refused(eligo("run shop.yaml " + flags), 2, phrases);
  };
  BOOST_TEST(fails("--now 90", {"--now", "--from"}));
  BOOST_TEST(fails("--from old.csv --freeze 1h", {"--freeze", "--now"}));
  BOOST_TEST(fails("--from old.csv --now lunch", {"--now", "'lunch'"}));
  BOOST_TEST(fails("--from old.csv --now 2026-03-01", {"--now", "from the start on"}));
  BOOST_TEST(fails("--from old.csv --now 999999999999999999", {"--now", "10^18"}));
  write("bare.csv", "job,machine\na,M1\n");
  BOOST_TEST(fails("--from bare.csv --now 90", {"bare.csv", "has no times"}));

  BOOST_TEST(eligo("run shop.yaml -o monday.csv").exit_code == 0);
  configure("version: 2\nstart: 2026-03-02 07:00\n");
  BOOST_TEST(fails("--from monday.csv --now 30", {"monday.csv", "set `start:`"}));
  configure("");
  BOOST_TEST(fails("--from old.csv --now 90", {"--now", "`version: 2` or --goal"}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
