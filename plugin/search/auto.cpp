#include "plugin/search/auto.hpp"

#include <algorithm>
#include <memory>
#include <queue>
#include <utility>
#include <vector>

#include "plugin/classic/flow_rounding.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/machine_ends.hpp"
#include "plugin/mffh/list_schedule.hpp"
#include "plugin/mffh/mffh.hpp"
#include "plugin/search/exact/branch_and_price.hpp"
#include "plugin/search/focus.hpp"
#include "plugin/search/local/balance.hpp"
#include "plugin/search/local/descent.hpp"
#include "plugin/search/part.hpp"
#include "plugin/search/portfolio.hpp"

namespace eligo::search {

Solution solve_auto(const Problem& problem, const Options& options, std::optional<Work> budget) {
  const StopWatch watch(options);
  Solution solution = round_flow(problem);
  const auto consider = [&](Assignment other) {
    if (makespan(problem, other) <= makespan(problem, solution.machine_of)) solution.machine_of = std::move(other);
  };
  if (auto other = mffh(problem, {}, watch)) consider(std::move(other->machine_of));
  if (auto start = problem.start()) consider(list_schedule(problem, longest_first(problem), std::move(*start)));
  const MachineEnds<> free_at(problem.available_from());
  for (Job job = 0; job < problem.job_count(); ++job) {
    if (problem.duration(job) == 0) solution.machine_of[job] = free_at.earliest(problem.eligible(job));
  }
  const Ticks grain = time_grain(problem);
  Ticks bound = solution.lower_bound / grain;
  Random random(options.seed);
  const std::vector<Part> centres = work_centres(problem, grain);
  std::vector<Portfolio> teams;
  std::priority_queue<std::pair<Ticks, std::size_t>> latest;
  for (const Part& centre : centres) {
    Record record{centre.restrict(solution.machine_of)};
    record.makespan = makespan(centre.problem, record.machine_of);
    latest.emplace(record.makespan, teams.size());
    std::vector<std::unique_ptr<Worker>> workers;
    workers.push_back(std::make_unique<Descent>(centre.problem, random.next()));
    workers.push_back(std::make_unique<BranchAndPrice>(centre.problem, random.next()));
    workers.push_back(std::make_unique<Focus>(centre.problem, random.next()));
    teams.emplace_back(centre.problem, std::move(record), std::move(workers));
  }
  Work spent = 0;
  while (!latest.empty() && latest.top().first > bound) {
    options.progress(latest.top().first * grain, bound * grain);
    if (const auto reason = watch.reason()) { solution.stop_reason = *reason; break; }
    if (budget && spent >= *budget) { solution.stop_reason = StopReason::work_limit; break; }
    const std::size_t index = latest.top().second;
    latest.pop();
    teams[index].raise_bound(bound);
    spent += teams[index].round(options.threads, watch);
    bound = teams[index].record().bound;
    latest.emplace(teams[index].record().makespan, index);
  }
  Meter meter(300 * millisecond, watch);
  for (std::size_t i = 0; i < centres.size(); ++i) {
    centres[i].write_back(balance(centres[i].problem, teams[i].record().machine_of, meter), solution.machine_of);
  }
  solution.lower_bound = bound * grain;
  options.progress(makespan(problem, solution.machine_of), solution.lower_bound);
  return solution;
}

}  // namespace eligo::search
