// The JSON of the accounts, of where the time went, and of a trial.
#include <algorithm>

#include "framework_stub/report/explain/json_members.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/shortfalls.hpp"

namespace eligo::host {
namespace {

class ReviewJson {
 public:
  ReviewJson(JsonWriter& json, const Result& result, const Review& review)
      : json_(json),
        result_(result),
        review_(review),
        ledger_(*review.ledger),
        shop_(ledger_.shop) {}

  void write_review() {
    write_goals(json_, shop_, result_.standing.goals);
    json_.key("shares").array([&] {
      for (std::size_t goal = 0; goal < review_.shares.size(); ++goal) shares(goal);
    });
    json_.key("accounts").objects(review_.accounts, [&](const Account& one) { account(one); });
    MachineRow row = 0;
    json_.key("machines").objects(review_.machines, [&](const Usage& one) {
      json_.key("machine").string(shop_.machines[row++].id);
      usage(one);
    });
    json_.key("tools").objects(review_.tools, [&](const ToolUsage& one) {
      json_.key("tool").string(shop_.tools[one.tool]);
      json_.key("count").integer(shop_.rules.tool_counts[one.tool]);
      json_.key("used").integer(ledger_.tools[one.tool].copies.size());
      usage(one.usage);
      time("waited_for", one.waited_for);
    });
  }

  void write_trial(const RemedyTrial& trial) {
    time("makespan", result_.standing.makespan);
    time("lower_bound", result_.standing.lower_bound);
    json_.key("status").string(status_name(result_.standing));
    json_.key("stop_reason").string(stop_reason_name(trial.stop_reason));
    json_.key("summary").string(verdict(review_));
    json_.key("changes").objects(trial.savings, [&](const Saving& one) { saving(one, trial); });
    json_.key("search").object([&] {
      json_.key("solver").string(trial.solver);
      write_goals(json_, shop_, trial.before);
      json_.key("complete").boolean(trial.stop_reason == StopReason::finished);
      json_.key("tried").integer(trial.tried);
      json_.key("undecided").integer(trial.undecided);
      json_.key("untried").integer(trial.untried);
      write_notes(json_, trial_section(result_, trial));
    });
  }

 private:
  void shares(std::size_t place) {
    const Goal goal = result_.standing.goals[place].goal;
    for (const JobShare& share : main_shares(review_, place)) {
      json_.object([&] {
        json_.key("goal").string(goal_name(goal));
        json_.key("job").string(shop_.jobs.ids[share.job]);
        json_.key("value").literal(goal_number(shop_, goal, share.amount));
      });
    }
  }

  void account(const Account& one) {
    json_.key("job").string(shop_.jobs.ids[one.job]);
    json_.key("summary").string(outcome_in_words(result_, ledger_, one));
    if (const Ticks due = ledger_.rules.due(one.job); due != never) time("due", due);
    if (one.placed) {
      machine("machine", one.booking->machine);
      time("setup_start", one.booking->setup_start);
      time("start", one.booking->start);
      time("end", one.booking->end);
      time("late_by", ledger_.rules.late_by(*one.booking));
    } else {
      json_.key("machine").null();
      json_.key("reason").string(unplaced_reason(result_, ledger_.rules, one.job));
      if (one.booking) machine("best_machine", one.booking->machine);
      if (one.booking) time("until", one.booking->end);
    }
    json_.key("late_in_empty_shop").boolean(one.alone.has_value());
    if (one.alone) time("end_in_empty_shop", one.alone->end);
    if (one.elsewhere && one.elsewhere->machines > 0) {
      json_.key("elsewhere").object([&] {
        machine("machine", one.elsewhere->freest);
        time("free", one.elsewhere->free);
      });
    }
    if (one.elsewhere && one.elsewhere->tool_taken > 0) {
      json_.key("scarcest_tool").object([&] {
        json_.key("tool").string(shop_.tools[one.elsewhere->tool]);
        time("taken", one.elsewhere->tool_taken);
      });
    }
    json_.key("parts").objects(one.parts, [&](const Part& part) {
      json_.key("cause").string(reason_name(part.reason));
      time("duration", part.length);
      if (part.reason == Reason::tool) json_.key("tool").string(shop_.tools[part.tool]);
      if (const std::vector<Job> jobs = jobs_in(one, part); !jobs.empty()) {
        json_.key("jobs").strings(jobs, [&](Job job) { return shop_.jobs.ids[job]; });
      }
    });
  }

  void usage(const Usage& one) {
    time("running", one.running);
    time("setting_up", one.setting_up);
    time("closed", one.closed);
    time("waiting", one.waiting);
    time("idle", one.idle);
  }

  void saving(const Saving& one, const RemedyTrial& trial) {
    json_.key("description").string(remedy_in_words(shop_, one.remedy));
    json_.key("action").string(action_name(one.remedy));
    std::visit([this](const auto& held) { this->subject(held); }, one.remedy);
    const GoalStanding& after = one.after[one.goal];
    const Wide before = trial.before[one.goal].value;
    json_.key("goal").string(goal_name(after.goal));
    json_.key("before").literal(goal_number(shop_, after.goal, before));
    json_.key("after").literal(goal_number(shop_, after.goal, after.value));
    json_.key("saves").literal(goal_number(shop_, after.goal, before - after.value));
    json_.key("proved").boolean(one.proved);
    write_goals(json_, shop_, one.after);
  }

  void subject(const AnotherCopy& copy) { json_.key("tool").string(shop_.tools[copy.tool]); }

  void subject(const ExtraHours& hours) {
    json_.key("calendar").string(shop_.calendars[hours.calendar]);
    json_.key("open").objects(hours.begins, [&](Ticks begin) {
      time("from", begin);
      time("to", begin + hours.length);
    });
  }

  void subject(const Change& change) {
    json_.key("machines").strings(change.machines, [&](MachineRow row) {
      return shop_.machines[row].id;
    });
    if (change.action == Action::qualify) {
      json_.key("capability").string(shop_.capabilities[change.capability]);
    }
  }

  void time(const char* name, Wide ticks) {
    json_.key(name).literal(goal_number(shop_, Goal::makespan, ticks));
  }
  void machine(const char* name, MachineRow row) { json_.key(name).string(shop_.machines[row].id); }

  JsonWriter& json_;
  const Result& result_;
  const Review& review_;
  const Ledger& ledger_;
  const Shop& shop_;
};

}  // namespace

void write_review_members(JsonWriter& json, const Result& result, const Review& review) {
  ReviewJson(json, result, review).write_review();
}

void write_trial_members(JsonWriter& json, const ExplainedPlan& plan) {
  ReviewJson(json, plan.result, *plan.review).write_trial(*plan.trial);
}

}  // namespace eligo::host
