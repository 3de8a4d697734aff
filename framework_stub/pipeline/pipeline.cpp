// read → derive eligibility → reduce → order machines → bound → solve → dispatch → verify
#include "framework_stub/pipeline/pipeline.hpp"

#include <optional>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/pipeline/dispatch.hpp"
#include "framework_stub/pipeline/no_plan.hpp"
#include "framework_stub/pipeline/priority_order.hpp"
#include "framework_stub/pipeline/replanning.hpp"

namespace eligo::host {

namespace {

/// With unplaced: allow, those that can be in no plan. Otherwise there must be none.
std::vector<Misfit> admit_jobs(const Shop& shop) {
  if (!shop.rules.optional.empty()) return find_misfits(shop);
  if (shop.version > 1) refuse_contradictions(shop);
  return {};
}

void warn_of(std::span<const KeptNote> notes, const Shop& shop, Diagnostics& diagnostics) {
  constexpr std::size_t most = 8;
  for (const KeptNote& note : notes.first(std::min(most, notes.size())))
    diagnostics.warn(shop.jobs.where(note.job), note.message);
  if (notes.size() > most) {
    diagnostics.warn({}, fmt::format("and {} more such jobs, which `eligo run --format json` lists",
                                     notes.size() - most));
  }
}

/// The jobs that are kept are settled already.
Instance prepare_rest(Shop shop, Gaps gaps) {
  Timings time;
  std::vector<Misfit> misfits;
  std::optional<Remainder> rest;
  Eligibility eligibility = timed(time.eligibility, [&] {
    if (shop.now) return derive_what_if(shop, shop.machines);
    misfits = admit_jobs(shop);
    return misfits.empty() ? derive_eligibility(shop) : derive_what_if(shop, shop.machines);
  });
  Reduction reduction = timed(time.eligibility, [&] {
    if (!shop.now) return reduce(shop, eligibility, misfits);
    const Rulebook rules(shop, eligibility);
    misfits = admit_jobs(rest.emplace(remainder_of(rules, gaps)).shop);
    return reduce(rest->shop, pin_frozen_jobs(*rest, rules), misfits, rest->settled);
  });
  ArrangedProblem arrangement =
      timed(time.order, [&] { return ArrangedProblem(reduction.problem); });
  LoadBound bound = timed(time.bound, [&] { return arrangement.bound(); });
  Instance instance{std::move(shop),
                    std::move(eligibility),
                    std::move(misfits),
                    std::move(reduction),
                    std::move(arrangement),
                    std::move(bound),
                    time};
  if (rest) {
    instance.settled_values = rest->settled_values;
    instance.pinned = rest->pinned.size();
    instance.gaps = gaps;
  }
  refuse_overload(instance);
  return instance;
}

}  // namespace

Instance prepare(const Config& config, Diagnostics& diagnostics) {
  if (!config.plan.given() && (config.now || config.freeze)) {
    diagnostics.fail((config.now ? config.now : config.freeze)->where,
                     "name the plan to go on from, with --from SCHEDULE");
  }
  double seconds = 0;
  std::optional<EarlierPlan> earlier;
  Shop shop = timed(seconds, [&] {
    Shop read = read_shop(config, diagnostics);
    if (config.plan.given()) earlier = read_earlier_plan(config, read, diagnostics);
    return read;
  });
  std::vector<KeptNote> notes = settle_kept_jobs(shop);
  warn_of(notes, shop, diagnostics);
  Instance instance = prepare_rest(std::move(shop), Gaps::open);
  instance.timings.read = seconds;
  instance.earlier = std::move(earlier);
  instance.kept_notes = std::move(notes);
  return instance;
}

Instance prepare(Shop shop, Gaps gaps) {
  settle_kept_jobs(shop);
  return prepare_rest(std::move(shop), gaps);
}

Solved conclude(const Instance& instance, Answer answer) {
  Timings time = instance.timings;
  time.solve = answer.seconds;
  const auto checked = [&](std::vector<Booking> bookings) {
    Schedule schedule =
        timed(time.dispatch, [&] { return schedule_of(instance, std::move(bookings)); });
    Standing standing = timed(time.verify, [&] { return verify(instance, schedule, answer); });
    return Solved{std::move(schedule), std::move(standing), time};
  };
  std::vector<Booking> bookings = timed(time.dispatch, [&] { return dispatch(instance, answer); });
  // Without rules the order costs nothing, and dispatch has followed the priorities.
  if (instance.problem().has_rules() && !instance.shop.jobs.priorities.empty()) {
    checked(bookings);
    bookings = timed(time.dispatch, [&] {
      return order_by_priority(Model(instance.problem()), priorities_of(instance), bookings);
    });
  }
  return checked(std::move(bookings));
}

Solved solve(const Instance& instance, const Method& method, const Monitor& monitor) {
  if (instance.earlier) return replan(instance, instance.earlier->bookings, method, monitor);
  return conclude(instance, ask_solver(instance, std::nullopt, method, monitor));
}

Result make_plan(const Instance& instance, const Request& request, const Monitor& monitor) {
  Result result = request.serve(
      instance, [&](const Method& method) { return solve(instance, method, monitor); });
  if (instance.earlier)
    result.changes = list_changes(instance.rulebook(), *instance.earlier, result.schedule);
  return result;
}

Solved solve_shop(Shop shop, const Method& method, const Schedule* hint, const Monitor& monitor) {
  const Instance instance = prepare(std::move(shop));
  if (hint == nullptr) return solve(instance, method, monitor);
  if (!instance.shop.rules.earlier.empty())
    return replan(instance, hint->bookings(), method, monitor);
  return conclude(instance,
                  ask_solver(instance, hint_from(instance, hint->bookings()), method, monitor));
}

}  // namespace eligo::host
