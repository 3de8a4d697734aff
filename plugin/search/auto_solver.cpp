#include <eligo/plugin.hpp>

#include "plugin/search/assignment/auto.hpp"
#include "plugin/search/sequencing/solve.hpp"

namespace eligo::search {

namespace {

class AutoSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "auto",
            .summary = "local and complete searches with bounds, for any shop",
            .guarantee = "optimal given time; never worse than mffh, lst or atc",
            .parameters = {{.name = "effort",
                            .type = ParameterType::real,
                            .default_value = "1",
                            .help = "budget of work when there is no time limit; 1 is about 2 s",
                            .minimum = 0,
                            .maximum = 1'000'000}},
            .blocks = version_2_blocks()};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    const double effort = options.real("effort");
    return only_machines_matter(problem) ? solve_auto(problem, options, effort)
                                         : sequencing::solve(problem, options, effort);
  }
};

ELIGO_REGISTER_SOLVER(AutoSolver);

}  // namespace

}  // namespace eligo::search
