// What a specification allows, and what only looks like something else.
#include "tests/framework_stub/shop/plant.hpp"

namespace eligo::testing {
namespace {

Plant free_at(const std::string& time, const std::string& config = "start: 2026-03-01 20:00") {
  return {"id,duration\n", "id,available_from\nM," + time + "\n", config};
}

Ticks minutes_until(const Plant& plant) { return plant.read().machines.front().available_from; }

Plant yaml_job(const std::string& fields) {
  return {"", "id\nT1\nNull\n", "jobs:\n  - duration: 1\n    " + fields};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(spellings)

BOOST_AUTO_TEST_CASE(iso_8601_has_short_forms) {
  BOOST_TEST(minutes_until(free_at("20260302")) == 240);
  for (const char* time :
       {"2026-03-02T07", "20260302T07", "202603020700", "20260302070000", "20260302T065959.7"})
    BOOST_TEST(minutes_until(free_at(time)) == 660, time);
  const std::string start = "start: 2026-03-01T20-03";
  for (const char* time :
       {"21:00-04:00", "21:00-0400", "T2100-04", "21:00−04:00", "21:00 UTC-4", "2026-03-02T01Z"})
    BOOST_TEST(minutes_until(free_at(time, start)) == 120, time);
  BOOST_TEST(mentions(free_at("2026-03-02 06:00-14:00", start).errors(), "is not a duration"));
}

BOOST_AUTO_TEST_CASE(digits_that_may_be_a_date_or_time_are_warned_of) {
  BOOST_TEST(mentions(free_at("20260302", "").warnings(), "if it is a date, set `start:`"));
  BOOST_TEST(mentions(free_at("0600").warnings(), "if it is a time of day"));
  BOOST_TEST(mentions(free_at("1772431200").warnings(), "if it is a Unix time"));
  BOOST_TEST(free_at("20261399").warnings().empty());
}

BOOST_AUTO_TEST_CASE(yaml_escapes_give_whole_characters) {
  BOOST_TEST(summary(yaml_job(R"(id: "é\_\N\xe9\Lz")")) == "é\u00A0\u0085é\u2028z 1 T1 Null; ");
}

BOOST_AUTO_TEST_CASE(only_the_standard_yaml_tags_pass) {
  for (const std::string value : {"!T1", "! T1", "!not [T1]", "[!T1 ]", "!!binary VDE=", "!x {}"})
    BOOST_TEST(mentions(yaml_job("id: A\n    machines: " + value).errors(), "YAML tag"));
  BOOST_TEST(summary(yaml_job("id: !!str 1\n    machines: !!seq ['T1']")) == "1 1 T1; ");
  BOOST_TEST(summary(yaml_job("id: A\n    machines: !!null null")) == "A 1 T1 Null; ");
}

BOOST_AUTO_TEST_CASE(a_yaml_null_lifts_no_restriction_in_silence) {
  BOOST_TEST(summary(yaml_job("id: A\n    machines:\n      - Null\n      -")) == "A 1 Null; ");
  BOOST_TEST(mentions(yaml_job("id: A\n    machines: [~]").errors(), "unknown machine '~'"));
  BOOST_TEST(mentions(yaml_job("id: A\n    machines: Null").warnings(), "'Null' is no value"));
  BOOST_TEST(mentions(yaml_job("id: A\n    machines: &T1").warnings(), "'&T1' is no value"));
  BOOST_TEST(yaml_job("id: A\n    machines: null").warnings().empty());
}

BOOST_AUTO_TEST_CASE(a_name_that_a_matrix_repeats_is_warned_of) {
  const auto matrix = [](const std::string& rows) {
    return Plant{"id,duration,requires\nA,1,rf\n", "id\nT1\nT2\n", "", rows};
  };
  const Plant down = matrix("recipe,T1,T2\nrf,x,\nRF,,x\n");
  BOOST_TEST(summary(down) == "A 1 T1 T2; ");
  BOOST_TEST(mentions(down.warnings(), "qualifications:3, column 'recipe': 'RF' is repeated"));
  BOOST_TEST(mentions(matrix("machine,rf,rf\nT1,x,\n").warnings(), "'rf' is repeated"));
  BOOST_TEST(mentions(matrix("machine,rf\nT1,x\nT1,\n").warnings(), "'T1' is repeated"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
