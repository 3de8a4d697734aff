// Solvers that list every block and have one fault each, which the conformance suite has to find.
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <eligo/plugin.hpp>

#include "plugin/classic/atc.hpp"

namespace eligo::testing {
namespace {

/// A block's name stands for ignoring it.
constexpr std::array faults{ELIGO_BLOCK_RELEASES,
                            ELIGO_BLOCK_DEADLINES,
                            ELIGO_BLOCK_FIXED_STARTS,
                            ELIGO_BLOCK_SPEEDS,
                            ELIGO_BLOCK_TIMES,
                            ELIGO_BLOCK_SETUPS,
                            ELIGO_BLOCK_CALENDARS,
                            ELIGO_BLOCK_BREAKS,
                            ELIGO_BLOCK_TOOLS,
                            ELIGO_BLOCK_AVAILABLE_UNTIL,
                            "no_times",
                            "gives_up",
                            "false_conflict",
                            "false_goal_bound"};

template <std::size_t number>
class RuleBreaker final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = std::string(fault), .summary = "Faulty", .blocks = version_2_blocks()};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    std::vector<Block> blocks(problem.blocks().begin(), problem.blocks().end());
    std::erase_if(blocks, [](const Block& block) { return block.kind.name == fault; });
    const Model model(problem.with_blocks(blocks));
    Solution solution = dispatch_atc(model, StopWatch(options));
    if (fault == "no_times") solution.bookings.clear();
    if (fault == "gives_up") return {Assignment(problem.job_count(), no_machine)};
    if (fault == "false_goal_bound") solution.goal_bounds = {0, 1};
    for (Job job = 0; fault == "false_conflict" && job < problem.job_count(); ++job) {
      if (solution.machine_of[job] == no_machine && !model.is_optional(job))
        solution.conflict = {job};
    }
    return solution;
  }

 private:
  static constexpr std::string_view fault = faults[number];
};

ELIGO_REGISTER_SOLVER(RuleBreaker<0>);
ELIGO_REGISTER_SOLVER(RuleBreaker<1>);
ELIGO_REGISTER_SOLVER(RuleBreaker<2>);
ELIGO_REGISTER_SOLVER(RuleBreaker<3>);
ELIGO_REGISTER_SOLVER(RuleBreaker<4>);
ELIGO_REGISTER_SOLVER(RuleBreaker<5>);
ELIGO_REGISTER_SOLVER(RuleBreaker<6>);
ELIGO_REGISTER_SOLVER(RuleBreaker<7>);
ELIGO_REGISTER_SOLVER(RuleBreaker<8>);
ELIGO_REGISTER_SOLVER(RuleBreaker<9>);
ELIGO_REGISTER_SOLVER(RuleBreaker<10>);
ELIGO_REGISTER_SOLVER(RuleBreaker<11>);
ELIGO_REGISTER_SOLVER(RuleBreaker<12>);
ELIGO_REGISTER_SOLVER(RuleBreaker<13>);

}  // namespace
}  // namespace eligo::testing
