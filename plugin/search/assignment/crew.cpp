#include "plugin/search/assignment/crew.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "plugin/search/assignment/exact/branch_and_price.hpp"
#include "plugin/search/assignment/exact/sweep.hpp"
#include "plugin/search/assignment/local/descent.hpp"

namespace eligo::search {

namespace {

/// 1 for up to `few` jobs to a machine, and falling fast for more. With few, it matters which jobs
/// go together; with many, the load bound can nearly always be met.
double sparseness(const LoadProblem& problem, double few) {
  const double ratio = std::min(1.0, few * problem.machine_count() / problem.job_count());
  return ratio * ratio;
}

}  // namespace

double promise_of_exact_search(const LoadProblem& problem) {
  // A small problem may be a few kinds of job many times over, and costs little to try.
  return std::max({0.1, sparseness(problem, 6), std::min(1.0, 100.0 / problem.job_count())});
}

Crew basic_crew(const LoadProblem& problem, std::uint32_t threads, Random& random) {
  const double sparse = std::pow(sparseness(problem, 3), 3);
  const double middling = std::pow(sparseness(problem, 5), 2) * (1 - sparse);
  const double dense = 1 - 0.85 * sparseness(problem, 4);
  Crew crew;
  const auto descend = [&](const Temper& temper, double promise) {
    if (promise < 0.1) return;
    crew.push_back(std::make_unique<Descent>(problem, temper, promise, random.next()));
  };
  for (std::uint32_t thread = 0; thread < threads; ++thread) {
    if (!problem.has_equal_times()) {
      descend(bartering(thread % 2 == 0 ? 120 : 60), 1 - 0.5 * middling);
      if (thread % 2 == 0) descend(bartering(25), 0.5);
    } else {
      if (thread == 0 || dense > 0.6) descend(mending, dense);
      if (thread % 2 == 0) descend(draining, 1.5 * middling);
      if (thread % 2 == 0) descend(stirring, 2 * sparse);
    }
    if (thread % 2 == 1) continue;
    crew.push_back(
        std::make_unique<BranchAndPrice>(problem, promise_of_exact_search(problem), random.next()));
  }
  crew.push_back(std::make_unique<Sweep>(problem));
  return crew;
}

}  // namespace eligo::search
