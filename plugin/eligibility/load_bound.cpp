#include "plugin/eligibility/load_bound.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/even_share.hpp"
#include "plugin/eligibility/machine_ends.hpp"
#include "plugin/eligibility/set_work.hpp"
#include "plugin/eligibility/work_flow.hpp"

namespace eligo {

namespace {

Ticks time_for(Ticks work, const OpenTime& open, std::span<const Machine> machines, Ticks grain) {
  if (open.is_plain()) {
    std::vector<Ticks> free_at;
    free_at.reserve(machines.size());
    for (const Machine machine : machines) free_at.push_back(open.end(machine, 0));
    std::ranges::sort(free_at);
    return share_evenly(work, free_at).end(grain);
  }
  const Ticks grains = first_deadline(max_ticks / grain + 1, [&](Ticks deadline) {
    Wide room = 0;
    for (const Machine i : machines) room += std::max<Ticks>(0, open.room(i, deadline * grain));
    return room >= work;
  });
  return grains * grain > max_ticks ? never : grains * grain;
}

Bottleneck weigh(const OpenTime& open, const WorkFlow& flow, std::vector<Machine> machines,
                 Ticks grain) {
  const Ticks work = flow.work_confined_to(machines);
  if (work == 0) return {};
  const Ticks bound = time_for(work, open, machines, grain);
  Wide room = 0;
  for (const Machine i : machines)
    room += std::max<Ticks>(0, open.room(i, std::min(bound, max_ticks)));
  return {std::move(machines), work, bound, room <= work};
}

/// The first job that lacks the most room on its roomiest machine, and how much it lacks.
std::pair<Job, Ticks> tightest_job(const Problem& problem, std::vector<Ticks> rooms) {
  const Ticks most = std::ranges::max(rooms);
  for (Ticks& room : rooms) room = most - room;
  std::vector<Ticks> short_of_most;  // for each set; left empty when all machines are alike
  if (std::ranges::max(rooms) > 0) {
    const MachineEnds<> tree(rooms);
    for (SetId id = 0; id < problem.sets().size(); ++id) {
      const MachineSet set = problem.sets()[id];
      short_of_most.push_back(set.empty() ? 0 : rooms[tree.earliest(set)]);
    }
  }
  std::pair<Job, Ticks> tightest{0, -1};
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Ticks need = problem.duration(job) +
                       (short_of_most.empty() ? 0 : short_of_most[problem.job_sets()[job]]);
    if (need > tightest.second) tightest = {job, need};
  }
  return {tightest.first, tightest.second - most};
}

// Newton's method again, which spares asking each job's end on each of its machines.
void find_latest_job(const Problem& problem, const OpenTime& open, LoadBound& bound) {
  while (problem.job_count() > 0 && bound.latest_job_end != never) {
    const auto [job, lack] = tightest_job(problem, open.rooms(bound.latest_job_end));
    if (bound.latest_job && lack <= 0) return;
    bound.latest_job = job;
    bound.latest_job_end = never;
    for (const Machine machine : problem.eligible(job)) {
      bound.latest_job_end =
          std::min(bound.latest_job_end, open.end(machine, problem.duration(job)));
    }
    if (open.is_plain()) return;
  }
}

LoadBound bound_with_any_witness(const Problem& problem, const OpenTime& open, WorkFlow& flow) {
  LoadBound bound;
  bound.grain = std::gcd(time_grain(problem), open.grain());
  Bottleneck& neck = bound.bottleneck;
  neck = weigh(open, flow, indices(problem.machine_count()), bound.grain);
  while (neck.bound != never && !flow.fill(open.rooms(neck.bound))) {
    neck = weigh(open, flow, flow.overloaded(), bound.grain);
  }
  find_latest_job(problem, open, bound);
  bound.value = std::max(neck.bound, bound.latest_job_end);
  return bound;
}

}  // namespace

LoadBound load_bound(const Problem& problem) { return load_bound(problem, OpenTime(problem)); }

LoadBound load_bound(const Problem& problem, const OpenTime& open) {
  WorkFlow flow(problem);
  LoadBound bound = bound_with_any_witness(problem, open, flow);
  // The witness may include machines with time to spare, or bottlenecks that merely tie.
  const Ticks too_soon = std::min(bound.bottleneck.bound - bound.grain, max_ticks);
  if (bound.bottleneck.work > 0 && !flow.fill(open.rooms(too_soon))) {
    bound.bottleneck = weigh(open, flow, flow.overloaded_core(), bound.grain);
  }
  return bound;
}

LoadBound load_bound(const Model& model) {
  return load_bound(least_work(model), OpenTime(model).at_speeds(model.rules().speeds));
}

Ticks load_bound_value(const Problem& problem) {
  return load_bound_value(problem, OpenTime(problem));
}

Ticks load_bound_value(const Problem& problem, const OpenTime& open) {
  WorkFlow flow(problem);
  return bound_with_any_witness(problem, open, flow).value;
}

std::vector<Job> conflict_of(const Problem& problem, const LoadBound& bound) {
  if (bound.latest_job_end == never) return {bound.latest_job.value()};
  return jobs_confined_to(problem, bound.bottleneck.machines);
}

Problem least_work(const Model& model) {
  const Problem& problem = model.problem();
  const Rules& rules = model.rules();
  if (rules.job_times.empty()) return problem.with_blocks({});
  std::vector<Wide> least(problem.job_count(), max_ticks);
  for (const auto& [row, machine, time] : rules.times) {
    const Rules::Speed speed = rules.speeds.empty() ? Rules::Speed{1, 1, 1} : rules.speeds[machine];
    least[row] = std::min(least[row], Wide{time} * speed.numerator / speed.denominator);
  }
  std::vector<Ticks> work;
  Ticks left = max_ticks - std::ranges::max(problem.available_from());  // that a Problem may hold
  for (Job job = 0; job < problem.job_count(); ++job) {
    const auto [row, quantity] = rules.job_times[job];
    const Wide own = row == Rules::none ? problem.duration(job) : least[row] * quantity;
    left -= work.emplace_back(static_cast<Ticks>(std::min<Wide>(own, left)));
  }
  return with_durations(problem, std::move(work));
}

Ticks time_grain(const Problem& problem) {
  Ticks grain = 0;
  for (const auto times : {problem.durations(), problem.available_from()}) {
    for (const Ticks time : times) {
      grain = std::gcd(grain, time);
      if (grain == 1) return 1;
    }
  }
  return std::max<Ticks>(grain, 1);
}

}  // namespace eligo
