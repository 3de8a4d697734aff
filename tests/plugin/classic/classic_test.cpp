#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/support/bundled.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {
namespace {

Assignment plain_list_schedule(const Problem& problem, const std::vector<Job>& order) {
  std::vector<Ticks> ends(problem.available_from().begin(), problem.available_from().end());
  Assignment machine_of(problem.job_count());
  for (const Job job : order) {
    machine_of[job] =
        std::ranges::min(problem.eligible(job), {}, [&](Machine i) { return ends[i]; });
    ends[machine_of[job]] += problem.duration(job);
  }
  return machine_of;
}

BOOST_AUTO_TEST_CASE(list_and_lpt_follow_their_definitions) {
  const auto list = bundled_solver("classic", "list");
  const auto lpt = bundled_solver("classic", "lpt");
  Rng rng(1);
  for (int trial = 0; trial < trials(3000); ++trial) {
    const Problem problem =
        awkward_problem(rng, 80, 25, trial % 2 == 0 ? Sets::any : Sets::intervals);
    std::vector<Job> order = indices(problem.job_count());
    BOOST_REQUIRE(list->solve(problem, {}).machine_of == plain_list_schedule(problem, order));
    std::ranges::stable_sort(order, std::greater(), [&](Job job) { return problem.duration(job); });
    BOOST_REQUIRE(lpt->solve(problem, {}).machine_of == plain_list_schedule(problem, order));
  }
}

BOOST_AUTO_TEST_CASE(lst_ends_within_the_longest_job_of_the_load_bound) {
  const auto lst = bundled_solver("classic", "lst");
  Rng rng(2);
  for (int trial = 0; trial < trials(6000); ++trial) {
    const Sets sets = trial % 3 == 0 ? Sets::shuffled_intervals : Sets::any;
    const Problem problem = trial % 1000 == 0 ? random_problem(rng, {5000, 300, sets})
                                              : awkward_problem(rng, 80, 25, sets);
    const Solution solution = lst->solve(problem, {});
    BOOST_REQUIRE(is_valid(problem, solution.machine_of));
    BOOST_REQUIRE(solution.lower_bound == load_bound_value(problem));
    BOOST_REQUIRE(makespan(problem, solution.machine_of) <=
                  solution.lower_bound + longest_duration(problem));
  }
}

}  // namespace
}  // namespace eligo::testing
