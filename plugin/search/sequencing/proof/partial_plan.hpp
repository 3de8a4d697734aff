// A node of the complete search: the jobs that begin first, and what can still follow them.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <eligo/timetable.hpp>

#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing::proof {

/// A bit for each job.
using JobSet = std::uint64_t;

constexpr bool has(JobSet set, Job job) { return (set >> job & 1) != 0; }

struct Pairing {
  Job job;
  Machine machine;
  Ticks run;
  Ticks least_setup;  ///< After another job.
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
