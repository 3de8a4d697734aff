// `eligo explain` as a user runs it.
#include <string>

#include <boost/test/unit_test.hpp>
#include <rapidjson/document.h>
#include <rapidjson/pointer.h>

#include "tests/support/run_program.hpp"

namespace eligo::testing {
namespace {

const char* const two_testers = R"(
machines:
- {id: "T1\e[31m", capabilities: rf}
- {id: "=T2"}
jobs:
- {id: A, duration: 1.5, requires: rf}
- {id: B, duration: 2, requires: rf}
)";

/// The mould keeps A and B apart, and B then runs into the weekend.
const char* const one_mould = R"(
version: 2
start: 2026-03-06 08:00
time_unit: hours
goals: [tardiness]
breaks: pause
calendars: {days: [Mon-Fri 08:00-16:00]}
machines: [{id: P1, calendar: days}, {id: P2, calendar: days}]
jobs:
- {id: A, duration: 4, due: 4, tools: mould, weight: 100, machines: P1}
- {id: B, duration: 5, due: 5, tools: mould, machines: P2}
)";

Finished explain_with(std::vector<std::string> flags, const char* yaml = two_testers) {
  const Scratch scratch;
  flags.insert(flags.begin(), {"explain", scratch.write("shop.yaml", yaml)});
  Finished finished = run_eligo(flags);
  BOOST_TEST_REQUIRE(finished.exit_code == 0, finished.err);
  return finished;
}

/// Each pair is a JSON pointer and the JSON of the value that it must lead to.
void expect_json(const std::string& text,
                 std::initializer_list<std::pair<const char*, const char*>> expected) {
  rapidjson::Document document;
  BOOST_TEST_REQUIRE(!document.Parse(text.c_str()).HasParseError());
  for (const auto& [path, json] : expected) {
    rapidjson::Document wanted;
    const rapidjson::Value* const found = rapidjson::Pointer(path).Get(document);
    BOOST_TEST((found != nullptr && *found == wanted.Parse(json)), path << " in:\n" << text);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(command)

BOOST_AUTO_TEST_CASE(json_has_the_released_fields) {
  expect_json(
      explain_with({"--format", "json"}).out,
      {{"/makespan", "3.5"},
       {"/status", R"("optimal")"},
       {"/stop_reason", R"("finished")"},
       {"/cause", R"("bottleneck")"},
       {"/bottleneck", R"({"machines": ["T1\u001b[31m"], "work": 3.5})"},
       {"/bottlenecks/0/requirements", R"([{"requirement": "rf", "jobs": 2, "work": 3.5}])"},
       {"/changes/0", R"({"description": "Qualify =T2 for rf", "action": "qualify",
                  "machines": ["=T2"], "capability": "rf", "before": 3.5, "after": 2,
                  "lower_bound": 2, "status": "optimal", "saves": 1.5})"},
       {"/search/complete", "true"},
       {"/losses/0/stranded", R"(["A", "B"])"},
       {"/losses/1/costs", "0"}});
}

BOOST_AUTO_TEST_CASE(names_stay_text_on_a_terminal_and_in_a_spreadsheet) {
  const std::string text = explain_with({}).out;
  BOOST_TEST(text.find("can run only on T1\\x1b[31m") != std::string::npos, text);
  BOOST_TEST(text.find('\x1b') == std::string::npos);
  const std::string csv = explain_with({"--format", "csv"}).out;
  BOOST_TEST(csv.find("1,qualify,'=T2,rf,3.5,2\n") != std::string::npos, csv);
}

BOOST_AUTO_TEST_CASE(without_time_it_gives_the_bottleneck_and_claims_nothing_more) {
  expect_json(explain_with({"--time-limit", "0", "--format", "json"}).out,
              {{"/stop_reason", R"("time_limit")"},
               {"/bottleneck/work", "3.5"},
               {"/changes", "[]"},
               {"/search/complete", "false"},
               {"/search/notes/0", R"("No change was shown to help.")"},
               {"/losses/0/after", "null"},
               {"/losses/0/stranded", R"(["A", "B"])"}});
}

BOOST_AUTO_TEST_CASE(a_full_shop_has_accounts_usage_and_remedies) {
  expect_json(explain_with({"--format", "json"}, one_mould).out,
              {{"/goals/0/value", "68"},
               {"/accounts/0/job", R"("B")"},
               {"/accounts/0/late_in_empty_shop", "false"},
               {"/accounts/0/parts",
                R"([{"cause": "tool", "duration": 4, "tool": "mould", "jobs": ["A"]},
                    {"cause": "run", "duration": 5}, {"cause": "pause", "duration": 64}])"},
               {"/machines/1", R"({"machine": "P2", "running": 5, "setting_up": 0, "closed": 64,
                                   "waiting": 4, "idle": 0})"},
               {"/tools/0/waited_for", "4"},
               {"/changes/0/description", R"("Get another mould")"},
               {"/changes/0/after", "0"},
               {"/changes/1/action", R"("overtime")"},
               {"/changes/1/after", "4"},
               {"/changes/2/description", R"("Add a shift of 8 h to days at 2026-03-07 08:00")"},
               {"/changes/2/after", "20"},
               {"/search/complete", "true"}});
  const std::string csv = explain_with({"--format", "csv"}, one_mould).out;
  BOOST_TEST(csv.find("1,add_tool,,,68,0,tardiness,Get another mould\n") != std::string::npos, csv);
}

BOOST_AUTO_TEST_CASE(a_job_that_is_asked_for_comes_first_in_either_version) {
  for (const char* const yaml : {one_mould, two_testers}) {
    expect_json(explain_with({"--job", "A", "--format", "json"}, yaml).out,
                {{"/accounts/0/job", R"("A")"}});
  }
  const Scratch scratch;
  const Finished typo = run_eligo({"explain", scratch.write("shop.yaml", one_mould), "--job", "b"});
  BOOST_TEST(typo.exit_code == 2);
  BOOST_TEST(typo.err.find("has no job 'b'; did you mean 'B'?") != std::string::npos, typo.err);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
