// The whole of `eligo explain`, as values.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "framework_stub/explain/explanation.hpp"
#include "framework_stub/explain/review.hpp"
#include "framework_stub/explain/trial.hpp"
#include "framework_stub/plugins/catalog.hpp"

namespace eligo::host {

/// It refers to the instance.
struct Findings {
  std::optional<Explanation> plain{};  ///< Where the shop comes down to one of version 1.
  std::optional<Review> review{};      ///< In version 2, and wherever a job is asked for.
  std::optional<RemedyTrial> trial{};  ///< The advice for a shop that is not plain.
};

/// Without advice: nothing is solved again.
Findings examine(const Result& result, std::span<const Job> asked = {});

struct ExplainedPlan : Findings {
  Result result;
};

/// Makes a plan with the config's solver, examines it, and adds the advice. A time limit holds for
/// all of that, and for the time that preparing the instance took. Throws BadInput if the shop has
/// no job with one of the ids, and otherwise as make_plan does.
ExplainedPlan explain_shop(const Instance& instance, SolverConfig config, Catalog& catalog,
                           Diagnostics& diagnostics, std::span<const std::string> job_ids = {},
                           const Monitor& monitor = {});

}  // namespace eligo::host
