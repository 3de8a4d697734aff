#include "tests/framework_stub/tables/table_text.hpp"

namespace eligo::testing {

BOOST_AUTO_TEST_SUITE(json_tables)

BOOST_AUTO_TEST_CASE(every_shape_gives_the_same_rows) {
  for (const char* json : {
           R"([{"id": "A", "duration": 1.250}, {"duration": "2 h", "id": 7}])",
           R"({"A": 1.250, "7": "2 h"})",
           "\xEF\xBB\xBF\r\n {\r\n\t\"\\u0041\": 1.250,\r\n\"7\": \"2 h\"}\r\n",
           R"({"A": {"duration": 1.250}, "7": {"duration": "2 h"}})",
           R"({"by": [{"id": 1}], "Jobs": {"A": 1.250, "7": "2 h"}, "then": {"B": 2}})",
       }) {
    BOOST_TEST(table_text(json) == "id,duration; A,1.250; 7,2 h", json);
  }
}

BOOST_AUTO_TEST_CASE(rows_may_differ_in_their_keys) {
  BOOST_TEST(table_text(R"(["A", {"id": "B", "machines": ["T1", 2], "rush": true},
                            {"id": "\ud83d\ude00", "machines": [], "rush": null}])") ==
             "id,machines,rush; A,,; B,T1|2,true; 😀,,");
  BOOST_TEST(table_text("[]") == "id,duration,machines");
}

BOOST_AUTO_TEST_CASE(no_id_is_taken_for_a_header_or_a_member) {
  BOOST_TEST(table_text(R"({"id": "duration", "jobs": 1, "time_unit": 2})") ==
             "id,duration; id,duration; jobs,1; time_unit,2");
}

BOOST_AUTO_TEST_CASE(sheet_names_the_member) {
  const char* const json = R"({"tests": [{"id": "A"}], "count": 1})";
  BOOST_TEST(mentions(table_text(json), "`sheet:`, such as 'tests'"));
  BOOST_TEST(table_text(json, {.file = "t", .sheet = "tests", .where = {"c"}}) == "id; A");
}

BOOST_AUTO_TEST_CASE(json_is_utf8_whatever_the_other_tables_are) {
  BOOST_TEST(table_text(R"(["ü"])", {.file = "t", .settings = {"windows-1252"}}) == "id; ü");
}

BOOST_AUTO_TEST_CASE(a_header_in_brackets_is_no_json) {
  BOOST_TEST(table_text("[id],[duration]\nA,1\n") == "[id],[duration]; A,1");
  BOOST_TEST(mentions(table_text("// today\n[]", {"t.json"}), "not valid JSON at '// today'"));
}

BOOST_AUTO_TEST_CASE(a_fault_is_named_with_its_line) {
  const std::string deep(100, '[');
  for (const auto& [json, message] : std::vector<std::pair<std::string, std::string>>{
           {"[{\"id\": 1},\n{\"id\": 2,}]", "t:2: this is not valid JSON at '}]'"},
           {"{\"A\": 1,\r\"B\": NaN}", "t:2: this is not valid JSON at 'NaN}'"},
           {"{\"id\": 1}\n{\"id\": 2}", "put the rows in one array"},
           {"[\n{\"id\": 1, \"id\": 2}]", "t:2: 'id' is given twice"},
           {"[{\"id\": 1,\n\"machines\": {\"T1\": 2}}]",
            "t:2, column 'machines': '{\"T1\": 2}' is neither a value nor a list"},
           {R"([{"id": 1, "machines": [null]}])", "'[null]' is neither"},
           {R"([{"id": 1}, [2]])", "write the jobs as an array of objects"},
           {R"(["a\u0000"])", "no character"},
           {R"(["\udc00"])", "no character"},
           {R"({"jobs": [], "time_unit": "weeks"})", "'weeks' is not seconds"},
           {R"({"jobs": [], "JOBS": []})", "both 'jobs' and 'JOBS'"},
           {"{\"A\":" + deep, "64 levels"}}) {
    BOOST_TEST(mentions(table_text(json), message));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
