#include "plugin/search/sequencing/proof/conflict_trial.hpp"

#include <algorithm>
#include <utility>

#include "plugin/search/sequencing/proof/part.hpp"

namespace eligo::search::sequencing::proof {

namespace {

constexpr Work most_for_attempt = 15 * millisecond;
constexpr Work most_for_trial = 120 * millisecond;

}  // namespace

ConflictTrial::ConflictTrial(const Model& model, std::span<const LeastSetup> setups,
                             std::vector<Job> jobs, bool known)
    : model_(model), setups_(setups), jobs_(std::move(jobs)), known_(known) {}

bool ConflictTrial::advance(Record& record, Meter& meter) {
  while (kept_ < jobs_.size() && (jobs_.size() > 1 || !known_) && spent_ < most_for_trial &&
         !meter.stopped()) {
    if (meter.exhausted()) return false;
    if (!attempt_) begin_attempt(meter);
    Meter slice(millisecond / 4, meter.watch());
    const bool is_over = attempt_->search.advance(attempt_->record, slice);
    meter.charge(slice.spent() + 1);
    spent_ += slice.spent();
    attempt_->spent += slice.spent();
    if (is_over || attempt_->spent > most_for_attempt) {
      end_attempt(is_over && !attempt_->record.has_plan());
    }
  }
  if (known_) record.conflict = jobs_;
  return true;
}

void ConflictTrial::begin_attempt(Meter& meter) {
  tried_ = jobs_;
  if (known_) tried_.erase(tried_.begin() + static_cast<std::ptrdiff_t>(kept_));
  attempt_ = std::make_unique<Attempt>(is_exact_ ? among_others(model_, tried_)
                                                 : alone(model_, tried_, setups_));
  const std::size_t jobs = attempt_->model.job_count();
  meter.charge(30 * microsecond + (300 + 20 * jobs * jobs) * model_.machine_count());
}

void ConflictTrial::end_attempt(bool conflicts) {
  attempt_.reset();
  if (conflicts) {
    jobs_ = tried_;
    known_ = true;
  } else {
    kept_ = known_ ? kept_ + 1 : jobs_.size();
  }
  if (kept_ == jobs_.size() && known_ && !is_exact_ && !model_.rules().job_setups.empty() &&
      model_.job_count() <= Enumeration::most_jobs) {
    is_exact_ = true;
    kept_ = 0;
  }
}

}  // namespace eligo::search::sequencing::proof
