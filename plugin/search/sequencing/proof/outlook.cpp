#include "plugin/search/sequencing/proof/outlook.hpp"

#include <algorithm>
#include <numeric>

#include "plugin/search/sequencing/proof/set_numbers.hpp"

namespace eligo::search::sequencing::proof {

namespace {

constexpr std::size_t pairs_to_try = 1'000'000;

/// No more than a job's run on any machine, without a look at each.
class QuickestRuns {
 public:
  explicit QuickestRuns(const Model& model)
      : model_(model), rows_(model.rules().job_times.size(), max_ticks) {
    for (const auto& time : model.rules().times)
      rows_[time.row] = std::min(rows_[time.row], time.time);
    if (model.rules().speeds.empty()) return;
    fastest_ = std::ranges::max(model.rules().speeds, [](const auto& a, const auto& b) {
      return Wide{a.numerator} * b.denominator < Wide{b.numerator} * a.denominator;
    });
  }

  Wide operator()(Job job) const {
    if (const auto& times = model_.rules().job_times; !times.empty() && times[job].row >= 0) {
      return Wide{rows_[times[job].row]} * times[job].quantity;
    }
    return Wide{model_.problem().duration(job)} * fastest_.denominator / fastest_.numerator;
  }

 private:
  const Model& model_;
  std::vector<Ticks> rows_;
  Rules::Speed fastest_{1, 1, 1};
};

}  // namespace

Outlook::Outlook(const Model& model, const Record& record)
    : model_(&model), sets_(model.problem().sets()) {
  const auto setups = least_setups(model);
  const auto& until = model.rules().available_until;
  const Ticks last = until.empty() ? max_ticks : std::min(std::ranges::max(until), max_ticks);
  for (Job job = 0; job < model.job_count(); ++job) {
    prospects_.push_back({.setup = setups[job],
                          .latest = std::min(model.deadline(job), last),
                          .machines = model.problem().job_sets()[job],
                          .required = !model.is_optional(job)});
    weight_grain_ = std::gcd(weight_grain_, model.weight(job));
  }
  const std::size_t capped = std::min(record.open_goal() + 1, model.goals().size());
  for (std::size_t i = 0; record.has_plan() && i < capped; ++i) {
    cap(model.goals()[i], record.score.values[i]);
  }
  const std::size_t few = 4 + pairs_to_try / (std::size_t{model.job_count()} + 1);
  Ticks first_free = max_ticks;
  for (const Ticks time : model.problem().available_from()) first_free = std::min(first_free, time);
  const QuickestRuns quickest(model);
  for (Job job = 0; job < model.job_count(); ++job) {
    machines(job).size() <= few ? try_machines(job) : guess(job, first_free, quickest(job));
    if (!prospects_[job].is_possible()) spare_weight_ -= model.weight(job);
  }
  Wide work = 0;
  for (Job job = 0; job < model.job_count(); ++job) {
    Prospect& prospect = prospects_[job];
    work += prospect.is_possible() ? prospect.work : 0;
    prospect.required |= prospect.is_possible() && model.weight(job) > spare_weight_;
  }
  mean_work_ = static_cast<Ticks>(work / std::max<Job>(model.job_count(), 1));
}

Cost Outlook::round_up(Goal goal, Cost bound) const {
  const Cost step = is_weighted(goal) ? std::max<Cost>(weight_grain_, 1) : 1;
  return std::min(divide_up(bound, step) * step, most_cost);
}

std::optional<Timing> Outlook::fit(Job job, Machine machine, Ticks from, Ticks run) const {
  const Prospect& prospect = prospects_[job];
  const auto timing = model_->calendar(machine).fit(model_->breaks(machine), from,
                                                    model_->ready(job), prospect.setup.ever, run);
  const bool in_time = timing && timing->end <= prospect.latest &&
                       model_->is_in_time({job, machine, 0, timing->start, timing->end});
  return in_time ? timing : std::nullopt;
}

Cost Outlook::least_cost(Goal goal, Job job, Ticks end) const {
  if (goal == Goal::preference || goal == Goal::moves) return home(goal, job).empty() ? 1 : 0;
  return job_cost(*model_, goal, job, 0, prospects_[job].setup.ever, end);
}

std::vector<Run> Outlook::home(Goal goal, Job job) const {
  const Rules& rules = model_->rules();
  std::vector<Span> wanted;
  if (goal == Goal::preference) {
    auto run = std::ranges::lower_bound(rules.preferences, job, {}, &Rules::OwnedSpan::owner);
    for (; run != rules.preferences.end() && run->owner == job; ++run) {
      wanted.push_back({run->begin, run->end});
    }
  } else if (!rules.earlier.empty() && rules.earlier[job] != Rules::none) {
    wanted = {{rules.earlier[job], rules.earlier[job] + 1}};
  }
  if (wanted.empty()) wanted = {{0, model_->machine_count()}};
  std::vector<Run> runs;
  for (const Span span : detail::joined(std::move(wanted))) {
    for (const Run run : machines(job).runs()) {
      const Run both{std::max(run.begin, static_cast<Machine>(span.begin)),
                     std::min(run.end, static_cast<Machine>(span.end))};
      if (both.begin < both.end) runs.push_back(both);
    }
  }
  return runs;
}

void Outlook::cap(Goal goal, Cost most) {
  if (goal == Goal::unplaced) spare_weight_ = most;
  if (goal == Goal::preference || goal == Goal::moves) return tie_to_homes(goal, most);
  for (Job job = 0; job < prospects_.size() && most < most_cost; ++job) {
    const std::int64_t weight = model_->weight(job);
    Wide latest = goal == Goal::makespan ? most : max_ticks;
    if (goal == Goal::tardiness && weight > 0) latest = model_->due(job) + most / weight;
    if (goal == Goal::flow_time && weight > 0) latest = model_->release(job) + most / weight;
    if (goal == Goal::late_jobs && weight > most) latest = model_->due(job);
    prospects_[job].latest = static_cast<Ticks>(std::min<Wide>(prospects_[job].latest, latest));
  }
}

/// If the jobs that have no home use up the goal, all others stay at home.
void Outlook::tie_to_homes(Goal goal, Cost most) {
  const auto must_go = [&](Job job) {
    const bool required = prospects_[job].required || model_->weight(job) > spare_weight_;
    return required && home(goal, job).empty();
  };
  for (Job job = 0; job < prospects_.size(); ++job) most -= must_go(job) ? 1 : 0;
  if (most > 0) return;
  SetNumbers number;
  for (Job job = 0; job < prospects_.size(); ++job) {
    prospects_[job].machines =
        must_go(job) ? number(machines(job).runs()) : number(home(goal, job));
  }
  sets_ = number.sets();
}

void Outlook::try_machines(Job job) {
  Prospect& prospect = prospects_[job];
  Ticks last_end = 0;
  for (const Machine machine : machines(job)) {
    const Ticks run = model_->run_time(job, machine);
    const auto timing = fit(job, machine, model_->available_from(machine), run);
    if (!timing) continue;
    prospect.work = std::min(prospect.work, prospect.setup.ever + run);
    prospect.begin = std::min(prospect.begin, timing->setup_start);
    prospect.end = std::min(prospect.end, timing->end);
    last_end = std::max(last_end, timing->end);
  }
  if (model_->fixed_start(job) != never) prospect.latest = last_end;
}

void Outlook::guess(Job job, Ticks first_free, Wide run) {
  Prospect& prospect = prospects_[job];
  const Ticks start = std::max(first_free + prospect.setup.ever, model_->ready(job));
  if (start + run > prospect.latest) return;
  prospect.work = prospect.setup.ever + static_cast<Ticks>(run);
  prospect.end = start + static_cast<Ticks>(run);
  // A setup that pauses may begin long before the run.
  prospect.begin = prospect.setup.ever > 0 ? first_free : start;
}

}  // namespace eligo::search::sequencing::proof
