#include "plugin/search/exact/branch_and_price.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "plugin/search/tune.hpp"

namespace eligo::search {

namespace {

constexpr std::size_t most_rows = 2500;

}  // namespace

BranchAndPrice::BranchAndPrice(Problem problem, std::uint64_t seed)
    : problem_(std::move(problem)), random_(seed) {}

double BranchAndPrice::share() const {
  if (is_prepared_ && !packing_) return 0;
  const double crowding = TUNE(CROWD, 6) * problem_.machine_count() / problem_.job_count();
  return std::clamp(crowding * crowding, 0.1, 1.0);
}

Findings BranchAndPrice::advance(const Record& record, Meter& meter) {
  if (!std::exchange(is_prepared_, true)) {
    packing_ = Packing::of(problem_, most_rows);
    meter.charge(300 * Work{std::min<Job>(problem_.job_count(), 10 * most_rows)});
  }
  if (!packing_) return {};
  for (std::optional<Attempt>* attempt : {&probe_, &dive_, &proof_}) {
    if (!*attempt) continue;
    const Ticks deadline = (*attempt)->deadline;
    if (deadline < record.bound || (deadline >= record.makespan && attempt != &probe_)) attempt->reset();
  }
  while (!meter.exhausted()) {
    Findings findings;
    const Work before = meter.spent();
    if (record.bound < plausible_) {
      findings = raise_bound(record, meter);
    } else if (dive_lead_ <= 0) {
      if (!dive_) {
        const Ticks gap = record.makespan - 1 - record.bound;
        const double u = random_.fraction();
        dive_ = attempt(record.bound + (dives_++ < 1 ? 0 : std::min<Ticks>(gap, std::pow(gap + 2, u) - 1)), TreeSearch::Style::dive);
      }
      findings = step(dive_, meter);
      if (dive_ && dive_->tree.failures() > TUNE(DF, 10)) { if (TUNE(LOG,0)) fprintf(stderr, "  m=%u dive %ld quits, nodes %zu, %.3f\n", problem_.machine_count(), dive_->deadline, dive_->tree.nodes(), dive_->spent*1e-9); dive_.reset();}
      if (dives_ > 1) dive_lead_ += meter.spent() - before;
    } else {
      if (!proof_) proof_ = attempt(record.makespan - 1, TreeSearch::Style::prove);
      findings = step(proof_, meter);
      dive_lead_ -= (meter.spent() - before) * TUNE(DSH, 1);
    }
    if (findings.schedule || findings.bound > record.bound) return findings;
  }
  return {};
}

Findings BranchAndPrice::raise_bound(const Record& record, Meter& meter) {
  if (!probe_) {
    const Ticks top = std::min(plausible_, record.makespan) - 1;
    const Ticks deadline = probes_ == 0 ? top : probes_ == 1 ? record.bound : (record.bound + top) / 2;
    probe_ = attempt(deadline, TreeSearch::Style::dive);
    ++probes_;
  }
  Findings findings = step(probe_, meter);
  if (probe_ && probe_->tree.nodes() > 0) {
    if (TUNE(LOG,0)) fprintf(stderr, "  m=%u probe %ld plausible, %.3f\n", problem_.machine_count(), probe_->deadline, probe_->spent*1e-9);
    plausible_ = probe_->deadline;
    hints_ = probe_->tree.root_hints();
    probe_.reset();
  }
  return findings;
}

BranchAndPrice::Attempt BranchAndPrice::attempt(Ticks deadline, TreeSearch::Style style) {
  return {deadline, TreeSearch(packing_->with_deadline(deadline), hints_, style, random_.next())};
}

Findings BranchAndPrice::step(std::optional<Attempt>& attempt, Meter& meter) {
  const Work before = meter.spent();
  const TreeSearch::State state = attempt->tree.step(meter);
  attempt->spent += meter.spent() - before;
  if (state == TreeSearch::State::searching) return {};
  if (TUNE(LOG,0)) fprintf(stderr, "  m=%u %s %ld -> %d, nodes %zu, %.3f\n", problem_.machine_count(), &attempt == &probe_ ? "probe" : &attempt == &dive_ ? "dive" : "proof", attempt->deadline, (int)state, attempt->tree.nodes(), attempt->spent*1e-9);
  Findings findings;
  if (state == TreeSearch::State::packed) findings.schedule = attempt->tree.assignment();
  if (state == TreeSearch::State::impossible) findings.bound = attempt->deadline + 1;
  if (&attempt == &probe_) hints_ = attempt->tree.root_hints();
  attempt.reset();
  return findings;
}

}  // namespace eligo::search
