#include "tests/framework_stub/explain/full_shop.hpp"

#include <array>

#include <fmt/core.h>

#include "framework_stub/pipeline/pipeline.hpp"
#include "tests/framework_stub/explain/explained.hpp"
#include "tests/support/bundled.hpp"

namespace eligo::host {
namespace {

Result plan_by_atc(const Instance& instance) {
  const auto solver = testing::bundled_solver("classic", "atc");
  return {solve_shop(instance.shop, {{solver->info(), "classic", solver}, {}}), instance, "atc"};
}

}  // namespace

PlannedShop::PlannedShop(const std::string& yaml)
    : instance(instance_of(yaml)), result(plan_by_atc(instance)) {}

std::string random_full_shop(testing::Rng& rng) {
  const auto below = [&](unsigned limit) { return static_cast<unsigned>(rng() % limit); };
  const auto sometimes = [&](unsigned one_in, const char* field, const auto& value) {
    return below(one_in) == 0 ? fmt::format(", {}: {}", field, value) : "";
  };
  constexpr std::array breaks{"pause", "avoid", "unattended"};
  std::string yaml = fmt::format(
      "version: 2\nstart: 2026-03-05 06:00\ntime_unit: hours\nunplaced: allow\nhorizon: {}\n"
      "calendars: {{days: [Mon-Fri 06:00-12:00, Mon-Fri 13:00-22:00]}}\n"
      "tools: [{{id: a, count: 1}}, {{id: b, count: 2}}]\n"
      "setups: [{{from: f0, to: f1, duration: 3, machine: M0}}]\n"
      "downtime: [{{machine: M1, from: {}, to: 20}}]\nmachines:\n",
      30 + below(150), below(20));
  for (unsigned machine = 0, count = 2 + below(3); machine < count; ++machine) {
    yaml += fmt::format("- {{id: M{}, breaks: {}", machine, breaks[below(3)]);
    yaml += machine == 0 ? ", capabilities: fine" : sometimes(3, "capabilities", "fine");
    yaml += sometimes(2, "calendar", "days");
    yaml += sometimes(3, "available_from", below(9));
    yaml += sometimes(5, "available_until", 20 + below(40));
    yaml += sometimes(4, "speed", 0.5) + "}\n";
  }
  yaml += "jobs:\n";
  for (unsigned job = 0, count = 1 + below(20); job < count; ++job) {
    yaml += fmt::format("- {{id: J{}, family: f{}", job, below(3));
    yaml += fmt::format(", duration: {}", below(9));
    yaml += sometimes(2, "setup", below(3));
    yaml +=
        below(8) == 0 ? sometimes(1, "fixed_start", below(40)) : sometimes(3, "release", below(40));
    yaml += sometimes(2, "due", below(40));
    yaml += sometimes(6, "deadline", 50 + below(40));
    yaml += sometimes(3, "requires", "fine");
    yaml += sometimes(5, "prefers", "M1");
    yaml += std::array{", tools: a", ", tools: b", ", tools: a|b", ""}[below(4)];
    yaml += "}\n";
  }
  return yaml + "times: [{job: J0, M0: 4, M1: 2}]\n";
}

}  // namespace eligo::host
