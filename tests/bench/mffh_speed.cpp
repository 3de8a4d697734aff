// libeligo_mffh.so against the paper's literal figures with k = 30, on a million jobs of the family
// `uniform` and 1,000 machines. Exits with 1 if the schedules differ or it is not 20 times faster.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <map>
#include <utility>

#include <eligo/options.hpp>

#include "plugin/sdk/conformance/random_problems.hpp"
#include "tests/plugin/mffh/literal_mffh.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::testing {
namespace {

Problem uniform_problem(Job jobs, Machine machines) {
  Rng rng(1);
  std::vector<Ticks> durations;
  std::vector<SetId> job_sets;
  MachineSets sets;
  std::map<std::pair<Machine, Machine>, SetId> known;
  for (Job job = 0; job < jobs; ++job) {
    const auto ends = std::minmax({draw(rng, 0U, machines - 1), draw(rng, 0U, machines - 1)});
    const auto [entry, is_new] = known.emplace(ends, sets.size());
    if (is_new) sets.add(Run{ends.first, ends.second + 1});
    durations.push_back(draw(rng, 1, 100));
    job_sets.push_back(entry->second);
  }
  return {std::move(durations), std::move(job_sets), std::move(sets), std::vector<Ticks>(machines)};
}

struct Timed {
  Assignment schedule;
  double seconds = HUGE_VAL;

  template <class Solve>
  void keep_fastest(Solve solve) {
    const StopWatch watch({});
    schedule = solve();
    seconds = std::min(seconds, watch.elapsed());
  }
};

bool meets_target() {
  const Problem problem = uniform_problem(1'000'000, 1000);
  const auto solver = bundled_solver("mffh", "mffh");
  Timed literal;
  Timed tuned;
  for (int repeat = 0; repeat < 3; ++repeat) {
    literal.keep_fastest([&] { return literal_mffh(problem, {.k = 30}); });
    tuned.keep_fastest([&] { return solver->solve(problem, {}).machine_of; });
  }
  const bool is_same = literal.schedule == tuned.schedule;
  const double ratio = literal.seconds / tuned.seconds;
  std::printf("literal %.3f s, plugin %.3f s: %.1f times faster, with %s schedule\n",
              literal.seconds, tuned.seconds, ratio, is_same ? "the same" : "ANOTHER");
  return is_same && ratio >= 20;
}

}  // namespace
}  // namespace eligo::testing

int main() {
  try {
    return eligo::testing::meets_target() ? 0 : 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
