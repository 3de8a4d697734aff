#include "plugin/search/focus.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/search/exact/branch_and_price.hpp"
#include "plugin/search/local/descent.hpp"
#include "plugin/search/tune.hpp"

namespace eligo::search {

Focus::Focus(Problem problem, std::uint64_t seed) : problem_(std::move(problem)), random_(seed) {}

double Focus::share() const { return team_ ? TUNE(FSH, 1) : TUNE(FSH, 1) / (1 + idle_sweeps_); }

Findings Focus::advance(const Record& record, Meter& meter) {
  if (!scout_) {
    scout_.emplace(problem_, record.machine_of, random_.next());
    meter.charge(50 * Work{problem_.job_count()});
    begin_scouting(record.machine_of, record.makespan - 1);
  }
  if (stage_ == Stage::scout) return scout(record, meter);
  if (stage_ == Stage::solve) return solve(record, meter);
  choose(record, meter);
  return {};
}

void Focus::begin_scouting(const Assignment& machine_of, Ticks deadline) {
  scout_->adopt(machine_of);
  scout_->aim_at(deadline_ = deadline);
  scout_->reset_heat();
  stage_ = Stage::scout;
  stage_left_ = (TUNE(SCOUT, 20) * microsecond * problem_.machine_count()) * (1 + sweeps_);
}

Findings Focus::scout(const Record& record, Meter& meter) {
  if (deadline_ >= record.makespan) begin_scouting(record.machine_of, record.makespan - 1);
  const Work before = meter.spent();
  if (scout_->run(meter)) return {scout_->loading().assignment()};
  stage_left_ -= meter.spent() - before;
  if (stage_left_ <= 0) {
    ranking_ = indices(problem_.machine_count());
    std::ranges::stable_sort(ranking_, std::greater(), [&](Machine i) { return scout_->heat()[i]; });
    stage_ = Stage::choose;
  }
  return {};
}

void Focus::choose(const Record& record, Meter& meter) {
  size_ += 1 + size_ / 4 + random_.below(2);
  if (size_ > TUNE(FMAX, 0.85) * ranking_.size() || size_ > 1000) {
    size_ = 0;
    ++sweeps_;
    ++idle_sweeps_;
    return begin_scouting(record.machine_of, record.makespan - 1);
  }
  std::vector<Machine> machines(ranking_.begin(), ranking_.begin() + size_);
  std::ranges::sort(machines);
  Part hot = part_of(problem_, std::move(machines));
  meter.charge(10 * Work{problem_.job_count()} + 200 * hot.jobs.size());
  if (hot.jobs.empty()) return;
  Record start{hot.restrict(record.machine_of)};
  start.makespan = makespan(hot.problem, start.machine_of);
  start.bound = record.bound;
  if (start.makespan < record.makespan) return;
  std::vector<std::unique_ptr<Worker>> workers;
  workers.push_back(std::make_unique<Descent>(hot.problem, random_.next()));
  workers.push_back(std::make_unique<BranchAndPrice>(hot.problem, random_.next()));
  team_.emplace(hot.problem, std::move(start), std::move(workers));
  core_ = std::move(hot);
  stage_ = Stage::solve;
  core_spent_ = 0;
}

Findings Focus::solve(const Record& record, Meter& meter) {
  team_->raise_bound(record.bound);
  const Work work = team_->round(1, meter.watch());
  meter.charge(work);
  core_spent_ += work;
  const Record& own = team_->record();
  Findings findings{.bound = own.bound};
  const bool was_hard = core_spent_ > TUNE(EASY, 3) * microsecond * core_->jobs.size();
  if (own.makespan < record.makespan || core_spent_ > TUNE(FCAP, 300) * millisecond * (1 + sweeps_)) {
    if (TUNE(LOG,0) && was_hard) fprintf(stderr, "core m=%zu n=%zu: %ld..%ld %.3f\n", core_->machines.size(), core_->jobs.size(), own.bound, own.makespan, core_spent_*1e-9);
    stage_ = Stage::choose;
    if (own.makespan < record.makespan && was_hard) {
      Assignment mixed = record.machine_of;
      std::vector<bool> in_core(problem_.machine_count());
      for (const Machine machine : core_->machines) in_core[machine] = true;
      for (Job job = 0; job < mixed.size(); ++job) {
        if (!in_core[mixed[job]]) continue;
        for (const Machine machine : problem_.eligible(job)) if (!in_core[machine]) { mixed[job] = machine; break; }
      }
      core_->write_back(own.machine_of, mixed);
      begin_scouting(mixed, std::max(own.makespan, own.bound));
      scout_->protect(core_->machines);
      idle_sweeps_ = 0;
      size_ -= size_ / 4 + 1;
    }
    team_.reset();
  }
  return findings;
}

}  // namespace eligo::search
