// read → derive eligibility → check consecutiveness → solve → verify → dispatch → publish
#include "framework_stub/pipeline/pipeline.hpp"

#include <utility>

namespace eligo::host {

Instance prepare(const Config& config, Diagnostics& diagnostics) {
  Timings time;
  Shop shop = timed(time.read, [&] { return read_shop(config, diagnostics); });
  Eligibility eligibility = timed(time.eligibility, [&] { return derive_eligibility(shop); });
  ArrangedProblem arrangement =
      timed(time.order, [&] { return ArrangedProblem(eligibility.problem); });
  LoadBound bound = timed(time.bound, [&] { return arrangement.bound(); });
  return {std::move(shop), std::move(eligibility), std::move(arrangement), std::move(bound), time};
}

void schedule(const Instance& instance, const Request& request, std::optional<EarlierPlan> earlier,
              const std::function<void(const Result&)>& publish) {
  Timings time = instance.timings;
  const auto start = earlier ? std::optional(earlier->start) : std::nullopt;

  Request::Outcome outcome = request.solve(instance, start);
  const std::string solver = outcome.answer.solver->info.name;
  time.solve = outcome.answer.seconds;

  Answer answer = std::move(outcome.answer);
  if (start)
    answer = timed(time.replan, [&] { return replan(instance, *start, std::move(answer)); });

  Verified verified = timed(time.verify, [&] { return verify(instance, std::move(answer)); });

  Dispatch dispatch = timed(time.dispatch, [&] {
    return Dispatch(instance.problem(), verified.machine_of, instance.shop.jobs.priorities);
  });

  std::optional<Changes> changes;
  if (earlier) changes = list_changes(instance, std::move(*earlier), verified.machine_of);

  publish({instance, solver, std::move(outcome.refusal), std::move(verified), std::move(dispatch),
           std::move(changes), time});
}

}  // namespace eligo::host
