#include <random>
#include <unordered_map>

#include <boost/test/unit_test.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"

namespace eligo::host {

BOOST_AUTO_TEST_CASE(nothing_printable_steers_a_terminal) {
  BOOST_TEST(printable("a\x1b[31m\n\xc2\x9b\xff") == "a\\x1b[31m\\n\\x9b\\xff");
  BOOST_TEST(printable("\u202E로트 ü\u202C") == "\\u202e로트 ü\\u202c");
}

BOOST_AUTO_TEST_CASE(width_counts_terminal_columns) {
  BOOST_TEST(display_width("로트-1") == 6U);
  BOOST_TEST(display_width("e\u0301") == 1U);
  BOOST_TEST(shorten("로트로트", 6) == "로트…");
  BOOST_TEST(shorten("로트로트", 8) == "로트로트");
}

BOOST_AUTO_TEST_CASE(overlong_surrogate_and_cut_characters_are_not_utf8) {
  for (const std::string bad :
       {"\xC0\xAF", "\xED\xA0\x80", "\xE2\x82", "\xF4\x90\x80\x80", "\x80"}) {
    BOOST_TEST(valid_utf8_length("twelve bytes" + bad) == 12U);
  }
  BOOST_TEST(valid_utf8_length("é€😀") == 9U);
}

BOOST_AUTO_TEST_CASE(names_fold_in_any_script) {
  BOOST_TEST(fold("\u00A0 Mixed \t SIGNAL\u200B") == "mixed signal");
  BOOST_TEST(fold("ÄTZEN ΟΔΟΣ GRÖSSE") == fold("ätzen οδος größe"));
}

BOOST_AUTO_TEST_CASE(only_a_near_name_is_suggested) {
  const std::vector<std::string> keys{"machines", "jobs", "time_unit", "solver"};
  BOOST_TEST(did_you_mean("mahcines", keys) == "; did you mean 'machines'?");
  BOOST_TEST(nearest_name("JOB", keys).value_or("") == "jobs");
  BOOST_TEST(nearest_name("time", keys).value_or("") == "time_unit");
  BOOST_TEST(did_you_mean("colour", keys).empty());
}

BOOST_AUTO_TEST_CASE(errors_come_together_in_the_order_of_their_lines) {
  Diagnostics diagnostics;
  diagnostics.error({"b.csv", 9}, "late");
  diagnostics.error({"a.xlsx", 1, "Lots", "id"}, "other");
  diagnostics.error({"b.csv", 2}, "early");
  BOOST_CHECK_EXCEPTION(diagnostics.throw_if_errors(), BadInput, [](const Error& error) {
    return error.what() ==
           std::string(
               "b.csv:2: early\nb.csv:9: late\na.xlsx, sheet 'Lots', row 1, column 'id': other");
  });
}

BOOST_AUTO_TEST_CASE(reading_stops_after_a_sensible_number_of_errors) {
  Diagnostics diagnostics;
  for (std::size_t i = 0; i < limits::messages; ++i) diagnostics.error({}, "bad");
  BOOST_CHECK_THROW(diagnostics.error({}, "bad"), BadInput);
}

// Among this many strings, a few pairs share a 32-bit hash.
BOOST_AUTO_TEST_CASE(first_occurrences_and_the_index_agree_with_a_map) {
  std::mt19937 random(1);
  StringColumn strings;
  for (int i = 0; i < 400'000; ++i) strings.push_back(std::to_string(random() % 300'000));
  const auto first = first_occurrences(strings);
  StringIndex index;
  std::unordered_map<std::string_view, std::pair<std::uint32_t, std::size_t>> known;
  std::size_t wrong = 0;
  for (std::uint32_t i = 0; i < strings.size(); ++i) {
    const auto [place, number] = known.try_emplace(strings[i], i, known.size()).first->second;
    wrong += first[i] != place || index.add(strings[i]) != number ? 1 : 0;
  }
  BOOST_TEST(wrong == 0U);
  BOOST_TEST(!index.find("absent"));
}

}  // namespace eligo::host
