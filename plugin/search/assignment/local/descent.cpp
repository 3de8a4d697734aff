#include "plugin/search/assignment/local/descent.hpp"

#include <algorithm>

namespace eligo::search {

Findings Descent::advance(const Record& record, Meter& meter) {
  const Work before = meter.spent();
  if (!search_ || record.makespan < best_known_) adopt(record, meter);

  const Work tried = spent_ - aimed_at_;
  const Work patience = (100 + 20 * Work{problem_.machine_count()}) * microsecond + spent_ / 6;
  if (stride_ > 1 && tried > patience) {
    stride_ /= 4;
    aim(record, meter);
  } else if (stride_ == 1 && temper_.stamina && tried > stamina()) {
    retreat(record, meter);
  } else if (deadline_ >= foothold_ || deadline_ < record.bound) {
    aim(record, meter);
  }

  const bool reached = search_->run(meter);
  spent_ += meter.spent() - before;
  if (!reached) return {};
  foothold_ = search_->trial().loading().makespan();
  stride_ *= 2;
  meter.charge(2 * Work{problem_.machine_count()});
  if (foothold_ >= best_known_) return {};
  best_known_ = foothold_;
  improved_at_ = spent_;
  meter.charge(2 * Work{problem_.job_count()});
  return {search_->trial().loading().assignment()};
}

void Descent::adopt(const Record& record, Meter& meter) {
  if (search_) {
    search_->trial().adopt(record.machine_of);
  } else {
    search_.emplace(problem_, record.machine_of, temper_, seed_, meter);
  }
  best_known_ = foothold_ = record.makespan;
}

void Descent::aim(const Record& record, Meter& meter) {
  stride_ = std::clamp<Ticks>(stride_, 1, foothold_ - record.bound);
  deadline_ = foothold_ - stride_;
  search_->trial().aim_at(deadline_);
  aimed_at_ = spent_;
  meter.charge(5 * Work{problem_.machine_count()});
}

// The time that a deadline takes has a long tail, so several short tries beat one long one.
void Descent::retreat(const Record& record, Meter& meter) {
  ++retreats_;
  foothold_ = best_known_ + 1 + best_known_ / 500;
  search_->trial().weights().restart({});
  aim(record, meter);
}

Work Descent::stamina() const {
  return *temper_.stamina * problem_.machine_count() * (4 + retreats_) / 4 + 3 * improved_at_;
}

// A small problem is soon searched through, and its time is better spent on the proof.
double Descent::share() const {
  const auto stalled = static_cast<double>(spent_ - improved_at_);
  const double jobs = problem_.job_count();
  const double half_life = jobs * microsecond * std::min({0.01 * jobs * jobs, 3 * jobs, 1000.0});
  return promise_ * std::max(0.05, 1 / (1 + stalled / half_life));
}

}  // namespace eligo::search
