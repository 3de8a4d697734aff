#include "plugin/search/assignment/local/duration_index.hpp"

#include <functional>
#include <numeric>

#include "plugin/eligibility/wide.hpp"
#include "plugin/mffh/list_schedule.hpp"

namespace eligo::search {

DurationIndex::DurationIndex(const LoadProblem& problem, Meter& meter)
    : words_(problem.job_count() / 64 + 1), eligible_((problem.machine_count() + 1) * words_) {
  for (const Job job : longest_first(problem)) ranked_.push_back({problem.duration(job), job});

  shift_ = std::max(0, bit_length(longest()) - bit_length(problem.job_count()) - 3);
  longer_than_.resize(static_cast<std::size_t>(longest() >> shift_) + 2);
  for (const Entry& entry : ranked_) ++longer_than_[entry.duration >> shift_];
  std::partial_sum(longer_than_.rbegin(), longer_than_.rend(), longer_than_.rbegin());

  // Each run is marked at its two ends, and each row then inherits from the one before.
  const auto toggle = [this](Machine machine, std::size_t rank) {
    eligible_[machine * words_ + rank / 64] ^= std::uint64_t{1} << rank % 64;
  };
  for (std::size_t rank = 0; rank < ranked_.size(); ++rank) {
    for (const Run run : problem.eligible(ranked_[rank].job).runs()) {
      toggle(run.begin, rank);
      toggle(run.end, rank);
    }
  }
  toggle(0, ranked_.size());
  for (std::size_t i = words_; i < eligible_.size(); ++i) eligible_[i] ^= eligible_[i - words_];
  meter.charge(50 * ranked_.size() + 2 * eligible_.size());
}

}  // namespace eligo::search
