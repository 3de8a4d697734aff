#include "framework_stub/config/config.hpp"

#include <algorithm>
#include <cmath>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/config/goal_names.hpp"
#include "framework_stub/config/model_settings.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/config/table_setting.hpp"
#include "framework_stub/tables/cell_values.hpp"
#include "framework_stub/tables/encoding.hpp"
#include "framework_stub/tables/file_bytes.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

namespace fs = std::filesystem;

/// The config's `encoding:` holds for the config too, so it is needed before the YAML is read.
std::string declared_encoding(std::string_view bytes) {
  constexpr std::string_view key = "encoding:";
  for (std::size_t at = bytes.find(key); at != bytes.npos; at = bytes.find(key, at + 1)) {
    if (at > 0 && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') continue;
    std::string_view rest = bytes.substr(at + key.size());
    take_while(rest, [](char c) { return c == ' ' || c == '"' || c == '\''; });
    return std::string(take_while(rest, [](char c) { return c > '\''; }));
  }
  return "";
}

std::string read_config_text(const fs::path& file, Diagnostics& diagnostics) {
  std::string bytes = read_file(file, limits::config_bytes);
  if (is_one_of(fold(file.extension().string()), {".csv", ".tsv", ".xlsx"})) {
    diagnostics.fail(
        {file}, "this is a table, and not a YAML config; give tables with --jobs and --machines");
  }
  const std::string encoding =
      valid_utf8_length(bytes) == bytes.size() ? "" : declared_encoding(bytes);
  return decode_text(std::move(bytes), encoding, {file}, diagnostics);
}

/// Before the other keys, whose meaning it decides.
std::optional<int> read_version(const Setting& root) {
  if (root.kind() != Setting::Kind::map) return std::nullopt;
  for (const Setting& entry : root.entries()) {
    if (entry.key() != "version") continue;
    const auto version = parse_plain<double>(entry.raw_text());
    if (version == 1.0) return 1;
    if (version != 2.0) entry.refuse("1 or 2");
    return 2;
  }
  return std::nullopt;
}

std::optional<bool> parse_unplaced(std::string_view word) {
  return is_one_of(word, {"allow", "forbid"}) ? std::optional(word == "allow") : std::nullopt;
}

TimeUnit read_time_unit(const Setting& setting) {
  if (const auto unit = parse_time_unit(setting.raw_text())) return *unit;
  setting.refuse("seconds, minutes, hours or days");
  return TimeUnit::minutes;
}

std::optional<ClockTime> read_start(const Setting& setting, DateOrder order) {
  constexpr std::string_view expected = "a clock time such as 2026-03-02 06:00";
  const auto text = setting.text(expected);
  if (!text) return std::nullopt;
  const auto time = parse_clock_time(*text, order);
  if (!time) setting.error("the start " + describe(time.fault, *text, expected));
  return time.value;
}

std::vector<Implication> read_implications(const Setting& setting) {
  std::vector<Implication> implications;
  for (const Setting& capability : setting.entries()) {
    for (const Setting& implied : capability.items()) {
      implications.push_back(
          {std::string(capability.key()), implied.text("a list of capabilities").value_or("")});
    }
  }
  return implications;
}

std::vector<Setting::Key> version_2_keys(Config& config, std::optional<Setting>& calendars) {
  return {{"goals", [&](auto& s) { config.goals = read_goals(s); }},
          {"horizon", [&](auto& s) { config.horizon = read_located(s, "a time"); }},
          {"unplaced",
           [&](auto& s) {
             config.may_leave_out = s.parsed(parse_unplaced, "allow or forbid").value_or(false);
           }},
          {"breaks",
           [&](auto& s) {
             config.breaks =
                 s.parsed(parse_breaks, "avoid, pause or unattended").value_or(Breaks::avoid);
           }},
          {"calendars", [&](auto& s) { calendars = s; }},
          table_key(config.times, time_table()),
          table_key(config.setups, setup_table()),
          table_key(config.downtime, downtime_table()),
          table_key(config.tools, tool_table())};
}

}  // namespace

std::optional<double> parse_time_limit(std::string_view text) {
  const auto seconds = parse_plain<double>(text);
  return seconds && *seconds >= 0 && std::isfinite(*seconds) ? seconds : std::nullopt;
}

std::optional<std::uint32_t> parse_threads(std::string_view text) {
  const auto count = parse_plain<std::uint32_t>(text);
  return count > 0U ? count : std::nullopt;
}

std::vector<fs::path> Config::input_files() const {
  std::vector<fs::path> files{file};
  for (const auto table : tables) files.push_back((this->*table).file);
  files.insert(files.end(), plugins.begin(), plugins.end());
  std::erase(files, fs::path());
  return files;
}

std::vector<fs::path> read_paths(const Setting& setting) {
  std::vector<fs::path> paths;
  for (const Setting& item : setting.items()) paths.push_back(item.path().value_or(""));
  return paths;
}

Located<std::string> read_located(const Setting& setting, std::string_view expected) {
  return {setting.text(expected).value_or(""), setting.where()};
}

std::vector<Setting::Key> keys_of(SolverConfig& solver) {
  const auto read_params = [&](const Setting& params) {
    for (const Setting& param : params.entries()) {
      solver.params[std::string(param.key())] = read_located(param, "a single value");
    }
  };
  return {{"name", [&](auto& s) { solver.name = read_located(s, "a solver's name"); }},
          {"params", read_params},
          {"time_limit",
           [&](auto& s) { solver.time_limit = s.parsed(parse_time_limit, "a number of seconds"); }},
          {"fallback", [&](auto& s) { solver.fallback = read_located(s, "a solver's name"); }},
          {"threads",
           [&](auto& s) { solver.threads = s.parsed(parse_threads, "a whole number from 1"); }},
          {"seed", [&](auto& s) {
             solver.seed = s.parsed(parse_plain<std::uint64_t>, "a whole number from 0");
           }}};
}

void read_solver(const Setting& setting, SolverConfig& solver) {
  const std::vector<Setting::Key> keys = keys_of(solver);
  setting.kind() == Setting::Kind::scalar ? keys.front().read(setting) : setting.read_keys(keys);
}

namespace {

void read_settings(Config& config, std::string text, const fs::path& file, const Setting& keywords,
                   std::span<const Setting::Key> own_keys, Diagnostics& diagnostics) {
  const YamlDocument document(std::move(text), {file}, diagnostics);
  const Setting::File shared{document, file, diagnostics};
  const Setting root(shared, "", document.root(), document.line(document.root()));
  config.file = file;
  config.version = read_version(keywords).value_or(read_version(root).value_or(1));
  std::optional<Setting> start;  // These two wait for `date_order`.
  std::optional<Setting> calendars;
  std::vector<Setting::Key> keys{
      {"version", [](auto&) {}},
      {"time_unit", [&](auto& s) { config.time_unit = read_time_unit(s); }},
      {"start", [&](auto& s) { start = s; }},
      {"capabilities", [&](auto& s) { config.capabilities = read_implications(s); }},
      table_key(config.machines, machine_table(config.version), machine_table(2)),
      table_key(config.qualifications, qualification_table()),
      table_key(config.jobs, job_table(config.version), job_table(2)),
      {"plan", [&](auto& s) { config.plan = read_layout_setting(s, plan_table()); }},
      {"plugins", [&](auto& s) { config.plugins = read_paths(s); }},
      {"solver", [&](auto& s) { read_solver(s, config.solver); }},
      {"outputs", [&](auto& s) { config.outputs = read_paths(s); }}};
  std::ranges::move(keys_of(config.settings), std::back_inserter(keys));
  for (Setting::Key& key : version_2_keys(config, calendars))
    keys.push_back(config.version == 1 ? needing_version_2(key.name) : std::move(key));
  root.read_keys(keys);
  for (const Setting::Key& key : own_keys)
    std::erase_if(keys, [&](const auto& same) { return same.name == key.name; });
  keys.insert(keys.end(), own_keys.begin(), own_keys.end());
  keywords.read_keys(keys);
  if (start) config.start = read_start(*start, config.settings.date_order);
  if (calendars) config.calendars = read_calendars(*calendars, config);
  diagnostics.throw_if_errors();
}

}  // namespace

Config read_config(const fs::path& file, Diagnostics& diagnostics) {
  return parse_config(read_config_text(file, diagnostics), file, diagnostics);
}

Config parse_config(std::string text, const fs::path& file, Diagnostics& diagnostics) {
  Config config;
  YamlDocument nothing;
  const Setting::File keywords{nothing, {}, diagnostics};
  read_settings(config, std::move(text), file, {keywords, "", nothing.add(Setting::Kind::null), 0},
                {}, diagnostics);
  return config;
}

void read_config(Config& config, const fs::path& file, const Setting& keywords,
                 std::span<const Setting::Key> own_keys, Diagnostics& diagnostics) {
  read_settings(config, file.empty() ? "" : read_config_text(file, diagnostics), file, keywords,
                own_keys, diagnostics);
}

}  // namespace eligo::host
