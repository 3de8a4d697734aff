#include "framework_stub/config/config.hpp"

#include "tests/framework_stub/base/refusal.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::host {
namespace {

using testing::mentions;

Config config_from(const std::string& yaml) {
  Diagnostics diagnostics;
  return read_config(testing::Scratch().write("plant/c.yaml", yaml), diagnostics);
}

std::string config_errors(const std::string& yaml) {
  return testing::refusal([&] { config_from(yaml); });
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_key_is_read) {
  const Config config = config_from(R"(version: 1
time_unit: hours
start: 02/03/2026 06:00
date_order: dmy
capabilities: {rf: [a, b], a: c}
machines: m.csv
qualifications: /q.csv
jobs: {file: j.xlsx, sheet: Lots, columns: {id: Lot No}, encoding: cp949, decimal_mark: comma}
plugins: [lib.so]
solver:
  name: mffh
  params: {ties: no, iterations: 010}
  time_limit: 0.5
  fallback: auto
  threads: 2
  seed: 18446744073709551615
outputs: out.csv
)");
  const auto folder = config.file.parent_path();
  BOOST_TEST(unit_name(config.time_unit) == "hours");
  BOOST_TEST(config.start->format_short() == "2026-03-02 06:00");
  BOOST_TEST(config.capabilities.size() == 3U);
  BOOST_TEST(config.input_files() ==
             (std::vector<std::filesystem::path>{config.file, folder / "m.csv", "/q.csv",
                                                 folder / "j.xlsx", folder / "lib.so"}));
  BOOST_TEST(config.jobs.sheet == "Lots");
  BOOST_TEST(config.jobs.columns.at("id").value == "Lot No");
  BOOST_TEST(config.jobs.settings.encoding == "cp949");
  BOOST_TEST((config.jobs.settings.decimal_mark == DecimalMark::comma));
  BOOST_TEST(config.solver.name->where.line == 11U);
  BOOST_TEST(config.solver.params.at("ties").value == "no");
  BOOST_TEST(config.solver.params.at("iterations").value == "010");
  BOOST_TEST(config.solver.fallback->value == "auto");
  BOOST_TEST(*config.solver.time_limit == 0.5);
  BOOST_TEST(*config.solver.threads == 2U);
  BOOST_TEST(*config.solver.seed == UINT64_MAX);
  BOOST_TEST(config.outputs.at(0) == folder / "out.csv");
}

BOOST_AUTO_TEST_CASE(own_keys_win_over_merged_ones_and_earlier_merges_over_later) {
  const Config config = config_from(
      "machines: &a {file: a, sheet: A}\nqualifications: &b {file: b, sheet: B, encoding: cp949}\n"
      "jobs: {<<: [*a, *b], file: own}\n");
  BOOST_TEST(config.jobs.file.filename() == "own");
  BOOST_TEST(config.jobs.sheet == "A");
  BOOST_TEST(config.jobs.settings.encoding == "cp949");
}

BOOST_AUTO_TEST_CASE(a_config_may_have_any_encoding_and_line_ends) {
  BOOST_TEST(config_from("encoding: cp949\rsolver: \xB0\xA1\r").solver.name->value == "가");
  std::string utf16 = "\xFF\xFE";
  for (const char c : std::string("---\r\nsolver: \xFC\r\n...\r\n")) utf16 += {c, '\0'};
  BOOST_TEST(config_from(utf16).solver.name->value == "ü");
}

BOOST_AUTO_TEST_CASE(all_mistakes_are_reported_with_their_lines) {
  const std::string errors = config_errors(
      "mashines: m.csv\njobs: a\njobs: b\ntime_unit: weeks\nstart: 03/02/2026\nsolver:\n  "
      "time_limit:\n  threads: 0\nversion: 3\n");
  for (const char* part : {"c.yaml:1: unknown key 'mashines'; did you mean 'machines'?",
                           ":3: the key 'jobs' is repeated", ":4: 'time_unit' must be",
                           ":5: the start '03/02/2026' does not show",
                           ":7: 'time_limit' must be a number of seconds, not empty",
                           ":8: 'threads'", ":9: 'version'"}) {
    BOOST_TEST(mentions(errors, part));
  }
}

BOOST_AUTO_TEST_CASE(what_yaml_cpp_lets_pass_is_refused) {
  BOOST_TEST(mentions(config_errors("jobs: \"a.csv\nmachines: m.csv\n"), ":1: the quote"));
  BOOST_TEST(mentions(config_errors("jobs: &a 'it''s\nmachines: m.csv\n"), ":1: the quote"));
  BOOST_TEST(
      mentions(config_errors("jobs: a\n---\njobs: b\n"), ":3: a config is one YAML document"));
  BOOST_TEST(mentions(config_errors(","), "one YAML document"));
  BOOST_TEST(mentions(config_errors("jobs: &a [*a]"), "inside its own anchor"));
  BOOST_TEST(
      mentions(config_errors("jobs: [{id: J, duration: 1,5}]"), "'5' is no `key: value` pair"));
  BOOST_TEST(
      mentions(config_errors("jobs: [{id: J, requires: rf, hot, duration: 1}]"), "'hot' is no"));
  BOOST_TEST(mentions(config_errors("jobs: [a\nmachines: b\n"), "not valid YAML"));
  BOOST_TEST(mentions(config_errors("jobs:\n\t- a\n"), "not tabs"));
  BOOST_TEST(mentions(config_errors("- a\n"), "a config must be `key: value` pairs"));
}

BOOST_AUTO_TEST_CASE(nesting_and_alias_expansion_are_limited) {
  BOOST_TEST(mentions(config_errors("jobs: " + std::string(70, '[') + std::string(70, ']')),
                      "levels of nesting"));
  BOOST_TEST(mentions(config_errors(std::string(200'000, '[')), "levels of nesting"));
  std::string laughs = "jobs:\n- &a0 [x, x]\n";
  for (int i = 0; i < 40; ++i) {
    const std::string alias = "*a" + std::to_string(i);
    laughs.append("- &a")
        .append(std::to_string(i + 1))
        .append(" [")
        .append(alias)
        .append(", ")
        .append(alias)
        .append("]\n");
  }
  BOOST_TEST(mentions(config_errors(laughs), "aliases written out"));
}

BOOST_AUTO_TEST_CASE(a_large_bracket_is_streamed_or_refused) {
  std::string list = "[";
  for (int i = 0; i < 6; ++i) list += '"' + std::string(1'000'000, 'x') + "\",\n";
  list += "\"last\"]";
  BOOST_TEST(config_from("# exported\n {\"jobs\": " + list + "}").jobs.given());
  BOOST_TEST(config_from("jobs: " + list).jobs.given());
  BOOST_TEST(mentions(config_errors("jobs:\n  " + list), "a bracket that begins a line"));
  BOOST_TEST(mentions(config_errors("\n{\n\"job\": 1}"), ":3: unknown key 'job'"));
}

BOOST_AUTO_TEST_CASE(a_config_in_json_may_have_tabs_and_any_escape) {
  const Config config = config_from(
      "{\n\t"
      R"("solver":"\u00fc\ud83d\ude00\/\\ud83d")"
      "\n}");
  BOOST_TEST(config.solver.name->value == "ü😀/\\ud83d");
}

}  // namespace eligo::host
