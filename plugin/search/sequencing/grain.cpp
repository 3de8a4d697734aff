#include "plugin/search/sequencing/grain.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace eligo::search::sequencing {

namespace {

template <class AnyRules, class Visit>
void for_each_time(AnyRules& r, const Visit& visit) {
  for (auto* times : {&r.least_makespan, &r.releases, &r.deadlines, &r.fixed_starts, &r.dues,
                      &r.available_until, &r.periods}) {
    for (auto& time : *times) {
      if (time != never) visit(time);
    }
  }
  for (auto* spans : {&r.open_each_period, &r.open_once, &r.downtime, &r.tool_holds}) {
    for (auto& span : *spans) visit(span.begin), visit(span.end);
  }
  for (auto& speed : r.speeds) visit(speed.step);
  for (auto& entry : r.times) visit(entry.time);
  for (auto& entry : r.job_setups) visit(entry.setup);
  for (auto& entry : r.changeovers) visit(entry.setup);
}

}  // namespace

Ticks common_grain(const Model& model) {
  Ticks grain = 0;
  const auto take = [&](Ticks time) { grain = grain == 1 ? 1 : std::gcd(grain, time); };
  std::ranges::for_each(model.problem().durations(), take);
  std::ranges::for_each(model.problem().available_from(), take);
  for_each_time(model.rules(), take);
  return std::max<Ticks>(grain, 1);
}

Model coarsened(const Model& model, Ticks grain) {
  const Problem& problem = model.problem();
  const auto divide = [&](Ticks& time) { time /= grain; };
  const auto divided = [&](std::span<const Ticks> times) {
    std::vector<Ticks> result(times.begin(), times.end());
    std::ranges::for_each(result, divide);
    return result;
  };
  Problem coarse(divided(problem.durations()),
                 {problem.job_sets().begin(), problem.job_sets().end()}, problem.sets(),
                 divided(problem.available_from()));
  if (const auto start = problem.start()) coarse = coarse.with_start(*start);
  Rules rules = model.rules();
  for_each_time(rules, divide);
  return {std::move(coarse), std::move(rules)};
}

}  // namespace eligo::search::sequencing
