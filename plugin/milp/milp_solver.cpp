#include <algorithm>
#include <chrono>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include <eligo/plugin.hpp>

#include "plugin/classic/atc.hpp"
#include "plugin/classic/flow_rounding.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/wide.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/mffh/mffh.hpp"
#include "plugin/milp/branch_and_cut.hpp"
#include "plugin/milp/child_process.hpp"
#include "plugin/milp/integer_program.hpp"

namespace eligo::milp {

namespace {

constexpr std::uint64_t most_pairs = 1'000'000;
constexpr double default_time_limit = 10;
constexpr std::chrono::milliseconds between_looks_at_the_clock{10};

/// The best schedule and bound so far, in exact ticks.
struct Incumbent {
  void offer(const Model& model, Assignment machine_of) {
    if (const Ticks offered = makespan_in(1, model, machine_of); offered < end) {
      end = offered;
      solution.machine_of = std::move(machine_of);
    }
  }

  Solution solution{};
  Ticks end = max_ticks + 1;
};

/// The best of the quick methods. The user's own start wins a tie.
Incumbent heuristic_start(const Model& model, const StopWatch& watch) {
  const Problem& problem = model.problem();
  Incumbent best{{Assignment(problem.job_count(), no_machine)}};
  const std::vector<Job> order = longest_first(problem);
  if (auto start = problem.start()) {
    best.offer(model, list_schedule(problem, order, std::move(*start)));
  }
  if (problem.has_rules()) {
    Assignment dispatched = dispatch_atc(model, watch).machine_of;
    if (std::ranges::count(dispatched, no_machine) == 0) best.offer(model, std::move(dispatched));
  }
  best.offer(model, list_schedule(problem, order, Assignment(problem.job_count(), no_machine)));
  if (!watch.reason()) best.offer(model, round_flow(problem).machine_of);
  if (watch.reason()) return best;
  if (auto fitted = mffh(problem, {.ties = Ties::longest_first}, watch)) {
    best.offer(model, std::move(fitted->machine_of));
  }
  return best;
}

/// Cbc counts in grains if they are few enough to be exact. Otherwise it gets coarser units, in
/// which its optimum is still a true bound. The unit suits the optimum, which may be a little less
/// than the best makespan so far.
Ticks unit_for(const Incumbent& best, Ticks grain) {
  const Ticks optimum = std::max(best.solution.lower_bound, best.end - best.end / 16);
  return grain * divide_up(divide_up(optimum, grain), largest_exact_makespan);
}

/// A record from the child is a schedule and then one of these.
enum Verdict : std::uint32_t { improved, ended_unproved, ended_optimal };

StopReason improve(const Model& model, Ticks unit, const Options& options, const StopWatch& watch,
                   Incumbent& best) {
  Ticks& bound = best.solution.lower_bound;
  const Ticks lower = bound / unit;

  ChildProcess cbc(model.job_count() + 1, [&](const ChildProcess::Send& send) {
    const auto report = [&](Assignment record, Verdict verdict) {
      record.push_back(verdict);
      send(record);
    };
    const auto [machine_of, optimal] = branch_and_cut(
        IntegerProgram(model, unit, lower, best.end / unit), best.solution.machine_of, options.seed,
        [&](const Assignment& found) { report(found, improved); });
    report(machine_of, optimal ? ended_optimal : ended_unproved);
  });

  while (!cbc.ended()) {
    if (const auto reason = watch.reason()) return *reason;
    auto record = cbc.receive(between_looks_at_the_clock);
    if (!record) continue;
    const std::uint32_t verdict = record->back();
    record->pop_back();
    if (verdict == ended_optimal) bound = std::max(bound, unit * makespan_in(unit, model, *record));
    best.offer(model, std::move(*record));
    options.progress(best.end, bound);
    if (verdict != improved || best.end == bound) return StopReason::finished;
  }
  throw PluginFailure("Cbc crashed or ran out of memory; try another seed, or the solver auto");
}

class MilpSolver final : public Solver {
 public:
  [[nodiscard]] SolverInfo info() const override {
    return {.name = "milp",
            .summary = "the integer program on Cbc, for 10 s unless a time limit is set",
            .guarantee = "optimal given time, for makespans of up to a million time steps",
            .blocks = {start_block(), {ELIGO_BLOCK_TIMES}, {ELIGO_BLOCK_SPEEDS}}};
  }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& given) const override {
    Options options = given;
    options.time_limit = given.time_limit.value_or(default_time_limit);
    const StopWatch watch(options);
    if (const std::uint64_t pairs = pair_count(problem); pairs > most_pairs) {
      throw Unsuitable("the model would have " + std::to_string(pairs) +
                       " variables, one for each job and eligible machine, and the limit is " +
                       std::to_string(most_pairs) + "; use the solver auto, or lst");
    }
    const Model model(problem);
    Incumbent best = heuristic_start(model, watch);
    const LoadBound load = load_bound(model);
    if (load.value == never) best.solution.conflict = conflict_of(least_work(model), load);
    if (best.end > max_ticks) return std::move(best.solution);

    const Ticks grain = OpenTime(model).grain();
    const Ticks& bound = best.solution.lower_bound = grain * divide_up(load.value, grain);
    options.progress(best.end, bound);
    // A poor start asks for a coarser unit than the optimum needs, so a finer one may follow.
    StopReason& reason = best.solution.stop_reason;
    for (Ticks unit = never;
         reason == StopReason::finished && best.end > bound && unit_for(best, grain) < unit;) {
      unit = unit_for(best, grain);
      const auto early = watch.reason();
      reason = early ? *early : improve(model, unit, options, watch, best);
    }
    return std::move(best.solution);
  }
};

ELIGO_REGISTER_SOLVER(MilpSolver);

}  // namespace

}  // namespace eligo::milp
