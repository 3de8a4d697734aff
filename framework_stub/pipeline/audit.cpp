#include "framework_stub/pipeline/audit.hpp"

#include <optional>
#include <utility>
#include <vector>

#include <eligo/timetable.hpp>

#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/pipeline/reduction.hpp"
#include "framework_stub/replan/earlier_plan.hpp"
#include "framework_stub/replan/kept_jobs.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

namespace {

void hold_to_kept_jobs(const Shop& shop, Audit& audit) {
  std::vector<Booking> bookings;
  std::vector<const Slot*> slots(shop.jobs.size());
  for (const Slot& slot : audit.slots) {
    bookings.push_back(booking_in(slot));
    slots[slot.job] = &slot;
  }
  check_kept_jobs(shop, bookings, [&](Job job, std::string_view kind, std::string message) {
    Violation violation{kind, std::nullopt, shop.jobs.ids[job], {}, std::move(message)};
    if (const Slot* const slot = slots[job]) {
      violation.row = slot->row;
      violation.machine = shop.machines[slot->machine].id;
    }
    audit.violations.push_back(std::move(violation));
  });
}

}  // namespace

void audit_against(const std::filesystem::path& earlier, Config config, Shop& shop,
                   Diagnostics& diagnostics) {
  if (shop.version == 1) {
    diagnostics.fail(
        {"--from"},
        "in `verify`, this belongs to version 2; opt in with `version: 2` or --goal NAME");
  }
  config.plan.use_file(earlier);
  read_earlier_plan(config, shop, diagnostics);
  settle_kept_jobs(shop);
}

Audit audit_plan(const Shop& shop, const Plan& plan) {
  const Eligibility eligibility = derive_what_if(shop, shop.machines);
  const Reduction reduction = reduce(shop, eligibility, {});
  const std::vector<Machine> machine_at = machines_by_row(shop, eligibility);
  std::optional<Model> model;
  std::optional<Timetable> timetable;
  const auto place_next = [&](Job job, MachineRow row) {
    if (!timetable) timetable.emplace(model.emplace(reduction.problem));
    const auto booking =
        timetable->next_even_if_late(reduction.problem_job(job).value_or(0), machine_at[row]);
    if (booking) timetable->place(*booking);
    return booking;
  };
  // Where jobs may be left out, or the past may break rules, a plan may end as early as it likes.
  const Ticks bound = shop.rules.optional.empty() && !shop.now
                          ? ArrangedProblem(reduction.problem).bound().value
                          : 0;
  Audit audit{check_plan(Rulebook(shop, eligibility), plan, place_next),
              bound == never ? 0 : bound};
  if (shop.now && !shop.rules.earlier.empty()) hold_to_kept_jobs(shop, audit);
  return audit;
}

}  // namespace eligo::host
