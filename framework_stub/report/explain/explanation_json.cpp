#include <algorithm>
#include <string>
#include <variant>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"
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
  ExplanationJson(Sink& sink, const Explanation& explanation)
      : json_(sink), explanation_(explanation), shop_(explanation.workload.shop()) {}

  void write(const Result& result) {
    const Diagnosis& diagnosis = explanation_.diagnosis;
    const Advice& advice = *explanation_.advice;
    json_.document(shop_.version, [&] {
      json_.key("solver").string(result.solver);
      json_.key("time_unit").string(unit_name(shop_.scale.unit));
      span("makespan", diagnosis.span);
      json_.key("stop_reason").string(stop_reason_name(advice.stop_reason));
      json_.key("cause").string(cause_name(diagnosis.cause()));
      json_.key("summary").string(verdict(explanation_));
      write_order_and_bottleneck(json_, result.instance);
      write_unused_columns(json_, shop_);
      objects("bottlenecks", diagnosis.bottlenecks, [&](const Cut& cut) { bottleneck(cut); });
      objects("long_jobs", diagnosis.long_jobs, [&](const LongJob& job) { long_job(job); });
      objects("changes", advice.ranking.improvements, [&](const auto& one) { improvement(one); });
      json_.key("search").object([&] { search(advice); });
      objects("losses", advice.losses, [&](const Loss& one) { loss(one); });
    });
  }

 private:
  void bottleneck(const Cut& cut) {
    const Workload& workload = explanation_.workload;
    machines(cut.machines);
    json_.key("jobs").integer(cut.jobs);
    time("work", cut.work);
    time("bound", cut.share.end(explanation_.diagnosis.load.grain));
    objects("requirements", cut.kinds, [&](KindId kind) {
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
    json_.key("notes").array([&] {
      const Section section = changes_section(explanation_);
      for (const auto& block : section.blocks) {
        if (const auto* note = std::get_if<std::string>(&block)) json_.string(*note);
      }
    });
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

  void objects(const char* name, const auto& items, const auto& fill) {
    json_.key(name).array([&] {
      for (const auto& item : items) json_.object([&] { fill(item); });
    });
  }

  JsonWriter json_;
  const Explanation& explanation_;
  const Shop& shop_;
};

}  // namespace

void write_explanation_json(Sink& sink, const Result& result, const Explanation& explanation) {
  ExplanationJson(sink, explanation).write(result);
}

}  // namespace eligo::host
