#include "plugin/milp/branch_and_cut.hpp"

#include <cmath>
#include <vector>

#include <CbcEventHandler.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcHeuristicRINS.hpp>
#include <CbcModel.hpp>
#include <CglKnapsackCover.hpp>
#include <CglProbing.hpp>
#include <OsiClpSolverInterface.hpp>

namespace eligo::milp {

namespace {

/// Calls a function at each event of the search. Cbc keeps clones of it.
class Observer final : public CbcEventHandler {
 public:
  explicit Observer(const std::function<void()>& look) : look_(&look) {}

  [[nodiscard]] CbcEventHandler* clone() const override { return new Observer(*this); }

  using CbcEventHandler::event;
  CbcAction event(CbcEvent /*which*/) override {
    (*look_)();
    return noAction;
  }

 private:
  const std::function<void()>* look_;
};

/// Cbc copies each of these. Gomory and rounding cuts are left out: they are derived from the
/// floating-point tableau, and can cut off the optimum.
void add_cuts_and_heuristics(CbcModel& model) {
  constexpr int while_they_help = -1;
  CglProbing probing;
  probing.setUsingObjective(1);
  model.addCutGenerator(&probing, while_they_help, "probing");
  CglKnapsackCover covers;
  model.addCutGenerator(&covers, while_they_help, "covers");
  CbcRounding rounding(model);
  model.addHeuristic(&rounding);
  CbcHeuristicDiveCoefficient dive(model);
  model.addHeuristic(&dive);
  CbcHeuristicRINS neighbourhood(model);
  model.addHeuristic(&neighbourhood);
}

}  // namespace

SearchResult branch_and_cut(const IntegerProgram& program, const Assignment& start,
                            std::uint64_t seed,
                            const std::function<void(const Assignment&)>& report) {
  OsiClpSolverInterface relaxation;
  program.load_into(relaxation);
  CbcModel model(relaxation);
  model.setLogLevel(0);
  model.setRandomSeed(static_cast<int>(seed % 1'000'000'007) + 1);
  model.setIntegerTolerance(1e-8);
  model.setAllowableGap(0);
  model.setAllowableFractionGap(0);
  add_cuts_and_heuristics(model);

  Assignment best = start;
  double best_objective = static_cast<double>(program.objective(start));
  const std::function<void()> look = [&] {
    if (model.bestSolution() == nullptr || model.getObjValue() > best_objective - 0.5) return;
    best_objective = model.getObjValue();
    best = program.schedule_of(model.bestSolution());
    report(best);
  };
  const Observer observer(look);
  model.passInEventHandler(&observer);

  model.initialSolve();
  const std::vector<double> values = program.values_of(start);
  model.setBestSolution(values.data(), static_cast<int>(values.size()), best_objective, true);
  model.branchAndBound();
  look();
  // A proof counts only if exact arithmetic gives its schedule the value that Cbc gave it.
  return {best, model.isProvenOptimal() && std::llround(best_objective) == program.objective(best)};
}

}  // namespace eligo::milp
