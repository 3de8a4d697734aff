#include "tests/framework_stub/explain/explained.hpp"

#include <variant>

#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::host {
namespace {

constexpr double ample_seconds = 600;

Explanation explanation_of(const Instance& instance, const Explained::How& how) {
  const Deadline deadline(ample_seconds, how.interrupted);
  const Verified schedule = how.schedule(instance.problem(), 1, deadline);
  const LoadedSolver first{{"first"}, {}, {}};
  Answer answer{&first, {schedule.machine_of, schedule.lower_bound}};
  const Schedule timed = schedule_of(instance, dispatch(instance, answer));
  Explanation explanation = explain({{timed, verify(instance, timed, answer)}, instance, "first"});
  add_advice(explanation, {"second", how.advise, ample_seconds}, deadline);
  return explanation;
}

}  // namespace

Instance instance_of(const std::string& yaml) {
  const testing::Scratch scratch;
  Diagnostics diagnostics;
  return prepare(read_config(scratch.write("shop.yaml", yaml), diagnostics), diagnostics);
}

Solve solving_with(const std::string& name) {
  const std::string library = name == "auto" ? "search" : "classic";
  const auto solver = testing::bundled_solver(library, name);
  return [loaded = LoadedSolver{solver->info(), library, solver}](const Problem& problem, double,
                                                                  const Deadline&) {
    return solve_verified(problem, loaded, {});
  };
}

Explained::Explained(const std::string& yaml) : Explained(yaml, How{}) {}

Explained::Explained(const std::string& yaml, const How& how)
    : instance(instance_of(yaml)), explanation(explanation_of(instance, how)) {}

std::string Explained::words() const {
  std::string text = verdict(explanation) + "\n";
  for (const Section& section : sections(explanation)) {
    for (const auto& block : section.blocks) {
      if (const auto* paragraph = std::get_if<std::string>(&block)) {
        text += *paragraph + "\n";
        continue;
      }
      for (const auto& row : std::get<ProseTable>(block).rows) {
        for (const std::string& cell : row) text += cell + (&cell == &row.back() ? "\n" : " | ");
      }
    }
  }
  return text;
}

}  // namespace eligo::host
