#include "plugin/search/assignment/exact/branch_and_price.hpp"

#include <algorithm>
#include <utility>

#include "plugin/eligibility/wide.hpp"

namespace eligo::search {

namespace {

// The simplex method holds rows^2 numbers, and takes some rows^3 steps.
constexpr std::size_t most_rows = 2000;
constexpr double comfortable_rows = 200;
constexpr double trivial_rows = 30;

}  // namespace

BranchAndPrice::BranchAndPrice(LoadProblem problem, double promise, std::uint64_t seed)
    : problem_(std::move(problem)), random_(seed), share_(promise) {}

Findings BranchAndPrice::advance(const Record& record, Meter& meter) {
  if (!packing_) {
    prepare(record, meter);
    return {};
  }
  if (!ascent_->is_done(record)) {
    Findings findings = ascent_->advance(record, meter);
    hints_ = ascent_->hints();
    return findings;
  }
  for (std::optional<Attempt>* attempt : {&dive_, &proof_}) {
    if (!*attempt) continue;
    const Ticks deadline = (*attempt)->deadline;
    if (deadline >= record.makespan || deadline < record.bound) attempt->reset();
  }
  return dive_lead_ <= 0 ? dive(record, meter) : prove(record, meter);
}

void BranchAndPrice::prepare(const Record& record, Meter& meter) {
  packing_ = Packing::of(problem_, most_rows, meter);
  if (!packing_) {
    share_ = 0;
    return;
  }
  const auto rows = static_cast<double>(packing_->item_count() + packing_->bins().size());
  share_ =
      std::min(1.0, std::max(share_ * std::min(1.0, comfortable_rows / rows), trivial_rows / rows));
  // Where times differ, little else raises the bound, and prices rule out most pairs.
  if (!problem_.has_equal_times()) share_ = 1;
  hints_ = std::make_shared<Hints>(*packing_, record.machine_of);
  ascent_.emplace(*packing_, hints_, random_.next());
}

Findings BranchAndPrice::dive(const Record& record, Meter& meter) {
  if (!dive_) {
    // Every scale of distance from the bound is as likely.
    const Ticks gap = record.makespan - record.bound;
    const Ticks reach = dives_++ == 0 ? 1 : gap >> random_.below(bit_length(gap));
    dive_ = attempt(record.bound + random_.below(reach), TreeSearch::Style::dive);
  }
  const Work before = meter.spent();
  Findings findings = step(dive_, meter);
  // Dives that fail grow dearer, so that in the end most work goes into the proof.
  dive_lead_ += (meter.spent() - before) * (dives_ == 1 ? 0 : 8 + dives_) / 40;
  return findings;
}

Findings BranchAndPrice::prove(const Record& record, Meter& meter) {
  if (!proof_) proof_ = attempt(record.makespan - 1, TreeSearch::Style::prove);
  const Work before = meter.spent();
  Findings findings = step(proof_, meter);
  dive_lead_ -= meter.spent() - before;
  return findings;
}

BranchAndPrice::Attempt BranchAndPrice::attempt(Ticks deadline, TreeSearch::Style style) {
  return {deadline, TreeSearch(packing_->with_deadline(deadline), hints_, style, random_.next())};
}

Findings BranchAndPrice::step(std::optional<Attempt>& attempt, Meter& meter) {
  const TreeSearch::State state = attempt->tree.step(meter);
  if (state == TreeSearch::State::searching) return {};
  Findings findings;
  if (state == TreeSearch::State::packed) findings.schedule = attempt->tree.assignment();
  if (state == TreeSearch::State::impossible) findings.bound = attempt->deadline + 1;
  hints_ = attempt->tree.root_hints();
  attempt.reset();
  return findings;
}

}  // namespace eligo::search
