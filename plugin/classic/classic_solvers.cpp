#include <eligo/plugin.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/classic/flow_rounding.hpp"
#include "plugin/mffh/list_schedule.hpp"

namespace eligo {

namespace {

constexpr const char* list_guarantee =
    "at most ceil(log2 m) + 1 times the optimum, on m machines that are all free at the start";

class ListSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "list",
            .summary = "each job in input order to the machine that is free first",
            .guarantee = list_guarantee};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options&) const override {
    return {list_schedule(problem)};
  }
};

class LptSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "lpt",
            .summary = "list scheduling, longest job first",
            .guarantee = list_guarantee};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options&) const override {
    return {list_schedule(problem, longest_first(problem),
                          Assignment(problem.job_count(), no_machine))};
  }
};

class LstSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "lst",
            .summary = "Lenstra, Shmoys and Tardos's rounding of a maximum flow",
            .guarantee = "at most the load bound plus the longest job, so twice the optimum"};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options&) const override {
    return round_flow(problem);
  }
};

class AtcSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "atc",
            .summary = "a dispatching rule for any shop: apparent tardiness cost with setups",
            .blocks = version_2_blocks()};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    const StopWatch watch(options);
    return dispatch_atc(Model(problem), watch);
  }
};

ELIGO_REGISTER_SOLVER(ListSolver);
ELIGO_REGISTER_SOLVER(LptSolver);
ELIGO_REGISTER_SOLVER(LstSolver);
ELIGO_REGISTER_SOLVER(AtcSolver);

}  // namespace

}  // namespace eligo
