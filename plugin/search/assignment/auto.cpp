#include "plugin/search/assignment/auto.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/crew.hpp"
#include "plugin/search/assignment/first_schedule.hpp"
#include "plugin/search/assignment/focus.hpp"
#include "plugin/search/assignment/local/balance.hpp"
#include "plugin/search/assignment/part.hpp"
#include "plugin/search/assignment/portfolio.hpp"
#include "plugin/search/assignment/prices.hpp"

namespace eligo::search {

namespace {

constexpr double search_budget = 900 * millisecond;
constexpr double price_budget = 100 * millisecond;
constexpr double side_budget = 20 * millisecond;
constexpr double balance_budget = 300 * millisecond;
constexpr std::uint32_t most_threads = 16;

class Search {
 public:
  Search(const LoadProblem& problem, const Options& options, const Record& first)
      : options_(options),
        random_(options.seed),
        grain_(problem.model() == nullptr ? time_grain(problem) : problem.open().grain()),
        bound_(divide_up(first.bound, grain_)),
        centres_(work_centres(problem, grain_)) {
    for (const Part& centre : centres_) {
      records_.push_back(Record::of(centre.problem, centre.restrict(first.machine_of), 0));
    }
  }

  StopReason close_gap(std::optional<Work> budget, const StopWatch& watch) {
    std::vector<std::optional<Portfolio>> portfolios(centres_.size());
    std::priority_queue<std::pair<Ticks, std::size_t>> latest;
    for (std::size_t i = 0; i < centres_.size(); ++i) latest.emplace(records_[i].makespan, i);

    for (Work spent = 0; !latest.empty() && latest.top().first > bound_;) {
      const auto [makespan, i] = latest.top();
      if (makespan * grain_ <= max_ticks) options_.progress(makespan * grain_, bound_ * grain_);
      if (const auto reason = watch.reason()) return *reason;
      if (budget && spent >= *budget) return StopReason::work_limit;
      if (!portfolios[i]) {
        records_[i].bound = bound_;
        spent += price(i, static_cast<Work>(price_budget), watch);
        portfolios[i] = portfolio_for(i);
      }
      portfolios[i]->raise_bound(bound_);
      spent += portfolios[i]->round(options_.threads, watch);
      const Record& record = portfolios[i]->record();
      if (record.makespan < makespan) records_[i] = record;
      bound_ = record.bound;
      if (bound_ * grain_ > max_ticks) conflict_ = centres_[i].jobs;
      latest.pop();
      latest.emplace(record.makespan, i);
    }
    return StopReason::finished;
  }

  /// The other centres do not set the makespan, but their planners want a short day too.
  void shorten_other_centres(Work budget, const StopWatch& watch) {
    const Work each = budget / static_cast<Work>(centres_.size() + 1);
    for (std::size_t i = 0; i < centres_.size() && !watch.reason(); ++i) {
      const LoadProblem& problem = centres_[i].problem;
      if (centres_.size() == 1 || each < microsecond * problem.job_count()) continue;
      if (problem.has_equal_times()) records_[i].bound = load_bound_value(problem, problem.open());
      Work spent = price(i, each / 2, watch);
      Portfolio portfolio = portfolio_for(i);
      while (spent < each && !portfolio.record().is_closed() && !watch.reason()) {
        spent += portfolio.round(1, watch);
      }
      records_[i] = portfolio.record();
    }
  }

  void balance_machines(Work budget, const StopWatch& watch) {
    Meter meter(budget, watch);
    for (std::size_t i = 0; i < centres_.size() && !meter.exhausted(); ++i) {
      const LoadProblem& problem = centres_[i].problem;
      Record balanced = Record::of(problem, balance(problem, records_[i].machine_of, meter), 0);
      balanced.merge(std::move(records_[i]));
      records_[i] = std::move(balanced);
    }
  }

  void write_back(Solution& solution) const {
    for (std::size_t i = 0; i < centres_.size(); ++i) {
      centres_[i].write_back(records_[i].machine_of, solution.machine_of);
    }
    solution.lower_bound = bound_ * grain_;
    solution.conflict = conflict_;
  }

 private:
  Work price(std::size_t centre, Work budget, const StopWatch& watch) {
    LoadProblem& problem = centres_[centre].problem;
    Meter meter(budget, watch);
    if (problem.needs_prices()) {
      problem.set_prices(price_machines(problem, records_[centre], budget, meter));
    }
    return meter.spent();
  }

  Portfolio portfolio_for(std::size_t centre) {
    const LoadProblem& problem = centres_[centre].problem;
    Crew workers = basic_crew(problem, std::min(options_.threads, most_threads), random_);
    if (problem.has_equal_times())
      workers.push_back(std::make_unique<Focus>(problem, random_.next()));
    return {problem, records_[centre], std::move(workers)};
  }

  const Options& options_;
  Random random_;
  Ticks grain_;
  Ticks bound_;  // of the whole, in grains
  std::vector<Part> centres_;
  std::vector<Record> records_;
  std::vector<Job> conflict_;
};

/// Every job gets a machine, even if that is no plan.
Solution best_loads(const LoadProblem& problem, const std::optional<Assignment>& start,
                    const Options& options, double effort, Pace& pace) {
  const Record first = first_schedule(problem, start, options, pace);
  Solution solution{first.machine_of, first.bound};
  if (first.bound > max_ticks) {
    solution.conflict = conflict_of(least_work(*problem.model()), load_bound(*problem.model()));
    return solution;
  }
  if (!pace.affords(3)) {
    if (!first.is_closed()) {
      solution.stop_reason =
          options.should_stop() ? StopReason::interrupted : StopReason::time_limit;
    }
    return solution;
  }

  Search search(problem, options, first);
  std::optional<Work> budget;
  if (!options.time_limit) budget = static_cast<Work>(effort * search_budget);
  solution.stop_reason = search.close_gap(budget, pace.search_watch());
  // With a starting schedule, every job that moves without need is a cost.
  if (!start && pace.affords(1.5)) {
    const double scale = std::min(effort, 1.0);
    search.shorten_other_centres(static_cast<Work>(scale * side_budget), pace.search_watch());
    search.balance_machines(static_cast<Work>(scale * balance_budget), pace.finishing_watch());
  }
  search.write_back(solution);
  return solution;
}

}  // namespace

Solution solve_auto(const Problem& given, const Options& options, double effort) {
  Pace pace(options);
  const LoadProblem problem(given);
  Solution solution = best_loads(problem, given.start(), options, effort, pace);
  const Ticks length = problem.makespan(solution.machine_of);
  if (length <= solution.lower_bound) solution.stop_reason = StopReason::finished;
  if (length > max_ticks) {
    std::ranges::fill(solution.machine_of, no_machine);
    solution.lower_bound = 0;
    return solution;
  }
  if (given.has_rules()) solution.goal_bounds = {solution.lower_bound};
  options.progress(length, solution.lower_bound);
  return solution;
}

}  // namespace eligo::search
