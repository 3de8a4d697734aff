#include <fmt/core.h>

#include "tests/framework_stub/shop/plant.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::host {
namespace {

using testing::mentions;
using testing::Plant;
using testing::summary;

Plant on_one_machine(const std::string& jobs, const std::string& config = "") {
  return {jobs, "id\nM\n", config};
}

std::string free_times(const Shop& shop) {
  std::string text;
  for (const ShopMachine& machine : shop.machines)
    text += shop.scale.format(machine.available_from) + " ";
  return text;
}

Plant free_from(const std::string& rows, const std::string& start = "start: 2026-03-02 06:00") {
  return {.machines = "id,available_from\n" + rows, .config = start};
}

Plant qualified(const std::string& table) {
  return {"id,duration,requires\nA,1,rf\nB,1,hot\n", "id\nT1\nT2\n", "", table};
}

/// "JOB MACHINE START; " for each row, with times in ticks.
std::string plan_rows(const std::string& bytes, const ReadSettings& settings = {}) {
  const Shop shop = on_one_machine("id,duration\nA,0.5\n", "start: 2026-03-02 06:00").read();
  Diagnostics diagnostics;
  Config config;
  config.settings = settings;
  const Plan plan = read_plan(testing::Scratch().write("plan", bytes), shop, config, diagnostics);
  std::string text;
  for (std::size_t row = 0; row < plan.size(); ++row) {
    text += fmt::format("{} {} {}; ", plan.jobs[row], plan.machines[row],
                        plan.starts.empty() ? -1 : static_cast<double>(*plan.starts[row]));
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_CASE(inline_entries_keep_ids_priorities_and_other_fields) {
  const Shop shop = Plant{"", "", R"(
machines: [no, 010]
jobs:
  - &lot {id: 007, duration: 1.250, machines: [no], note: " a, b", priority: 2}
  - {<<: *lot, id: 7, machines: 010, priority: }
)"}
                        .read();
  BOOST_TEST(summary(shop) == "007 1.25 no; 7 1.25 010; ");
  BOOST_TEST(shop.jobs.priorities == (std::vector<Priority>{2, no_priority}));
  BOOST_TEST(shop.jobs.carried.at(0).cells[1] == " a, b");
  BOOST_TEST(shop.jobs.where(1).line == 5U);
  BOOST_TEST(summary(Plant{"", "", "machines: [M]\njobs: []"}).empty());
}

BOOST_AUTO_TEST_CASE(a_title_that_has_an_alias_is_not_the_header) {
  BOOST_TEST(summary(Plant{"Lot,duration\nA,1\n", "Name:,Floor 2\nid,pins\nM,1\n"}) == "A 1 M; ");
}

BOOST_AUTO_TEST_CASE(a_unit_in_the_header_holds_for_plain_numbers) {
  for (const char* header : {"Duration (h)", "duration [Hours]", "duration_h", "Duration in hours",
                             "Duration (est. hrs)"}) {
    BOOST_TEST(summary(on_one_machine(fmt::format("id,{}\nA,1.5\nB,5 min\n", header))) ==
               "A 90 M; B 5 M; ");
  }
  BOOST_TEST(summary(on_one_machine("id,Duration (mm:ss)\nA,1:30\n")) == "A 1.5 M; ");
  BOOST_TEST(mentions(on_one_machine("id,Duration (ms)\nA,1\n").errors(), "'ms' is not a unit"));
}

BOOST_AUTO_TEST_CASE(an_ambiguous_number_follows_the_evidence_or_is_refused) {
  BOOST_TEST(summary(on_one_machine("id;duration\nA;1,250\nB;2,5\n")) == "A 1.25 M; B 2.5 M; ");
  BOOST_TEST(summary(on_one_machine("id;duration\nA;1.250\nB;2,5\n")) == "A 1250 M; B 2.5 M; ");
  BOOST_TEST(summary(on_one_machine("id,duration,kg\nA,\"1,250\",0.5\n")) == "A 1250 M; ");
  BOOST_TEST(summary(on_one_machine("id,duration\nA,1.250\n")) == "A 1.25 M; ");
  BOOST_TEST(summary(on_one_machine("id;duration\nA;1,250\n", "decimal_mark: comma")) ==
             "A 1.25 M; ");
  for (const char* jobs : {"id;duration\n1.5;1,250\n", "id;duration\nA;1.250\n",
                           "id,duration\nA,\"1,250\"\n", "id;duration\nA;1,250\nB;1.5\nC;1,5\n"}) {
    BOOST_TEST(mentions(on_one_machine(jobs).errors(), "`decimal_mark: point`"));
  }
}

BOOST_AUTO_TEST_CASE(all_of_the_mistakes_in_the_tables_come_at_once) {
  const std::string errors =
      Plant{"id,duration,machines,priority\nA,1,,\nA,-2,,\n,3,,\nC,,T11,high\n",
            "id,status\nT1,idle\nT1,\n"}
          .errors();
  for (const char* part :
       {"machines:2, column 'status': 'idle'", "machines:3, column 'id': the id 'T1' is repeated",
        "jobs:3, column 'id': the id 'A' is repeated",
        "jobs:3, column 'duration': '-2' is negative", "jobs:4, column 'id': this job has no id",
        "job 'C' has no duration", "did you mean 'T1'?", "'high' is not a priority"}) {
    BOOST_TEST(mentions(errors, part));
  }
  BOOST_TEST(mentions(on_one_machine("id,duration\nA,1e18\nB,0.5\n").errors(), "limit of 10^18"));
}

BOOST_AUTO_TEST_CASE(totals_are_not_scheduled_in_silence) {
  const std::string rows = "id,duration\nA,1\nB,2\nC,4\n";
  for (const char* totals :
       {"Total,7\n", "합계,7\n", ",7\n", "Total:,\n", "Subtotal,7\nGrand Total,7\n"}) {
    BOOST_TEST(on_one_machine(rows + totals).read().jobs.size() == 3U);
    BOOST_TEST(
        mentions(on_one_machine(rows + totals).warnings(), "jobs:5: skipped as a row of totals"));
  }
  BOOST_TEST(mentions(on_one_machine(rows + "Total,9\n").errors(), "not the sum"));
  BOOST_TEST(mentions(on_one_machine(rows + "Total,9\nD,1\n").warnings(), "scheduled as a job"));
  BOOST_TEST(mentions(on_one_machine(rows + "Yhteensä,7\n").warnings(), "if it is their total"));
  BOOST_TEST(on_one_machine(rows + "Total knee,7\nTotal hip,3\n").read().jobs.size() == 5U);
  BOOST_TEST((Plant{.machines = "id,pins\nT1,5\nTotal,5\n"}.read().machines.size()) == 1U);
}

BOOST_AUTO_TEST_CASE(rows_between_two_stray_quotes_are_warned_of) {
  BOOST_TEST(mentions(on_one_machine("id,duration,note\nA,1,\"x\nB,2,5\"\n").warnings(),
                      "looks like rows"));
  BOOST_TEST(!mentions(on_one_machine("id,duration,note\nA,1,\"x,\ny\"\n").warnings(), "rows"));
}

BOOST_AUTO_TEST_CASE(a_machine_is_free_after_a_duration_or_at_a_clock_time) {
  BOOST_TEST(free_times(free_from("A,45\nB,1h 30m\nC,07:30\nD,2026-03-03 06:00\nE,2026-03-01\nF,\n")
                            .read()) == "45 90 90 1440 0 0 ");
  BOOST_TEST(free_times(free_from("A,1:30\n", "").read()) == "90 ");
  BOOST_TEST(
      free_times(free_from("A,03/03/2026 06:00\nB,04/03/2026 06:00\nC,28/02/2026\n").read()) ==
      "1440 2880 0 ");
  BOOST_TEST(
      free_times(free_from("A,2026-03-02T06:00Z\n", "start: 2026-03-02T06:00+01:00").read()) ==
      "60 ");
  BOOST_TEST(mentions(free_from("A,04/03/2026 06:00\n").errors(), "date_order"));
  BOOST_TEST(mentions(free_from("A,02:00\n").errors(), "earlier in the day than the start"));
  BOOST_TEST(mentions(free_from("A,2026-03-02T06:00Z\n").errors(), "time zone"));
  BOOST_TEST(mentions(free_from("A,2026-03-02 06:00\n", "").errors(), "must set `start:`"));
  BOOST_TEST(mentions(free_from("A,46083.3125\n").errors(), "number for a date"));
  BOOST_TEST(mentions(free_from("A,-5\n").errors(), "negative"));
}

BOOST_AUTO_TEST_CASE(qualifications_come_as_a_matrix_either_way_round_or_as_rows) {
  for (const char* table : {"hot,machine,rf\nx,T1,x\nx,T2,\n", "machine,RF,hot\nT1,x,YES\nT2,-,✓\n",
                            "Released\n\n;T1;T2\nrf;1;0\nhot;true;X\nTotal;2;1\n",
                            "resource,skill,priority\nT1,rf,1\nT1,hot,1\nT2,hot,2\n",
                            "machine,capability,qualified\nT1,rf|hot,x\nT2,hot,x\nT2,rf,no\n"}) {
    BOOST_TEST(summary(qualified(table)) == "A 1 T1; B 1 T1 T2; ", table);
  }
  BOOST_TEST(mentions(qualified(",rf,hot\nT1,x,maybe\n").errors(),
                      "qualifications:2, column 'hot': 'maybe' is not a mark"));
  BOOST_TEST(mentions(qualified(",rf\nT1,x\nT22,x\n").errors(), "did you mean 'T2'?"));
  BOOST_TEST(
      mentions(qualified(",T1,T2\nT1,x,\nT2,x,x\n").errors(), "both the rows and the columns"));
}

BOOST_AUTO_TEST_CASE(one_workbook_from_libreoffice_holds_all_the_tables) {
  const std::string file = testing::source_dir() / "tests/framework_stub/shop/data/shop.xlsx";
  Plant plant{"", "",
              fmt::format("start: 2026-03-02 06:00\nqualifications: '{0}'\nmachines: {{file: "
                          "'{0}', sheet: testers}}\n"
                          "jobs: {{file: '{0}', columns: {{id: Lot No}}}}",
                          file)};
  BOOST_TEST(summary(plant) == "007 18 T1; 로트-2 90 T3; L3 1500 T1 T2 T3; 4 20 T1 T2 T3; ");
  BOOST_TEST(free_times(plant.read()) == "120 60 420 ");
  plant.config.replace(plant.config.find("sheet: testers"), 14, "sheet: Tester");
  BOOST_TEST(mentions(plant.errors(), "did you mean 'Testers'?"));
}

BOOST_AUTO_TEST_CASE(a_plan_is_read_from_our_results_or_a_planners_table) {
  BOOST_TEST(
      plan_rows(
          R"({"a": {"job": 1}, "assignments": [{"job": "'=A", "x": {"job": "no"}, "machine": "M", "start": 1.250}]})") ==
      "'=A M 2.5; ");
  BOOST_TEST(
      plan_rows(
          R"({"assignments": [{"job": 7, "machine": "M", "start": 1}], "time_unit": "hours"})") ==
      "7 M 120; ");
  BOOST_TEST(plan_rows("job,machine,start,end,machine\n'=ü,M,1.125,2,other\n",
                       {"cp949", DecimalMark::comma}) == "=ü M 2.25; ");
  BOOST_TEST(plan_rows("Monday\nMachine;Job;Start\nM;A;06:30\nM;A;2026-03-02 05:59\n") ==
             "A M 60; A M -2; ");
  BOOST_TEST(plan_rows("job,machine\nA,\n") == "A  -1; ");
  BOOST_TEST(mentions(testing::refusal([] { plan_rows("{\n\"assignments\": [}"); }),
                      "plan:2: this is not valid JSON"));
  BOOST_TEST(
      mentions(testing::refusal([] { plan_rows(R"({"a": [{}]})"); }), "no member 'assignments'"));
}

}  // namespace eligo::host
