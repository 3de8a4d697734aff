// Shops for the host's tests: from YAML, or from the SDK's random tiny ones.
#pragma once

#include <string>

#include <fmt/core.h>

#include "framework_stub/shop/shop.hpp"
#include "plugin/sdk/conformance/tiny_shop.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::host {

inline Shop shop_from(const std::string& yaml) {
  const testing::Scratch scratch;
  Diagnostics diagnostics;
  return read_shop(read_config(scratch.write("shop.yaml", yaml), diagnostics), diagnostics);
}

/// With the arrays filled that the reader always fills.
inline Shop shop_from(const testing::TinyShop& tiny) {
  const Problem problem = tiny.problem();
  std::string yaml = "version: 2\nmachines:\n";
  for (Machine m = 0; m < problem.machine_count(); ++m) yaml += fmt::format("- id: m{}\n", m);
  yaml += "jobs:\n";
  for (Job job = 0; job < problem.job_count(); ++job) {
    yaml += fmt::format("- {{id: j{}, duration: 0, machines: [", job);
    for (const Machine m : problem.eligible(job)) yaml += fmt::format("m{}, ", m);
    yaml += "]}\n";
  }
  Shop shop = shop_from(yaml);
  shop.jobs.durations.assign(problem.durations().begin(), problem.durations().end());
  for (Machine m = 0; m < problem.machine_count(); ++m) {
    shop.machines[m].available_from = problem.available_from()[m];
    shop.families.push_back(shop.machines[m].id);
  }
  Rules& rules = shop.rules = rules_of(problem);
  if (rules.goals.empty()) rules.goals = {Goal::makespan};
  rules.job_setups.resize(problem.job_count());
  rules.machine_families.resize(problem.machine_count(), Rules::none);
  while (shop.tools.size() < rules.tool_counts.size()) shop.tools.push_back("tool");
  return shop;
}

}  // namespace eligo::host
