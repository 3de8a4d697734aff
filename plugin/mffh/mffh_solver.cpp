#include <optional>
#include <utility>

#include <eligo/plugin.hpp>

#include "plugin/eligibility/load_bound.hpp"
#include "plugin/mffh/mffh.hpp"

namespace eligo {

namespace {

class MffhSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "mffh",
            .summary = "Hwang and Kim's bisection over first fit",
            .guarantee =
                "at most the load bound plus the longest job, so twice the optimum; "
                "with shifts, the longest job in open time",
            .needs_consecutive = true,
            .parameters = {{.name = "iterations",
                            .type = ParameterType::integer,
                            .default_value = "0",
                            .help = "bisection steps, the paper's k; 0 runs until nothing changes",
                            .minimum = 0,
                            .maximum = 1'000'000},
                           {.name = "ties",
                            .type = ParameterType::choice,
                            .default_value = "input_order",
                            .help = "which of two jobs with the same last machine goes first",
                            .choices = {"input_order", "longest_first"}}},
            .blocks = {{ELIGO_BLOCK_CALENDARS}}};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    MffhSettings settings;
    if (const auto k = options.integer("iterations"); k > 0) settings.iterations = k;
    if (options.text("ties") == "longest_first") settings.ties = Ties::longest_first;
    const StopWatch watch(options);
    std::optional<Model> model;
    if (problem.has_rules()) model.emplace(problem);
    auto solution = mffh(problem, model ? OpenTime(*model) : OpenTime(problem), settings, watch);
    if (!solution) throw Unsuitable("no order of the machines makes every job's set consecutive");
    if (model && solution->lower_bound == never) {
      solution->lower_bound = 0;
      solution->conflict = conflict_of(problem, load_bound(*model));
    }
    return std::move(*solution);
  }
};

ELIGO_REGISTER_SOLVER(MffhSolver);

}  // namespace

}  // namespace eligo
