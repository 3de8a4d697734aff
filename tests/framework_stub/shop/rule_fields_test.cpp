// The keys of version 2, and its fields of jobs and machines.
#include <fmt/format.h>

#include "framework_stub/base/text.hpp"
#include "framework_stub/config/goal_names.hpp"
#include "tests/framework_stub/shop/full_plant.hpp"

namespace eligo::testing {
namespace {

std::string goals_of(const Plant& plant) {
  const host::Shop shop = plant.read();
  std::string text;
  for (const Goal goal : shop.rules.goals) text.append(host::goal_name(goal)).append(" ");
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rule_fields)

BOOST_AUTO_TEST_CASE(version_1_keeps_its_meaning_and_says_how_to_opt_in) {
  const Plant plant{"id,duration,Due Date,requires\nJ,10,soon,speed>=2\n", "id,speed\nA,1\nB,2\n"};
  BOOST_TEST(summary(plant) == "J 10 B; ");
  BOOST_TEST(plant.read().rules.goals.empty());
  BOOST_TEST(mentions(plant.warnings(), "with 'Due Date', opt in with `version: 2` or --goal"));
  BOOST_TEST(!mentions(plant.warnings(), "speed"));
  const std::string errors =
      Plant{"", "id\nA\n", "horizon: 5\ntools: [a]\njobs: {file: j, columns: {due: D}}"}.errors();
  for (const std::string key : {":1: 'horizon'", ":2: 'tools'", ":3: 'due'"})
    BOOST_TEST(mentions(errors, key + " belongs to version 2 of the model; opt in with"));
}

BOOST_AUTO_TEST_CASE(goals_follow_the_jobs_unless_they_are_listed) {
  const std::string dated = "id,duration,due,prefers\nJ,1,5,A\n";
  BOOST_TEST(goals_of(full_plant("id,duration,due\nJ,1,\n")) == "makespan ");
  BOOST_TEST(goals_of(full_plant(dated)) == "tardiness makespan preference ");
  BOOST_TEST(goals_of(full_plant(dated, "unplaced: allow\ngoals: moves")) == "unplaced moves ");
  BOOST_TEST(goals_of(full_plant(dated, "unplaced: allow\ngoals: [late_jobs, unplaced]")) ==
             "late_jobs unplaced ");
  const std::string errors = full_plant(dated, "goals: [tardines, makespan, makespan]").errors();
  BOOST_TEST(mentions(errors, "did you mean 'tardiness'?"));
  BOOST_TEST(mentions(errors, "'makespan' is repeated"));
  BOOST_TEST(mentions(full_plant("id,duration\nJ,1\n", "goals: [tardiness]").warnings(),
                      "always 0, since no job has a `due`"));
}

BOOST_AUTO_TEST_CASE(a_rule_that_says_nothing_is_not_used) {
  const Rules rules = full_plant("id,duration,release,due,weight,tools,prefers\nJ,1,0,-,1,,\n",
                                 "tools: [t]", "id,speed,calendar,breaks\nA,1,,pause\n")
                          .read()
                          .rules;
  const Problem problem = with_rules(Problem({1}, {0},
                                             [] {
                                               MachineSets s;
                                               s.add(Run{0, 1});
                                               return s;
                                             }(),
                                             {0}),
                                     rules);
  std::string blocks;
  for (const Block& block : problem.blocks()) blocks += block.kind.name + " ";
  BOOST_TEST(blocks == "eligo.goals eligo.setups ");
}

BOOST_AUTO_TEST_CASE(a_date_alone_ends_a_limit_and_begins_all_else) {
  for (const std::string day :
       {"2026-03-13", "13.03.2026", "20260313", "Fri 13 Mar 2026", "2026년 3월 13일"}) {
    const host::Shop shop =
        full_plant(
            fmt::format("id;duration;release;fixed_start;due;deadline\nJ;1;{0};{0};{0};{0}\n", day),
            "time_unit: hours\nhorizon: " + day, fmt::format("id;available_until\nA;{}\n", day),
            {{"downtime", fmt::format("from;to\n{0};{0}\n", day)}})
            .read();
    const Rules& r = shop.rules;
    BOOST_TEST(in_units(shop, {r.releases[0], r.fixed_starts[0], r.downtime[0].begin}) ==
               "258 258 258 ");
    BOOST_TEST(in_units(shop, {r.dues[0], r.deadlines[0], *shop.horizon, r.available_until[0],
                               r.downtime[0].end}) == "282 282 282 282 282 ");
  }
}

BOOST_AUTO_TEST_CASE(every_spelling_of_a_time_shares_one_tick) {
  const host::Shop shop =
      full_plant(
          "id,duration,Due Date\na,1,2026-03-03 00:00\nb,1,14:00\nc,1,1h 30m\nd,1,-45.5\n"
          "e,1,2026-03-01\nf,1,PT20S\ng,1,\n",
          "horizon: 2d")
          .read();
  BOOST_TEST(in_units(shop, shop.rules.dues) == "1080 480 90 -45.5 -360 0.333333333 never ");
  BOOST_TEST(shop.scale.ticks_per_unit == 6);
  BOOST_TEST(shop.jobs.durations[0] == 6);
  BOOST_TEST(*shop.horizon == 6 * 2880);
}

BOOST_AUTO_TEST_CASE(a_date_that_lost_its_format_is_no_duration) {
  for (const std::string date : {"46086", "46086.25"}) {
    BOOST_TEST(mentions(full_plant("id,duration,due\nJ,1," + date + "\n").errors(),
                        "jobs:2, column 'due': '" + date + "' looks like a date"));
  }
  BOOST_TEST(full_plant("id,duration,due\nJ,1,46086\nK,1,900\n").read().rules.dues[0] == 46086);
  BOOST_TEST(full_plant("id,duration,due (min)\nJ,1,46086\n").read().rules.dues[0] == 46086);
}

BOOST_AUTO_TEST_CASE(work_is_exact) {
  BOOST_TEST(run_times(full_plant(
                 "Order No,Duration,Qty,Cycle Time (s)\na,10,1200,1.5\nb,,2.5,36\nc,7,9,\n"
                 "Total,,1211.5,\n",
                 "", "id\nA\n")) == "a A=40; b A=1.5; c A=7; ");
  BOOST_TEST(mentions(full_plant("id,quantity,per_unit\na,1,2\nb,5,\n").errors(),
                      "jobs:3, column 'id': job 'b' has no duration or per_unit"));
  BOOST_TEST(
      mentions(full_plant("id,length\na,1\n").errors(), "no column 'duration' or 'per_unit'"));
  BOOST_TEST(mentions(full_plant("id,duration,qty\na,1,50\n").warnings(), "without `per_unit`"));
  BOOST_TEST(
      mentions(full_plant("id,qty,per_unit (pcs/h)\na,1,50\n").errors(), "time for one piece"));
  BOOST_TEST(mentions(full_plant("id,qty,per_unit\na,1e17,50\n").errors(), "limit of 10^18"));
}

BOOST_AUTO_TEST_CASE(speeds_round_up_to_a_second_or_a_finer_tick) {
  const std::string machines = "id,speed\nA,3\nB,80%\nC,\n";
  BOOST_TEST(run_times(full_plant("id,duration\nJ,10\n", "time_unit: seconds", machines)) ==
             "J A=4 B=13 C=10; ");
  BOOST_TEST(run_times(full_plant("id,duration\nJ,2.5\n", "time_unit: seconds", machines)) ==
             "J A=1 B=3.5 C=2.5; ");
  // The input's tick is 1.5 seconds.
  BOOST_TEST(run_times(full_plant("id,duration\nJ,0.175\n", "", machines)) ==
             "J A=0.066666667 B=0.233333333 C=0.175; ");
  BOOST_TEST(mentions(full_plant("id,duration\n", "", "id,speed\nA,0\n").errors(),
                      "'0' is not a speed above zero"));
}

BOOST_AUTO_TEST_CASE(a_speed_still_takes_conditions_and_can_be_declined) {
  const std::string jobs = "id,duration,requires\nJ,12,speed>=2\n";
  const std::string machines = "id,speed\nA,1\nB,2\n";
  BOOST_TEST(run_times(full_plant(jobs, "", machines)) == "J B=6; ");
  BOOST_TEST(run_times(full_plant(jobs, "unused_columns: [speed]", machines)) == "J B=12; ");
}

BOOST_AUTO_TEST_CASE(weights_become_whole) {
  const host::Shop shop = full_plant("id;duration;weight\na;1;0,25\nb;1;\nc;1;0\nd;1;1,2\n").read();
  BOOST_TEST(shop.weight_scale == 20);
  BOOST_TEST(shop.rules.weights == (std::vector<std::int64_t>{5, 20, 0, 24}));
  BOOST_TEST(mentions(full_plant("id,duration,weight\na,1,-1\n").errors(), "'-1' is negative"));
  BOOST_TEST(
      mentions(full_plant("id,duration,weight\na,1,1e18\nb,1,1\n").errors(), "weights add up"));
  BOOST_TEST(mentions(full_plant("id,duration,Weight (kg)\na,1,80\n").errors(), "no mass"));
}

BOOST_AUTO_TEST_CASE(one_column_may_be_the_family_and_the_tool) {
  const Scratch folder;
  const auto jobs =
      folder.write("j.csv", "id,duration,Mold,prefers\na,1,M7,A..B\nb,1,m7,\nc,1,,B\n");
  const Plant plant =
      full_plant("", "jobs: {file: " + jobs.string() + ", columns: {family: Mold, tools: Mold}}",
                 "id,family\nA,M7\nB,\n");
  const host::Shop shop = plant.read();
  BOOST_TEST(host::list_of(shop.families) == "M7, c");
  BOOST_TEST(shop.rules.machine_families == (std::vector<Rules::Index>{0, Rules::none}));
  BOOST_TEST(shop.rules.job_setups[1].family == 0);
  BOOST_TEST(host::list_of(shop.tools) == "M7");
  BOOST_TEST(shop.rules.tool_uses.size() == 2U);
  const host::EmptyShop empty(shop);
  BOOST_TEST(
      (empty.model().prefers(0, 0) && empty.model().prefers(1, 0) && !empty.model().prefers(2, 0)));
}

BOOST_AUTO_TEST_CASE(all_mistakes_come_at_once) {
  const std::string errors =
      full_plant("id,duration,tools,prefers,due,setup\nJ,1,mould_8,C,never,-5\n",
                 "tools: [mould_7]\ncalendars: {days: [Mon 06:00-14:00]}",
                 "id,calendar,breaks\nA,dais,stop\n")
          .errors();
  for (const char* part :
       {"machines:2, column 'calendar': unknown calendar 'dais'; did you mean 'days'?",
        "column 'breaks': 'stop' is not avoid", "unknown tool 'mould_8'; did you mean 'mould_7'?",
        "column 'prefers': unknown machine 'C'", "column 'due': 'never' is not",
        "column 'setup': '-5' is negative"}) {
    BOOST_TEST(mentions(errors, part));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
