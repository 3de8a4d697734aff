#include "tests/plugin/mffh/literal_mffh.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <vector>

#include <eligo/solution.hpp>

namespace eligo::testing {

namespace {

struct PaperJob {
  Job id;
  Ticks p;
  Machine mu;
  Machine nu;
};

Assignment paper_ls(const std::vector<PaperJob>& jobs, std::vector<Ticks> t) {
  Assignment schedule(jobs.size());
  for (const PaperJob& job : jobs) {
    const auto least = std::min_element(t.begin() + job.mu, t.begin() + job.nu + 1);
    *least += job.p;
    schedule[job.id] = static_cast<Machine>(least - t.begin());
  }
  return schedule;
}

std::optional<Assignment> paper_ffh(const std::vector<PaperJob>& preferred, std::vector<Ticks> t,
                                    Ticks c) {
  Assignment schedule(preferred.size());
  for (const PaperJob& job : preferred) {
    Machine i = job.mu;
    while (i <= job.nu && t[i] + job.p > c) ++i;
    if (i > job.nu) return std::nullopt;
    t[i] += job.p;
    schedule[job.id] = i;
  }
  return schedule;
}

}  // namespace

Assignment literal_mffh(const Problem& problem, const LiteralSettings& settings) {
  std::vector<PaperJob> jobs;
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Run horizon = problem.eligible(job).runs().front();
    jobs.push_back({job, problem.duration(job), horizon.begin, horizon.end - 1});
  }
  const std::vector<Ticks> t(problem.available_from().begin(), problem.available_from().end());
  Assignment schedule = paper_ls(jobs, t);

  const long double m = problem.machine_count();
  const long double work = std::reduce(problem.durations().begin(), problem.durations().end());
  long double cu = makespan(problem, schedule);
  long double cl = std::max(work / m, cu / std::log2(2 * m));
  if (std::ranges::max(t) > 0) cl = settings.load_bound;

  // The paper's section 5 sorts once, not in every call of FFH.
  std::ranges::stable_sort(jobs, [&](const PaperJob& a, const PaperJob& b) {
    return a.nu < b.nu || (a.nu == b.nu && settings.longest_first && a.p > b.p);
  });
  for (int i = 0; i < settings.k; ++i) {
    const long double c = (cl + cu) / 2;
    if (const auto fitted = paper_ffh(jobs, t, static_cast<Ticks>(c))) {
      schedule = *fitted;
      cu = c;
    } else {
      cl = c;
    }
  }
  return schedule;
}

}  // namespace eligo::testing
