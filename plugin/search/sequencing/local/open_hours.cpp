#include "plugin/search/sequencing/local/open_hours.hpp"

namespace eligo::search::sequencing {

OpenHours::OpenHours(const Calendar& calendar, Ticks until, std::size_t most_spans) {
  while (until_ < until && begins_.size() < most_spans) {
    const auto span = calendar.open_from(until_, 1);
    if (!span || span->begin >= until) break;
    until_ = std::min(span->end, until);
    begins_.push_back(span->begin);
    open_.push_back(open_.back() + until_ - span->begin);
    by_time_.ends.push_back(until_);
    by_open_.ends.push_back(open_.back());
  }
  by_time_.build();
  by_open_.build();
}

void OpenHours::Index::build() {
  if (ends.empty()) return;
  while ((ends.back() >> shift) > 8 * static_cast<Ticks>(ends.size())) ++shift;
  std::uint32_t i = 0;
  for (Ticks value = 0; value < ends.back(); value += Ticks{1} << shift) {
    while (ends[i] <= value) ++i;
    first.push_back(i);
  }
}

}  // namespace eligo::search::sequencing
