#include "plugin/search/assignment/local/local_search.hpp"

#include <algorithm>

#include "plugin/search/assignment/local/barter.hpp"

namespace eligo::search {

namespace {

constexpr Work most_indexed_pairs = Work{1} << 25;

}  // namespace

LocalSearch::LocalSearch(const LoadProblem& problem, const Assignment& start, const Temper& temper,
                         std::uint64_t seed, Meter& meter)
    : temper_(temper), trial_(problem, start, temper), random_(seed), exchanger_(problem) {
  meter.charge(60 * Work{problem.job_count()});
  if (temper.swaps > 0 &&
      Work{problem.job_count()} * problem.machine_count() <= most_indexed_pairs) {
    swapper_.emplace(problem, meter);
  }
}

bool LocalSearch::run(Meter& meter) {
  while (!trial_.late().empty() && !meter.exhausted()) step(meter);
  return trial_.late().empty();
}

void LocalSearch::step(Meter& meter) {
  const double kind = random_.fraction();
  const Machine chosen = kind < temper_.roomy_steps ? roomy_machine() : random_.pick(trial_.late());
  Machine from = chosen;
  if (kind < 1 - temper_.idle_steps) {
    // Stirring the machines nearby offers a stuck one other jobs.
    while (random_.fraction() < temper_.straying) from = trial_.neighbour(from, random_);
  } else {
    from = any_machine();
  }
  bool improved = false;
  if (temper_.thrift > 0) {
    improved = barter(trial_, from, random_, meter);
  } else if (swapper_ && random_.fraction() < temper_.swaps) {
    improved = swapper_->step(trial_, from, random_, meter);
  } else {
    improved = exchanger_.step(trial_, from, random_, meter);
  }
  if (!improved && from == chosen) trial_.weights().raise(from, trial_.excess(from));
}

Machine LocalSearch::any_machine() { return random_.below(trial_.problem().machine_count()); }

Machine LocalSearch::roomy_machine() {
  return std::ranges::min({any_machine(), any_machine(), any_machine(), any_machine()}, {},
                          [this](Machine i) { return trial_.excess(i); });
}

}  // namespace eligo::search
