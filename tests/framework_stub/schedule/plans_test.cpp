// Planners' plans with one fault each, and at the edges.
#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "framework_stub/pipeline/audit.hpp"
#include "tests/framework_stub/schedule/shops.hpp"

namespace eligo::host {

namespace {

struct Audited {
  Audited(const std::string& yaml, const std::string& csv)
      : shop(shop_from("version: 2\n" + yaml)) {
    const testing::Scratch scratch;
    Diagnostics diagnostics;
    plan = read_plan(scratch.write("plan.csv", csv), shop, {}, diagnostics);
    audit = audit_plan(shop, plan);
  }

  /// "a:overlap b:tool"
  [[nodiscard]] std::string faults() const {
    std::string text;
    for (const Violation& one : audit.violations) {
      text += fmt::format("{}{}:{}", text.empty() ? "" : " ", one.job, one.kind);
    }
    return text;
  }

  [[nodiscard]] long long value(Goal goal) const {
    return static_cast<long long>(audit.goals.of(goal));
  }

  Shop shop;
  Plan plan;
  Audit audit;
};

std::string faults_of(const std::string& yaml, const std::string& rows) {
  return Audited(yaml, "job,machine,setup_start,start,end\n" + rows).faults();
}

/// Open from 120 to 360 and from 420 to 660 on each weekday, with one job of 60 minutes.
std::string two_blocks(const std::string& breaks, const std::string& job = "duration: 60") {
  return "start: 2026-03-02 06:00\nbreaks: " + breaks +
         "\ncalendars: {c: [Mon-Fri 08:00-12:00, Mon-Fri 13:00-17:00]}\n"
         "machines: [{id: M, calendar: c}]\njobs: [{id: a, setup: 10, " +
         job + "}]\n";
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_date_is_kept_to_the_tick) {
  const auto faults = [](const std::string& top, const std::string& machine,
                         const std::string& job) {
    return faults_of(top + "\nmachines: [{id: M, " + machine +
                         "}]\njobs: [{id: a, duration: 10, setup: 5, " + job + "}]",
                     "a,M,15,20,30");
  };
  BOOST_TEST(faults("horizon: 30", "available_from: 15, available_until: 30",
                    "release: 20, deadline: 30, fixed_start: 20") == "");
  BOOST_TEST(faults("horizon: 29", "", "") == "a:horizon");
  BOOST_TEST(faults("", "available_from: 16", "") == "a:too_early");
  BOOST_TEST(faults("", "available_until: 29", "") == "a:available_until");
  BOOST_TEST(faults("", "", "release: 21") == "a:release");
  BOOST_TEST(faults("", "", "deadline: 29") == "a:deadline");
  BOOST_TEST(faults("", "", "fixed_start: 15") == "a:fixed_start");
  BOOST_TEST(faults("", "speed: 2", "") == "a:wrong_length");
  BOOST_TEST(faults("", "status: down", "") == "a:down");
}

BOOST_AUTO_TEST_CASE(a_setup_is_the_first_that_exists) {
  const std::string shop =
      "machines: [{id: M, family: x}, {id: N, family: x}, {id: O, family: y}, {id: P}]\n"
      "setups: [{from: x, to: y, duration: 7}, {from: x, to: y, machine: M, duration: 3}]\n"
      "jobs: [{id: a, family: y, setup: 9, duration: 10}]";
  for (const std::string row : {"a,M,17,20,30", "a,N,13,20,30", "a,O,20,20,30", "a,P,11,20,30"}) {
    BOOST_TEST(faults_of(shop, row) == "");
  }
  BOOST_TEST(faults_of(shop, "a,M,13,20,30") == "a:setup");
  BOOST_TEST(faults_of(shop, "a,N,17,20,30") == "a:setup");
  BOOST_TEST(Audited(shop, "job,machine,start\na,N,7").faults() == "");
  BOOST_TEST(Audited(shop, "job,machine,start\na,N,6").faults() == "a:too_early");
}

BOOST_AUTO_TEST_CASE(a_job_in_the_times_table_runs_only_where_it_has_a_time) {
  const std::string shop =
      "machines: [{id: M}, {id: N}]\ntimes: [{family: x, M: 4}]\n"
      "jobs: [{id: a, family: x, quantity: 3}]";
  BOOST_TEST(faults_of(shop, "a,M,0,0,12") == "");
  BOOST_TEST(faults_of(shop, "a,M,0,0,4") == "a:wrong_length");
  BOOST_TEST(faults_of(shop, "a,N,0,0,12") == "a:ineligible");
  BOOST_TEST(Audited(shop, "job,machine\na,N").faults() == "a:ineligible");
}

BOOST_AUTO_TEST_CASE(a_setup_holds_the_machine_and_the_tools) {
  const std::string shop =
      "machines: [{id: M}, {id: N}]\n"
      "jobs: [{id: a, duration: 10, tools: [t]}, {id: b, duration: 10, setup: 5, tools: [t]}]\n";
  BOOST_TEST(faults_of(shop, "a,M,0,0,10\nb,N,10,15,25") == "");
  BOOST_TEST(faults_of(shop, "a,M,0,0,10\nb,N,9,14,24") == "b:tool");
  const std::string two = shop + "tools: [{id: t, count: 2}]";
  BOOST_TEST(faults_of(two, "a,M,0,0,10\nb,N,9,14,24") == "");
  BOOST_TEST(faults_of(two, "a,M,0,0,10\nb,M,9,14,24") == "b:overlap");
  BOOST_TEST(Audited(shop, "job,machine,start\na,M,0\nb,N,14").faults() == "b:tool");
}

BOOST_AUTO_TEST_CASE(work_avoids_breaks) {
  BOOST_TEST(faults_of(two_blocks("avoid"), "a,M,290,300,360") == "");
  BOOST_TEST(faults_of(two_blocks("avoid"), "a,M,291,301,361") == "a:closed");
  BOOST_TEST(faults_of(two_blocks("avoid"), "a,M,110,120,180") == "a:closed");
  BOOST_TEST(faults_of(two_blocks("avoid") + "downtime: [{from: 300, to: 310}]",
                       "a,M,290,300,360") == "a:downtime");
  BOOST_TEST(faults_of(two_blocks("avoid", "duration: 0"), "a,M,350,360,360") == "");
  BOOST_TEST(Audited(two_blocks("avoid", "duration: 300"), "job,machine\na,M").faults() ==
             "a:no_room");
}

BOOST_AUTO_TEST_CASE(work_pauses_and_its_times_are_those_at_which_it_begins_and_is_done) {
  const std::string shop = two_blocks("pause");
  BOOST_TEST(faults_of(shop, "a,M,320,330,450") == "");
  BOOST_TEST(faults_of(shop, "a,M,320,330,390") == "a:wrong_length a:closed");
  BOOST_TEST(faults_of(shop, "a,M,355,425,485") == "");
  BOOST_TEST(faults_of(shop, "a,M,350,420,480") == "");  // the setup ends at closing time
  BOOST_TEST(faults_of(shop, "a,M,350,360,480") == "a:closed");
  BOOST_TEST(faults_of(shop, "a,M,290,300,420") == "a:closed");
  BOOST_TEST(faults_of(shop, "a,M,400,430,490") == "a:closed");
  BOOST_TEST(Audited(shop, "job,machine,start\na,M,420").audit.makespan == 480);
  for (const char* plan : {"job,machine,start\na,M,420", "job,machine,end\na,M,450"}) {
    BOOST_TEST(Audited(shop, plan).faults() == "");
  }
}

BOOST_AUTO_TEST_CASE(an_unattended_run_may_start_at_closing_time_but_not_cross_downtime) {
  const std::string shop = two_blocks("unattended");
  BOOST_TEST(faults_of(shop, "a,M,650,660,720") == "");
  BOOST_TEST(faults_of(shop, "a,M,651,661,721") == "a:closed");
  BOOST_TEST(faults_of(shop + "downtime: [{from: 720, to: 730}]", "a,M,650,660,720") == "");
  BOOST_TEST(faults_of(shop + "downtime: [{machine: M, from: 719, to: 730}]", "a,M,650,660,720") ==
             "a:downtime");
}

BOOST_AUTO_TEST_CASE(a_night_shift_runs_past_midnight_in_any_week) {
  const std::string shop =
      "start: 2026-03-02 00:00\ncalendars: {c: [Sun-Thu 22:00-06:00]}\n"
      "machines: [{id: M, calendar: c}]\njobs: [{id: a, duration: 480}]";
  constexpr Ticks week = Ticks{7} * 1440;
  for (const Ticks monday : {Ticks{0}, (max_ticks / week - 2) * week}) {
    const auto faults_at = [&](Ticks start) {
      return faults_of(shop, fmt::format("a,M,{0},{0},{1}", monday + start, monday + start + 480));
    };
    BOOST_TEST(faults_at(1320) == "");
    BOOST_TEST(faults_at(1321) == "a:closed");
    BOOST_TEST(faults_at(1320 + 4 * 1440) == "a:closed");
    BOOST_TEST(faults_at(1320 + 6 * 1440) == "");
  }
}

BOOST_AUTO_TEST_CASE(jobs_that_take_no_time_are_set_up_in_the_order_of_their_rows) {
  const std::string shop =
      "machines: [{id: M}]\nsetups: [{from: a, to: b, duration: 5}]\n"
      "jobs: [{id: a, duration: 0}, {id: b, duration: 0}]";
  BOOST_TEST(faults_of(shop, "b,M,0,0,0\na,M,0,0,0") == "");
  BOOST_TEST(faults_of(shop, "a,M,0,0,0\nb,M,0,0,0") == "b:setup");
}

BOOST_AUTO_TEST_CASE(without_times_the_rows_are_the_order) {
  const std::string shop =
      "goals: [tardiness, late_jobs, flow_time, setup_time, preference, makespan]\n"
      "machines: [{id: M}, {id: N}]\n"
      "jobs: [{id: a, duration: 10, due: -5, weight: 2, tools: [t], prefers: [N]},\n"
      "       {id: b, duration: 20, setup: 5, release: 8, due: 35, deadline: 35, tools: [t]}]";
  const Audited first(shop, "job,machine\na,M\nb,N");
  BOOST_TEST(first.faults() == "");
  std::vector<long long> values;
  values.reserve(first.shop.rules.goals.size());
  for (const Goal goal : first.shop.rules.goals) values.push_back(first.value(goal));
  BOOST_TEST(values == std::vector<long long>({30, 2, 47, 5, 1, 35}),
             boost::test_tools::per_element());
  BOOST_TEST(Audited(shop, "job,machine\nb,N\na,M").value(Goal::makespan) == 38);
  BOOST_TEST(Audited(shop + "\nhorizon: 35", "job,machine\nb,N\na,M").faults() == "a:horizon");
  BOOST_TEST(Audited(shop, "job,machine,start\na,M,0\nb,N,").faults() == "b:untimed");
}

BOOST_AUTO_TEST_CASE(a_job_may_be_left_out_only_if_that_is_allowed) {
  const std::string shop =
      "machines: [{id: M}]\njobs: [{id: a, duration: 1, weight: 2}, {id: b, duration: 1}]\n";
  BOOST_TEST(faults_of(shop, "a,,,,") == "a:missing b:missing");
  const Audited allowed(shop + "unplaced: allow", "job,machine\na,");
  BOOST_TEST(allowed.faults() == "");
  BOOST_TEST(allowed.value(Goal::unplaced) == 3);
}

BOOST_AUTO_TEST_CASE(a_time_between_ticks_counts_in_full) {
  const Audited late("machines: [{id: M}]\njobs: [{id: a, duration: 10, due: 10, weight: 3}]",
                     "job,machine,start\na,M,0.25");
  BOOST_TEST(late.faults() == "");
  BOOST_TEST(late.value(Goal::tardiness) + late.audit.goals.remainder_of(Goal::tardiness) == 0.75L);
}

}  // namespace eligo::host
