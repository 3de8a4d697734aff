#include <algorithm>
#include <vector>

#include <boost/test/unit_test.hpp>

#include <eligo/solution.hpp>

#include "framework_stub/replan/fewest_moves.hpp"
#include "framework_stub/replan/stay_close.hpp"
#include "plugin/sdk/conformance/brute_force.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/support/trials.hpp"

using namespace eligo;
using namespace eligo::testing;

namespace {

Assignment stay_close(const Problem& problem, const Assignment& old, const Assignment& fresh,
                      double seconds = 1e9) {
  return host::stay_close(problem, old, fresh, host::Deadline(seconds, [] { return false; }));
}

Assignment any_schedule(Rng& rng, const Problem& problem) {
  Assignment machine_of;
  for (Job job = 0; job < problem.job_count(); ++job) {
    const MachineSet machines = problem.eligible(job);
    machine_of.push_back(*std::next(machines.begin(), draw(rng, 0U, machines.size() - 1)));
  }
  return machine_of;
}

std::size_t moves(const Assignment& old, const Assignment& plan) {
  std::size_t count = 0;
  for (Job job = 0; job < old.size(); ++job) {
    if (old[job] != no_machine && old[job] != plan[job]) ++count;
  }
  return count;
}

std::vector<Assignment> all_schedules(const Problem& problem) {
  std::vector<Assignment> all(1);
  for (Job job = 0; job < problem.job_count(); ++job) {
    std::vector<Assignment> longer;
    for (const Assignment& part : all) {
      for (const Machine machine : problem.eligible(job)) {
        longer.emplace_back(part).push_back(machine);
      }
    }
    all = std::move(longer);
  }
  return all;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(replan)

BOOST_AUTO_TEST_CASE(is_valid_no_worse_and_has_no_needless_move) {
  Rng rng(1);
  for (int round = 0; round < trials(300); ++round) {
    const Problem problem = awkward_problem(rng, 12, 4, Sets::any);
    const Assignment whole = any_schedule(rng, problem);
    const Assignment fresh = any_schedule(rng, problem);
    Assignment old = whole;
    for (Machine& machine : old) {
      if (round % 2 == 1 && draw(rng, 0, 3) == 0) machine = no_machine;
    }
    const Assignment plan = stay_close(problem, old, fresh, round % 3 == 0 ? 0 : 1e9);
    BOOST_REQUIRE(is_valid(problem, plan));
    const Ticks length = makespan(problem, plan);
    BOOST_TEST(length <= makespan(problem, fresh));
    if (old == whole && makespan(problem, old) <= makespan(problem, fresh)) BOOST_TEST(plan == old);
    for (Job job = 0; job < problem.job_count(); ++job) {
      if (old[job] == no_machine || old[job] == plan[job]) continue;
      Assignment back = plan;
      back[job] = old[job];
      BOOST_TEST(makespan(problem, back) > length);
    }
  }
}

BOOST_AUTO_TEST_CASE(nearly_always_moves_the_fewest_jobs_possible) {
  Rng rng(2);
  int fewest_found = 0;
  for (int round = 0; round < trials(100); ++round) {
    const Problem problem = random_problem(rng, {.jobs = 9, .machines = 4, .sets = Sets::any});
    const Assignment old = any_schedule(rng, problem);
    const Ticks optimum = brute_force_optimum(problem);
    std::vector<Assignment> optimal = all_schedules(problem);
    std::erase_if(optimal, [&](const auto& plan) { return makespan(problem, plan) > optimum; });
    const auto [fewest, most] = std::minmax_element(
        optimal.begin(), optimal.end(),
        [&](const auto& a, const auto& b) { return moves(old, a) < moves(old, b); });
    if (moves(old, stay_close(problem, old, *most)) == moves(old, *fewest)) ++fewest_found;
  }
  BOOST_TEST(fewest_found >= trials(97));
}

BOOST_AUTO_TEST_CASE(one_new_job_does_not_reshuffle_a_full_shop) {
  // Twenty machines have ten jobs of 10 each, but for the last, which has nine. The new job can run
  // only on the first, so one job there has to make room.
  const std::vector<Machine> anywhere{0,  1,  2,  3,  4,  5,  6,  7,  8,  9,
                                      10, 11, 12, 13, 14, 15, 16, 17, 18, 19};
  std::vector<JobSpec> jobs(199, {10, anywhere});
  jobs.push_back({10, {0}});
  Assignment old;
  Assignment fresh;
  for (Job job = 0; job < 200; ++job) {
    old.push_back(job < 199 ? job / 10 : no_machine);
    fresh.push_back((job + 1) % 20);
  }
  BOOST_TEST(moves(old, stay_close(make_problem(jobs, 20), old, fresh)) == 1);
}

BOOST_AUTO_TEST_CASE(the_search_ends_with_the_deadline) {
  Rng rng(3);
  const Problem problem = random_problem(rng, {.jobs = 200, .machines = 8, .sets = Sets::any});
  const Assignment home = any_schedule(rng, problem);
  const auto search = [&](bool stop) {
    return host::fewest_moves(problem, home, home, makespan(problem, home) - 1,
                              host::Deadline(1e9, [stop] { return stop; }));
  };
  BOOST_TEST(search(false).has_value());
  BOOST_TEST(!search(true).has_value());
}

BOOST_AUTO_TEST_CASE(out_of_time_a_tiny_gain_does_not_reshuffle_a_large_shop) {
  // The old plan has one job too many on the first machine; the fresh one swaps nearly all.
  const Problem problem = make_problem(std::vector<JobSpec>(4000, {1, {0, 1}}), 2);
  Assignment old(4000, 1);
  std::fill_n(old.begin(), 2001, 0);
  Assignment fresh(4000, 0);
  std::fill_n(fresh.begin(), 2000, 1);
  BOOST_TEST(stay_close(problem, old, fresh, 0) == old);
  BOOST_TEST(moves(old, stay_close(problem, old, fresh)) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
