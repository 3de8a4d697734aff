#pragma once

#include <string>
#include <vector>

#include "framework_stub/explain/findings.hpp"
#include "plugin/sdk/conformance/random_problems.hpp"

namespace eligo::host {

/// A version 2 shop given as YAML, and its plan by `atc`.
struct PlannedShop {
  explicit PlannedShop(const std::string& yaml);
  PlannedShop(const PlannedShop&) = delete;

  Instance instance;
  Result result;
};

/// A few days of work in whole hours, with each rule in about half of the shops. Jobs may be left
/// out, so that there is always a plan.
std::string random_full_shop(testing::Rng& rng);

}  // namespace eligo::host
