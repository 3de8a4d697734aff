#include "plugin/search/local/descent.hpp"

#include <algorithm>

namespace eligo::search {

Findings Descent::advance(const Record& record, Meter& meter) {
  const Work before = meter.spent();
  if (!search_) {
    search_.emplace(problem_, record.machine_of, temper_, seed_, meter);
    own_makespan_ = record.makespan;
  } else if (record.makespan < own_makespan_) {
    search_->adopt(record.machine_of);
    own_makespan_ = record.makespan;
  }
  const Work patience = (100 + 20 * Work{problem_.machine_count()}) * microsecond + spent_ / 6;
  const bool is_stuck = stride_ > 1 && spent_ - aimed_at_ > patience;
  if (is_stuck) stride_ /= 4;
  if (is_stuck || deadline_ >= record.makespan || deadline_ < record.bound) aim(record, meter);

  const bool reached = search_->run(meter);
  spent_ += meter.spent() - before;
  if (!reached) return {};
  improved_at_ = spent_;
  own_makespan_ = search_->loading().makespan();
  stride_ *= 2;
  meter.charge(2 * Work{problem_.job_count()});
  return {search_->loading().assignment()};
}

void Descent::aim(const Record& record, Meter& meter) {
  stride_ = std::clamp<Ticks>(stride_, 1, record.makespan - record.bound);
  deadline_ = record.makespan - stride_;
  search_->aim_at(deadline_);
  aimed_at_ = spent_;
  meter.charge(5 * Work{problem_.machine_count()});
}

double Descent::share() const {
  const auto stalled = static_cast<double>(spent_ - improved_at_);
  const auto half_life = static_cast<double>(millisecond * problem_.job_count());
  return promise_ * std::max(0.1, 1 / (1 + stalled / half_life));
}

}  // namespace eligo::search
