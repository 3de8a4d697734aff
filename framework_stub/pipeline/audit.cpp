#include "framework_stub/pipeline/audit.hpp"

#include <optional>
#include <vector>

#include <eligo/timetable.hpp>

#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/pipeline/reduction.hpp"
#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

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
  return {check_plan(Rulebook(shop, eligibility), plan, place_next), bound == never ? 0 : bound};
}

}  // namespace eligo::host
