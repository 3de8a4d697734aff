#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include <eligo/plugin.hpp>

class ScarceFirst final : public eligo::Solver {
 public:
  eligo::SolverInfo info() const override {
    return {.name = "scarce_first",
            .summary = "Places the jobs with the fewest machines first",
            .parameters = {{.name = "longest_first",
                            .type = eligo::ParameterType::boolean,
                            .default_value = "true",
                            .help = "Of two jobs with as many machines, take the longer first"}}};
  }

  eligo::Solution solve(const eligo::Problem& problem,
                        const eligo::Options& options) const override {
    const bool longest_first = options.boolean("longest_first");
    std::vector<eligo::Job> jobs(problem.job_count());
    std::iota(jobs.begin(), jobs.end(), 0);
    std::ranges::stable_sort(jobs, {}, [&](eligo::Job job) {
      return std::pair(problem.eligible(job).size(), longest_first ? -problem.duration(job) : 0);
    });

    std::vector free_at(problem.available_from().begin(), problem.available_from().end());
    eligo::Assignment machine_of(problem.job_count());
    for (const eligo::Job job : jobs) {
      const eligo::MachineSet machines = problem.eligible(job);
      machine_of[job] = std::ranges::min(machines, {}, [&](auto m) { return free_at[m]; });
      free_at[machine_of[job]] += problem.duration(job);
    }
    return {.machine_of = std::move(machine_of)};
  }
};

ELIGO_REGISTER_SOLVER(ScarceFirst);
