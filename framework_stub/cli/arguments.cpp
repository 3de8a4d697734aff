#include "framework_stub/cli/arguments.hpp"

#include <algorithm>
#include <utility>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/cli/commands.hpp"
#include "framework_stub/cli/flag_values.hpp"
#include "framework_stub/config/goal_names.hpp"
#include "framework_stub/formats/outputs.hpp"

namespace eligo::host {

namespace {

constexpr const char* program_footer = R"(Examples:
  eligo init --jobs orders.csv --machines presses.csv --output shop.yaml
  eligo run shop.yaml --output plan.xlsx
  eligo run --jobs lots.csv --machines testers.csv --solver mffh --format json
  eligo run shop.yaml --from plan.xlsx --now 12:00 --output replan.xlsx
  eligo verify shop.yaml my_plan.csv

`eligo COMMAND --help` lists a command's flags. Flags override the config.

Exit codes: 0 done, 1 verify found violations, 2 bad usage, input or output,
3 cannot be scheduled as asked, 4 a plugin is missing or at fault.)";

/// Adds flags to one command. Their values go into the Arguments as they are parsed.
class Flags {
 public:
  Flags(CLI::App& program, Arguments& arguments, const char* name, const char* summary,
        Command* command)
      : app_(*program.add_subcommand(name, summary)), into_(arguments) {
    app_.group("Commands")->footer("");
    app_.callback([&arguments, command] { arguments.command = command; });
  }

  Flags& input() {
    file("CONFIG", into_.config, "YAML config; optional with --jobs and --machines");
    tables();
    each("--goal", "NAME",
         "Opts in to version 2: " + list_of(goal_names) + "; repeatable, the first deciding",
         [&into = into_](const auto& text) { add_goals(into.goals, text); });
    return *this;
  }

  Flags& exports() {
    app_.add_option("FILE", into_.exports, "A workbook, or a table named like changeovers.csv")
        ->type_name("");
    tables();
    value("--start", "TIME", into_.start, parse_text, "When the plan begins: \"2026-03-02 06:00\"");
    group_ = "Output";
    return file("-o,--output", into_.config, "Write the config to this new file");
  }

  Flags& tables() {
    group_ = "Input";
    file("--jobs", into_.jobs, "Job table: .csv, .tsv, .xlsx or .json");
    value("--machines", "FILE|N", into_.machines, parse_text, "Machine table, or N equal machines");
    value("--encoding", "NAME", into_.settings.encoding, parse_text,
          "Of the tables, where it cannot be told: cp949, ...");
    value("--decimal-mark", "point|comma", into_.settings.decimal_mark, parse_decimal_mark_flag,
          "Settles what 1,250 means");
    value("--date-order", "dmy|mdy", into_.settings.date_order, parse_date_order_flag,
          "Settles what 02/03/2026 means");
    return *this;
  }

  Flags& solving(const char* solver_help, const char* time_limit_help) {
    group_ = "Solving";
    each("--solver", "NAME", solver_help,
         [&into = into_](const auto& text) { add_solvers(into.solvers, text); });
    each("--param", "KEY=VALUE", "A parameter of the solver; repeatable",
         [&into = into_](const auto& text) { add_parameter(into.parameters, text); });
    value("--time-limit", "SECONDS", into_.time_limit, parse_time_limit_flag, time_limit_help);
    value("--threads", "N", into_.threads, parse_threads_flag,
          "Threads for the solver (default: 1)");
    value("--seed", "N", into_.seed, parse_seed_flag, "Seed for the solver (default: 0)");
    value("--from", "SCHEDULE", into_.plan, parse_text,
          "Replan from this schedule, moving few jobs");
    now("With --from: keep the jobs that had begun by then");
    return plugins();
  }

  Flags& now(const char* help) {
    value("--now", "TIME", into_.now, parse_text, help);
    value("--freeze", "DURATION", into_.freeze, parse_text,
          "With --from: also keep those that begin within this time after --now");
    return *this;
  }

  Flags& asked_jobs() {
    each("--job", "ID", "Say what this job waits for; repeatable",
         [&into = into_](const auto& text) { into.asked_jobs.emplace_back(parse_text(text)); });
    return *this;
  }

  Flags& plugins() {
    each("--plugin", "FILE", "A solver library, searched first; repeatable",
         [&into = into_](const auto& text) { into.plugins.emplace_back(parse_text(text)); });
    return *this;
  }

  Flags& output(const char* extensions) {
    group_ = "Output";
    value("--format", "text|json|csv", into_.format, parse_format,
          "Of standard output (default: text)");
    each("-o,--output", "FILE", fmt::format("Also write {}; repeatable", extensions),
         [&into = into_](const auto& text) { into.outputs.emplace_back(parse_text(text)); });
    return *this;
  }

  Flags& file(const char* name, std::filesystem::path& target, const char* help) {
    value(name, name[0] == '-' ? "FILE" : "", target, parse_text, help);
    return *this;
  }

 private:
  template <class Target, class Parse>
  void value(const char* name, const char* shape, Target& target, Parse parse, const char* help) {
    each(name, shape, help, [&target, parse](const std::string& text) { target = parse(text); });
  }

  void each(const std::string& name, const char* shape, const std::string& help,
            const std::function<void(const std::string&)>& take) {
    const auto take_all = [name, take](const std::vector<std::string>& texts) {
      for (const std::string& text : texts) {
        try {
          take(text);
        } catch (const BadFlagValue& error) {
          throw BadInput(fmt::format("{} is {}, but must be {}", name.substr(name.find(',') + 1),
                                     quote(text), error.what()));
        }
      }
      return true;
    };
    CLI::Option* const option = app_.add_option(name, take_all, help)->type_name(shape);
    if (name[0] == '-') option->group(group_)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }

  CLI::App& app_;
  Arguments& into_;
  const char* group_ = "Options";
};

void add_commands(CLI::App& program, Arguments& into) {
  constexpr const char* one_solver = "See `eligo solvers` (default: auto)";
  Flags(program, into, "init", "Guess a config from your own tables", init_command).exports();
  Flags(program, into, "run", "Make a schedule", run_command)
      .input()
      .solving(one_solver, "Return the best schedule found by then")
      .output(".json, .csv, .xlsx or .html");
  Flags(program, into, "check", "Check the input, and whether its eligibility is consecutive",
        check_command)
      .input()
      .output(".json or .csv")
      .file("--dot", into.dot, "Write the capability graph as Graphviz DOT; - shows it");
  Flags(program, into, "verify", "Check a schedule: list its violations and give its gap",
        verify_command)
      .input()
      .file("SCHEDULE", into.plan, "Ours, or any table with the columns job and machine")
      .file("--from", into.replaced, "The plan that it replaces: count moves, check the kept jobs")
      .now("What had begun by then stands, even if it breaks a rule")
      .output(".json or .csv");
  Flags(program, into, "compare", "Run several solvers on one input", compare_command)
      .input()
      .solving("Repeatable, or a list with commas (default: all)", "For each solver (default: 5)")
      .output(".json or .csv");
  Flags(program, into, "explain", "Say why jobs are late, and which changes would help most",
        explain_command)
      .asked_jobs()
      .input()
      .solving(one_solver, "For the whole command")
      .output(".json, .csv or .html");
  Flags(program, into, "solvers", "List the solvers and their parameters", solvers_command)
      .file("CONFIG", into.config, "A config whose plugins to list too")
      .plugins()
      .output(".json or .csv");
}

[[noreturn]] void reject_extra(const CLI::App& app, const std::string& word) {
  std::vector<std::string> known;
  for (const CLI::App* command : app.get_subcommands({})) known.push_back(command->get_name());
  const char* kind = known.empty() ? "unexpected argument" : "unknown command";
  if (word.starts_with('-')) {
    kind = "unknown flag";
    for (const CLI::Option* option : app.get_options()) known.push_back(option->get_name());
  }
  const std::string hint = did_you_mean(word.substr(0, word.find('=')), known);
  const std::string command = app.get_parent() != nullptr ? "eligo " + app.get_name() : "eligo";
  throw BadInput(fmt::format("{} {}{}", kind, quote(word),
                             hint.empty() ? "; see `" + command + " --help`" : hint));
}

Arguments printing(const std::string& text) {
  Arguments arguments;
  arguments.command = [text](const Arguments&, Diagnostics&) {
    Outputs(Format::text, {}).publish({.text = [&](Sink& sink) { sink.write(text); }});
    return ExitCode::done;
  };
  return arguments;
}

}  // namespace

Arguments parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  CLI::App program("Puts each job on a machine that can run it, so that the last job ends early.",
                   "eligo");
  program.set_version_flag("--version", "eligo " ELIGO_VERSION);
  program.footer(program_footer)->require_subcommand(0, 1)->allow_extras();
  program.get_formatter()->label("SUBCOMMAND", "COMMAND");
  program.get_formatter()->label("Positionals", "Arguments");
  add_commands(program, arguments);
  try {
    program.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return printing(program.help());
  } catch (const CLI::CallForVersion&) {
    return printing(program.version() + "\n");
  } catch (const CLI::ParseError& error) {
    throw BadInput(printable(error.what()));
  }
  const auto chosen = program.get_subcommands();
  for (const CLI::App* app : {&program, chosen.empty() ? &program : chosen.front()}) {
    for (const std::string& word : app->remaining()) {
      if (word != "--") reject_extra(*app, word);
    }
  }
  if (chosen.empty())
    throw BadInput("name a command, as in `eligo run shop.yaml`; see `eligo --help`");
  return arguments;
}

}  // namespace eligo::host
