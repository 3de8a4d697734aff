#include <algorithm>
#include <string>

#include "framework_stub/report/explain/json_members.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {
namespace {

std::string_view cause_name(Cause cause) {
  switch (cause) {
    case Cause::no_work: return "no_work";
    case Cause::bottleneck: return "bottleneck";
    case Cause::long_job: return "long_job";
    default: return "indivisible_jobs";
  }
}

class ExplanationJson {
 public:
  ExplanationJson(JsonWriter& json, const Explanation& explanation)
      : json_(json), explanation_(explanation), shop_(explanation.workload.shop()) {}

  void write(const Result& result) {
    const Diagnosis& diagnosis = explanation_.diagnosis;
    const Advice& advice = *explanation_.advice;
    span("makespan", diagnosis.span);
    json_.key("stop_reason").string(stop_reason_name(advice.stop_reason));
    json_.key("cause").string(cause_name(diagnosis.cause()));
    json_.key("summary").string(verdict(explanation_));
    write_order_and_bottleneck(json_, result.instance);
    json_.key("bottlenecks").objects(diagnosis.bottlenecks, [&](const Cut& cut) {
      bottleneck(cut);
    });
    json_.key("long_jobs").objects(diagnosis.long_jobs, [&](const LongJob& job) { long_job(job); });
    json_.key("changes").objects(advice.ranking.improvements,
                                 [&](const auto& one) { improvement(one); });
    json_.key("search").object([&] { search(advice); });
    json_.key("losses").objects(advice.losses, [&](const Loss& one) { loss(one); });
  }

 private:
  void bottleneck(const Cut& cut) {
    const Workload& workload = explanation_.workload;
    machines(cut.machines);
    json_.key("jobs").integer(cut.jobs);
    time("work", cut.work);
    time("bound", cut.share.end(explanation_.diagnosis.load.grain));
    json_.key("requirements").objects(cut.kinds, [&](KindId kind) {
      json_.key("requirement").string(workload.requirement(kind).text());
      json_.key("jobs").integer(workload.kinds()[kind].jobs);
      time("work", workload.kinds()[kind].work);
    });
  }

  void long_job(const LongJob& job) {
    json_.key("job").string(shop_.jobs.ids[job.job]);
    time("duration", shop_.jobs.durations[job.job]);
    time("earliest_start", shop_.machines[job.machine].available_from);
  }

  void improvement(const Improvement& one) {
    const Ticks before = explanation_.advice->before.makespan;
    json_.key("description").string(change_in_words(shop_, one.change));
    json_.key("action").string(action_name(one.change.action));
    machines(one.change.machines);
    if (one.change.action == Action::qualify) {
      json_.key("capability").string(shop_.capabilities[one.change.capability]);
    }
    time("before", before);
    span("after", one.after);
    time("saves", before - one.after.makespan);
  }

  void search(const Advice& advice) {
    const Ranking& ranking = advice.ranking;
    json_.key("solver").string(advice.solver);
    span("before", advice.before);
    json_.key("complete").boolean(ranking.complete());
    json_.key("tried").integer(ranking.tried);
    json_.key("undecided").integer(ranking.undecided);
    json_.key("untried").integer(ranking.untried);
    write_notes(json_, changes_section(explanation_));
  }

  void loss(const Loss& one) {
    json_.key("machine").string(shop_.machines[one.machine].id);
    if (one.after) {
      span("after", *one.after);
      time("costs", std::max<Ticks>(0, one.after->makespan - explanation_.advice->before.makespan));
    } else {
      for (const char* name : {"after", "lower_bound", "status", "costs"}) json_.key(name).null();
    }
    json_.key("stranded").strings(one.stranded, [&](Job job) { return shop_.jobs.ids[job]; });
  }

  void time(const char* name, Ticks ticks) { json_.key(name).literal(shop_.scale.format(ticks)); }

  void span(const char* name, Span value) {
    time(name, value.makespan);
    time("lower_bound", value.lower_bound);
    json_.key("status").string(value.optimal() ? "optimal" : "feasible");
  }

  void machines(const std::vector<MachineRow>& rows) {
    json_.key("machines").strings(rows, [&](MachineRow row) { return shop_.machines[row].id; });
  }

  JsonWriter& json_;
  const Explanation& explanation_;
  const Shop& shop_;
};

}  // namespace

void write_makespan_members(JsonWriter& json, const Result& result,
                            const Explanation& explanation) {
  ExplanationJson(json, explanation).write(result);
}

}  // namespace eligo::host
