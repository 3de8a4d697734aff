#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "plugin/sdk/conformance/check.hpp"
#include "plugin/sdk/conformance/raw_call.hpp"
#include "plugin/sdk/conformance/referee.hpp"

namespace eligo::testing {

namespace {

bool lists(const Solver& solver, const BlockKind& kind) {
  return std::ranges::count(solver.info().blocks, kind) > 0;
}

/// The only block of a small problem.
Problem problem_with_only(const BlockKind& kind) {
  for (Rng rng(1);;) {
    Problem problem = random_shop(rng, {4, 2, {}, {kind}}).problem();
    if (!problem.blocks().empty()) return problem;
  }
}

void refuses_the_others(const Subject& subject) {
  for (const BlockKind& kind : version_2_blocks()) {
    if (kind == start_block() || lists(subject.solver, kind)) continue;
    const Problem problem = problem_with_only(kind);
    if (problem.has_rules()) require_refusal(subject, problem, kind);
  }
}

void require_truncation_noticed(const Subject& subject, const BlockKind& kind) {
  const Problem problem = problem_with_only(kind);
  Block block = problem.blocks().front();
  block.data.resize(block.data.size() - sizeof(std::int64_t));
  RawCall call(problem.with_block(block), limited_options());
  require(!block.required || call.send_to(subject.abi) == ELIGO_INVALID,
          "it does not return ELIGO_INVALID when the block is cut short");
}

/// Of small shops.
struct Tally {
  int taken = 0;
  int possible = 0;
  int planned = 0;
};

void judge(const Solver& solver, const TinyShop& shop, const Problem& problem, Tally& tally) {
  const auto best = best_plan(shop);
  Options options = limited_options();
  options.progress = [&](std::int64_t value, std::int64_t bound) {
    constexpr GoalValue most = std::numeric_limits<std::int64_t>::max();
    require(!best || (bound <= best->values[0] && std::min(best->values[0], most) <= value),
            "its progress, " + std::to_string(value) + " with a bound of " + std::to_string(bound) +
                ", is not on either side of the optimum");
  };
  try {
    Solution solution = solver.solve(problem, options);
    for (Booking& b : solution.bookings) {  // it may wait for less than a unit
      for (Ticks* time : {&b.setup_start, &b.start, &b.end}) *time -= *time % shop.unit;
    }
    const std::string fault = fault_in_result(shop, solution);
    require(fault.empty(), fault);
    std::vector<Booking> placed;
    for (Job job = 0; job < problem.job_count(); ++job) {
      if (solution.machine_of[job] != no_machine) placed.push_back({job, 0, 0, 0, 0});
    }
    ++tally.taken;
    tally.possible += best ? 1 : 0;
    tally.planned += is_complete(shop, placed) ? 1 : 0;
  } catch (const Unsuitable&) {
    return;
  } catch (const std::exception& error) {
    throw std::runtime_error(error.what() + spelled_out(shop));
  }
}

/// First alone, then with any others that it lists. It may refuse a mix, and miss some plans.
void keeps_rule(const Subject& subject, const BlockKind& kind) {
  constexpr int alone = 20;
  const SolverInfo info = subject.solver.info();
  Rng rng(std::ranges::find(info.blocks, kind) - info.blocks.begin());
  Tally tally;
  for (int i = 0; i < 5 * alone; ++i) {
    TinyShop shop = random_shop(rng, {draw<Job>(rng, 1, 5),
                                      draw<Machine>(rng, 1, 3),
                                      i < alone ? std::vector<BlockKind>{} : info.blocks,
                                      {kind}});
    if (i >= alone && i % 8 == 0) shop = at_largest_ticks(shop);
    Assignment start(shop.core.job_count());
    for (Machine& machine : start) machine = draw<Machine>(rng, 0, shop.core.machine_count());
    const bool hinted = !shop.rules.start_order.empty();
    judge(subject.solver, shop, hinted ? shop.problem().with_start(start) : shop.problem(), tally);
    require(i + 1 != alone || tally.taken >= alone / 2,
            "it refuses most small shops that have only this block");
  }
  require(tally.planned >= tally.possible / 2,
          "it finds a plan for only " + std::to_string(tally.planned) + " of " +
              std::to_string(tally.possible) + " small shops that have one");
  require_truncation_noticed(subject, kind);
}

void stops_under_rules(const Subject& subject) {
  Rng rng(1);
  for (int i = 0; i < 6; ++i) {
    const TinyShop shop = random_shop(rng, {200, 12, subject.solver.info().blocks});
    const Options options = i % 2 == 0 ? Options{.time_limit = 0.01 * i}
                                       : Options{.time_limit = 2.0 * patience_seconds,
                                                 .should_stop = [] { return true; }};
    try {
      const Solution solution = solve_in_time(subject.solver, shop.problem(), options);
      const std::string fault = fault_in(shop, solution.bookings);
      require(fault.empty(), fault);
    } catch (const Unsuitable&) {
      continue;
    }
  }
}

}  // namespace

std::vector<Check> block_checks(const Solver& solver) {
  std::vector<Check> checks{{"refuses each rule that it does not list", refuses_the_others}};
  for (const BlockKind& kind : version_2_blocks()) {
    if (kind == start_block() || !lists(solver, kind)) continue;
    checks.push_back({"is valid, with true bounds and conflicts, under " + kind.name,
                      [kind](const Subject& subject) { keeps_rule(subject, kind); }});
  }
  if (checks.size() > 1)
    checks.push_back({"keeps the rules when it is stopped", stops_under_rules});
  return checks;
}

}  // namespace eligo::testing
