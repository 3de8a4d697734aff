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

Finished explain_two_testers(std::vector<std::string> flags) {
  const Scratch scratch;
  flags.insert(flags.begin(), {"explain", scratch.write("shop.yaml", two_testers)});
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
      explain_two_testers({"--format", "json"}).out,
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
  const std::string text = explain_two_testers({}).out;
  BOOST_TEST(text.find("can run only on T1\\x1b[31m") != std::string::npos, text);
  BOOST_TEST(text.find('\x1b') == std::string::npos);
  const std::string csv = explain_two_testers({"--format", "csv"}).out;
  BOOST_TEST(csv.find("1,qualify,'=T2,rf,3.5,2\n") != std::string::npos, csv);
}

BOOST_AUTO_TEST_CASE(without_time_it_gives_the_bottleneck_and_claims_nothing_more) {
  expect_json(explain_two_testers({"--time-limit", "0", "--format", "json"}).out,
              {{"/stop_reason", R"("time_limit")"},
               {"/bottleneck/work", "3.5"},
               {"/changes", "[]"},
               {"/search/complete", "false"},
               {"/search/notes/0", R"("No change was shown to help.")"},
               {"/losses/0/after", "null"},
               {"/losses/0/stranded", R"(["A", "B"])"}});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
