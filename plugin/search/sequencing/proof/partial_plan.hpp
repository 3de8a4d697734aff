// A node of the complete search: the jobs that begin first, and what can still follow them.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include <eligo/timetable.hpp>

#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing::proof {

/// A bit for each job.
using JobSet = std::uint64_t;

constexpr JobSet only(std::int64_t job) { return JobSet{1} << job; }
constexpr bool has(JobSet set, Job job) { return (set >> job & 1) != 0; }

struct Pairing {
  Job job;
  Machine machine;
  Ticks run;
  std::vector<std::pair<Ticks, Job>> setups{};  ///< After each other job, the shortest first.

  /// After a job that is still to come, or `never`.
  [[nodiscard]] Ticks least_setup(JobSet placed) const {
    for (const auto& [setup, before] : setups) {
      if (!has(placed, before)) return setup;
    }
    return never;
  }
};

struct PartialPlan {
  Timetable timetable;
  JobSet placed = 0;
  std::vector<Cost> costs{};  ///< Of each goal, if no job follows.

  /// For each pairing, its booking if it is the next on its machine, and may still come to be.
  std::vector<std::optional<Booking>> next{};
  Ticks now = 0;                    ///< No further setup begins earlier.
  std::vector<Ticks> first_ends{};  ///< Of each machine's next job; `never` if it gets none.
  std::vector<Booking> branches{};  ///< In the order of their beginnings.
  std::size_t tried = 0;
};

}  // namespace eligo::search::sequencing::proof
