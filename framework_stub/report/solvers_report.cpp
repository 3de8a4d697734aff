#include "framework_stub/report/solvers_report.hpp"

#include <functional>
#include <string>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/pipeline/request.hpp"

namespace eligo::host {

namespace {

void write_solver_text(Sink& sink, const LoadedSolver& solver) {
  const SolverInfo& info = solver.info;
  sink.print("{}{}{}{}\n", printable(info.name), info.name == default_solver ? " (default)" : "",
             info.summary.empty() ? "" : ": ", printable(info.summary));
  TextTable table("ll");
  table.add({"Library", printable(solver.library.string())});
  table.add({"Guarantee", info.guarantee.empty() ? "none stated" : printable(info.guarantee)});
  table.add({"Needs", info.needs_consecutive ? "consecutive eligibility"
                                             : "nothing: takes any eligibility"});
  for (const Parameter& parameter : info.parameters) {
    table.add({"Parameter",
               printable(fmt::format("{}: {} (default: {})", parameter.name,
                                     parameter.accepted_values(), parameter.default_value))});
    if (!parameter.help.empty()) table.add({"", "  " + printable(parameter.help)});
  }
  table.write(sink, "  ");
}

std::string_view type_name(ParameterType type) {
  switch (type) {
    case ParameterType::integer: return "integer";
    case ParameterType::real: return "real";
    case ParameterType::boolean: return "boolean";
    case ParameterType::choice: return "choice";
    default: return "text";
  }
}

void write_parameter_json(JsonWriter& json, const Parameter& parameter) {
  json.key("name").string(parameter.name);
  json.key("type").string(type_name(parameter.type));
  json.key("default").string(parameter.default_value);
  if (parameter.type == ParameterType::integer || parameter.type == ParameterType::real) {
    json.key("minimum").real(parameter.minimum);
    json.key("maximum").real(parameter.maximum);
  } else if (parameter.type == ParameterType::choice) {
    json.key("choices").strings(parameter.choices, std::identity());
  }
  json.key("help").string(parameter.help);
}

void write_solver_json(JsonWriter& json, const LoadedSolver& solver) {
  const SolverInfo& info = solver.info;
  json.key("name").string(info.name);
  json.key("library").string(solver.library.string());
  json.key("summary").string(info.summary);
  json.key("guarantee").string(info.guarantee);
  json.key("needs_consecutive").boolean(info.needs_consecutive);
  json.key("parameters").array([&] {
    for (const Parameter& parameter : info.parameters) {
      json.object([&] { write_parameter_json(json, parameter); });
    }
  });
  json.key("blocks").array([&] {
    for (const BlockKind& block : info.blocks) {
      json.object([&] {
        json.key("name").string(block.name);
        json.key("version").integer(block.version);
      });
    }
  });
}

void write_solvers_csv(Sink& sink, const std::deque<LoadedSolver>& solvers) {
  CsvWriter csv(sink);
  csv.row({"name", "library", "summary", "guarantee", "needs_consecutive", "parameters"});
  for (const auto& [info, library, solver] : solvers) {
    std::string parameters;
    for (const Parameter& parameter : info.parameters) {
      parameters +=
          (parameters.empty() ? "" : "|") + parameter.name + "=" + parameter.default_value;
    }
    csv.row({info.name, library.string(), info.summary, info.guarantee,
             info.needs_consecutive ? "true" : "false", parameters});
  }
}

}  // namespace

Report solvers_report(const std::deque<LoadedSolver>& solvers) {
  const auto text = [&](Sink& sink) {
    for (const LoadedSolver& solver : solvers) {
      if (&solver != &solvers.front()) sink.put('\n');
      write_solver_text(sink, solver);
    }
  };
  const auto as_json = [&](Sink& sink) {
    JsonWriter json(sink);
    json.document(1, [&] {
      json.key("solvers").array([&] {
        for (const auto& solver : solvers) json.object([&] { write_solver_json(json, solver); });
      });
    });
  };
  return {text, as_json, [&](Sink& sink) { write_solvers_csv(sink, solvers); }};
}

}  // namespace eligo::host
