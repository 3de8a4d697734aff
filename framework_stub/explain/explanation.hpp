// All that eligo can say about a schedule, before it is put in words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "framework_stub/explain/diagnosis.hpp"
#include "framework_stub/explain/losses.hpp"
#include "framework_stub/explain/ranking.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// What re-solving changed shops showed.
struct Advice {
  std::string solver;  ///< That of the re-solves.
  Span before;         ///< The best for the unchanged shop, which may beat the schedule explained.
  Ranking ranking;
  std::vector<Loss> losses;
  StopReason stop_reason = StopReason::finished;  ///< Why anything was left out.
};

struct Explanation {
  Workload workload;
  std::vector<MachineRow> schedule;  ///< The row of each job's machine.
  Diagnosis diagnosis;
  std::optional<Advice> advice;
};

/// Without advice. It refers to the result's shop.
Explanation explain(const Result& result);

struct Adviser {
  std::string solver;
  Solve solve;
  /// The seconds that the user allowed. Without them, a budget of work ends the search, so that the
  /// same input gives the same advice.
  std::optional<double> time_limit;
  double least_seconds = 0;  ///< A guess at the part of a solve that no deadline can cut short.
};

/// A schedule that is not proved optimal is first solved again, which may raise the lower bound.
void add_advice(Explanation& explanation, const Adviser& adviser, const Deadline& deadline);

}  // namespace eligo::host
