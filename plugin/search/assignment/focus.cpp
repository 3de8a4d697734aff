#include "plugin/search/assignment/focus.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/search/assignment/crew.hpp"

namespace eligo::search {

Focus::Focus(LoadProblem problem, std::uint64_t seed)
    : problem_(std::move(problem)), random_(seed) {}

double Focus::share() const {
  // While a core holds out, work on the whole is mostly wasted.
  if (core_ && core_->is_hard() && core_->blocks) return 3;
  return 0.8 * promise_of_exact_search(problem_) / (core_ ? 1 : 1 + passes_in_vain_);
}

Findings Focus::advance(const Record& record, Meter& meter) {
  if (!scout_) {
    scout_.emplace(problem_, record.machine_of, mending, random_.next(), meter);
    send_scout(record.machine_of, record.makespan - 1);
  } else if (core_) {
    return work_on_core(record, meter);
  } else if (scouting_left_ > 0) {
    return scout(record, meter);
  } else {
    try_larger_core(record, meter);
  }
  return {};
}

void Focus::send_scout(const Assignment& from, Ticks deadline, std::span<const Machine> guarded) {
  scout_->trial().adopt(from);
  scout_->trial().aim_at(scout_deadline_ = deadline);
  scout_->trial().weights().restart(guarded);
  scouting_left_ = 20 * microsecond * std::min(problem_.machine_count(), 1000U) * passes_;
}

Findings Focus::scout(const Record& record, Meter& meter) {
  if (scout_deadline_ >= record.makespan) {
    send_scout(record.machine_of, record.makespan - 1);
    meter.charge(10 * Work{problem_.job_count()});
  }
  const Work before = meter.spent();
  if (scout_->run(meter)) return {scout_->trial().loading().assignment()};
  scouting_left_ -= meter.spent() - before;
  if (scouting_left_ <= 0 && waiting_.empty()) list_cores(meter);
  return {};
}

void Focus::list_cores(Meter& meter) {
  waiting_ = overloaded_cores(problem_, meter);
  for (auto& core : hot_cores(scout_->trial().weights(), problem_.machine_count(), random_)) {
    waiting_.push_back(std::move(core));
  }
  std::ranges::stable_sort(waiting_, std::greater(), [](const auto& core) { return core.size(); });
  waiting_.erase(std::unique(waiting_.begin(), waiting_.end()), waiting_.end());
}

void Focus::try_larger_core(const Record& record, Meter& meter) {
  meter.charge(10 * Work{problem_.job_count()});
  if (waiting_.empty()) {
    ++passes_;
    ++passes_in_vain_;
    send_scout(record.machine_of, record.makespan - 1);
    return;
  }
  Part part = part_of(problem_, std::move(waiting_.back()));
  waiting_.pop_back();
  meter.charge(100 * part.jobs.size());
  Record start = Record::of(part.problem, part.restrict(record.machine_of), record.bound);
  if (start.makespan < record.makespan) return;

  Portfolio portfolio(part.problem, std::move(start), basic_crew(part.problem, 1, random_));
  core_ = Core{std::move(part), std::move(portfolio), 0, 300 * millisecond * passes_};
}

Findings Focus::work_on_core(const Record& record, Meter& meter) {
  core_->portfolio.raise_bound(record.bound);
  const Work work = core_->portfolio.round(1, meter.watch());
  meter.charge(work + microsecond);
  core_->spent += work + microsecond;

  const Record& own = core_->portfolio.record();
  Findings findings{.bound = own.bound};
  core_->blocks = own.makespan >= record.makespan;
  // Once it is no longer what holds the whole back, it gets as long again to go further.
  if (!core_->blocks) core_->allowance = std::min(core_->allowance, 2 * core_->spent);
  if (!own.is_closed() && core_->spent < core_->allowance) return findings;

  if (!core_->blocks && core_->is_hard()) {
    send_scout(graft_core(record.machine_of), std::max(own.makespan, own.bound),
               core_->part.machines);
    passes_in_vain_ = 0;
  }
  core_.reset();
  return findings;
}

// Jobs that can leave the core do, so that it holds just what its own schedule says.
Assignment Focus::graft_core(Assignment machine_of) const {
  const auto is_inside = [this](Machine machine) {
    return std::ranges::binary_search(core_->part.machines, machine);
  };
  for (Job job = 0; job < machine_of.size(); ++job) {
    if (!is_inside(machine_of[job])) continue;
    const MachineSet set = problem_.eligible(job);
    const auto outside = std::find_if_not(set.begin(), set.end(), is_inside);
    if (outside != set.end()) machine_of[job] = *outside;
  }
  core_->part.write_back(core_->portfolio.record().machine_of, machine_of);
  return machine_of;
}

}  // namespace eligo::search
