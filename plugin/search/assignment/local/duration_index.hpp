#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Finds the jobs of about a given duration that a machine could run. Takes a bit for each pair of
/// job and machine.
class DurationIndex {
 public:
  struct Entry {
    Ticks duration;
    Job job;
  };

  DurationIndex(const LoadProblem& problem, Meter& meter);

  [[nodiscard]] Ticks longest() const { return ranked_.front().duration; }

  /// Calls visit(entry) for up to `count` of the machine's eligible jobs, from about `duration`
  /// downwards, until it returns true. `chance` picks the first among jobs that are about as long.
  template <class Visit>
  void downwards(Machine machine, Ticks duration, std::uint32_t chance, int count,
                 Visit visit) const {
    if (duration < 0) return;
    const auto cell = static_cast<std::size_t>(std::min(duration, longest()) >> shift_);
    const std::size_t alike = longer_than_[cell] - longer_than_[cell + 1];
    const std::size_t first = longer_than_[cell + 1] + (alike * chance >> 32);
    const std::uint64_t* const row = &eligible_[machine * words_];
    std::size_t word = first / 64;
    for (std::uint64_t bits = row[word] >> first % 64 << first % 64; count-- > 0;
         bits &= bits - 1) {
      while (bits == 0) bits = row[++word];
      const std::size_t rank = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
      if (rank == ranked_.size() || visit(ranked_[rank])) return;
    }
  }

 private:
  std::vector<Entry> ranked_;  // the longest first
  int shift_ = 0;
  std::vector<Job> longer_than_;  // how many jobs lie in this cell of durations or a higher one
  std::size_t words_;
  std::vector<std::uint64_t> eligible_;  // a row of ranks for each machine, and a bit to end it
};

}  // namespace eligo::search
