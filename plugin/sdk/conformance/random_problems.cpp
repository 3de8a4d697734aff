#include "plugin/sdk/conformance/random_problems.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace eligo::testing {

Problem make_problem(const std::vector<JobSpec>& jobs, std::vector<Ticks> available_from) {
  std::vector<Ticks> durations;
  std::vector<SetId> job_sets;
  MachineSets sets;
  for (const JobSpec& job : jobs) {
    durations.push_back(job.duration);
    job_sets.push_back(sets.add_machines(job.machines));
  }
  return {std::move(durations), std::move(job_sets), std::move(sets), std::move(available_from)};
}

Problem make_problem(const std::vector<JobSpec>& jobs, Machine machine_count) {
  return make_problem(jobs, std::vector<Ticks>(machine_count));
}

namespace {

std::vector<Machine> random_set(Rng& rng, Sets kind, const std::vector<Machine>& order) {
  if (kind == Sets::everywhere) return order;
  const auto any_position = [&] { return draw<std::size_t>(rng, 0, order.size() - 1); };
  std::vector<Machine> machines;
  if (kind == Sets::any) {
    machines.resize(1 + std::min<std::size_t>(any_position(), 6));
    for (Machine& machine : machines) machine = order[any_position()];
    return machines;
  }
  const auto [first, last] = std::minmax({any_position(), any_position()});
  for (std::size_t position = first; position <= last; ++position) {
    machines.push_back(order[position]);
  }
  return machines;
}

}  // namespace

Problem random_problem(Rng& rng, const Shape& shape) {
  std::vector<Machine> order(shape.machines);
  std::iota(order.begin(), order.end(), 0);
  if (shape.sets == Sets::shuffled_intervals) std::shuffle(order.begin(), order.end(), rng);
  std::vector<JobSpec> jobs(shape.jobs);
  for (JobSpec& job : jobs) {
    job = {draw(rng, shape.shortest, shape.longest), random_set(rng, shape.sets, order)};
  }
  std::vector<Ticks> available_from(shape.machines);
  for (Ticks& time : available_from) {
    if (draw(rng, 0, 1) == 1) time = draw<Ticks>(rng, 0, shape.latest_free);
  }
  return make_problem(jobs, std::move(available_from));
}

Problem awkward_problem(Rng& rng, Job jobs, Machine machines, Sets sets) {
  constexpr Ticks huge = 10'000'000'000'000'000;
  constexpr std::array<std::pair<Ticks, Ticks>, 8> ranges{
      {{0, 3}, {7, 7}, {1, 20}, {20, 60}, {1, 1000}, {1, 1'000'000}, {1, huge}, {huge - 9, huge}}};
  const auto [shortest, longest] = ranges.at(draw<std::size_t>(rng, 0, ranges.size() - 1));
  return random_problem(rng, {.jobs = draw<Job>(rng, 0, jobs),
                              .machines = draw<Machine>(rng, 1, machines),
                              .sets = sets,
                              .shortest = shortest,
                              .longest = longest,
                              .latest_free = longest * std::max(0, draw(rng, -3, 4))});
}

}  // namespace eligo::testing
