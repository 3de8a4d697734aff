#include <eligo/plugin.hpp>

#include "plugin/search/assignment/auto.hpp"

namespace eligo::search {

namespace {

class AutoSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "auto",
            .summary = "local search and branch and price, until the optimum is proved",
            .guarantee = "optimal given time; never worse than mffh or lst",
            .parameters = {{.name = "effort",
                            .type = ParameterType::real,
                            .default_value = "1",
                            .help = "budget of work when there is no time limit; 1 is about 2 s",
                            .minimum = 0,
                            .maximum = 1'000'000}},
            .blocks = {start_block()}};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    return solve_auto(problem, options, options.real("effort"));
  }
};

ELIGO_REGISTER_SOLVER(AutoSolver);

}  // namespace

}  // namespace eligo::search
