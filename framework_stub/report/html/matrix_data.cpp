// The lanes of the eligibility matrix.
#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/html/chart_source.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_lanes = 200;

/// The columns in which a set has a machine.
std::vector<Run> column_runs(MachineSet set, const std::vector<Machine>& column_of) {
  std::vector<Machine> columns;
  for (const Machine machine : set) columns.push_back(column_of[machine]);
  MachineSets joined;
  const auto runs = joined[joined.add_machines(std::move(columns))].runs();
  return {runs.begin(), runs.end()};
}

std::string about_the_order(const ChartSource& source) {
  if (source.result.instance.consecutive()) {
    return "Eligibility is consecutive: in this order, each job's machines stand side by side.";
  }
  const Shop& shop = source.shop;
  return fmt::format(
      "Eligibility is not consecutive. The boxed cells are the obstruction: no order of {} keeps "
      "the machines of each of {} side by side.",
      machines_in_words(shop, source.workload->rows(source.obstruction.machines)),
      jobs_in_words(shop, source.obstruction.jobs, 8));
}

}  // namespace

void add_matrix(PageData& page, const ChartSource& source, const Detail& detail) {
  const Workload& workload = *source.workload;
  const Shop& shop = source.shop;
  std::vector<Machine> column_of(source.order.size());
  for (Machine machine = 0; machine < column_of.size(); ++machine) {
    const std::size_t place = source.place_of[workload.row(machine)];
    column_of[machine] = static_cast<Machine>(place / source.machines_a_row(detail));
  }
  std::map<KindId, Job> obstructing;
  for (const Job job : source.obstruction.jobs) obstructing.emplace(workload.kind_of(job), job);

  const auto lane_of = [&](KindId id) {
    const JobKind& kind = workload.kinds()[id];
    PageKind lane{detail.name(workload.requirement(id).text()), kind.jobs, kind.work,
                  workload.eligible(id).size(), source.kind_confined[id]};
    if (obstructing.contains(id)) {
      lane.obstruction = detail.name(shop.jobs.ids[obstructing.at(id)]);
    }
    return lane;
  };
  std::vector<KindId> ids = indices(workload.kind_count());
  if (source.lists_jobs(detail))
    std::ranges::transform(ids, std::back_inserter(page.kinds), lane_of);

  // The obstruction gets its lanes first, then the kinds with most work.
  std::ranges::stable_partition(ids, [&](KindId id) { return obstructing.contains(id); });
  std::size_t lanes = 0;
  for (std::size_t runs = 0; lanes < std::min(ids.size(), most_lanes) && runs < most_eligible_runs;
       ++lanes) {
    const KindId id = ids[lanes];
    PageKind& lane =
        source.lists_jobs(detail) ? page.kinds[id] : page.kinds.emplace_back(lane_of(id));
    lane.runs = column_runs(workload.eligible(id), column_of);
    runs += lane.runs.size();
  }

  page.matrix_note = about_the_order(source);
  if (lanes < ids.size()) {
    page.matrix_note += fmt::format(" Of {}, the {} with most work are shown.",
                                    counted(ids.size(), "requirement"), lanes);
  }
}

}  // namespace eligo::host
