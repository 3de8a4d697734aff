#include "plugin/search/assignment/load_problem.hpp"

#include <string>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/set_work.hpp"
#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/auto.hpp"

namespace eligo::search {

namespace {

LoadProblem::Recipe recipe_of(const Problem& problem, const Rules& rules, Job job) {
  if (rules.job_times.empty() || rules.job_times[job].row == Rules::none) {
    return {Rules::none, problem.duration(job)};
  }
  return {rules.job_times[job].row, rules.job_times[job].quantity};
}

Problem with_rough_durations(const Model& model) {
  if (model.rules().job_times.empty()) return model.problem();
  std::vector<Ticks> durations;
  for (Job job = 0; job < model.job_count(); ++job) {
    const auto [row, amount] = recipe_of(model.problem(), model.rules(), job);
    const bool is_work = row == Rules::none || amount == 0;
    durations.push_back(
        is_work ? amount : std::max<Ticks>(1, model.run_time(job, *model.eligible(job).begin())));
  }
  return with_durations(model.problem(), std::move(durations));
}

/// Whether the jobs' longest times sum to no more than a Problem's durations may.
bool has_room_for_any_load(const Model& model) {
  const Rules& rules = model.rules();
  std::vector<Ticks> longest(rules.job_times.size(), 1);
  for (const auto& [row, machine, time] : rules.times) longest[row] = std::max(longest[row], time);
  Rules::Speed slowest{1, 1, 1};
  for (const auto& [numerator, denominator, step] : rules.speeds) {
    const bool is_slower =
        Wide{numerator} * slowest.denominator < Wide{slowest.numerator} * denominator;
    if (is_slower) slowest = {numerator, denominator, slowest.step};
    slowest.step = std::max(slowest.step, step);
  }
  Wide left = max_ticks;
  for (const Ticks free_at : model.problem().available_from()) {
    left = std::min<Wide>(left, max_ticks - free_at);
  }
  for (Job job = 0; job < model.job_count() && left >= 0; ++job) {
    const auto [row, amount] = recipe_of(model.problem(), rules, job);
    left -= row != Rules::none
                ? Wide{amount} * longest[row]
                : divide_up<Wide>(Wide{amount} * slowest.denominator, slowest.numerator) +
                      slowest.step - 1;
  }
  return left >= 0;
}

}  // namespace

bool only_machines_matter(const Problem& problem) {
  if (!problem.has_rules()) return true;
  const auto is_understood = [](const Block& block) {
    const std::string& name = block.kind.name;
    return !block.required || name == ELIGO_BLOCK_TIMES || name == ELIGO_BLOCK_SPEEDS ||
           name == ELIGO_BLOCK_CALENDARS || name == ELIGO_BLOCK_BREAKS || name == ELIGO_BLOCK_GOALS;
  };
  if (!std::ranges::all_of(problem.blocks(), is_understood)) return false;
  const Model model(problem);
  for (Machine machine = 0; machine < model.machine_count(); ++machine) {
    const bool pauses = model.breaks(machine) == Breaks::pause;
    if (!pauses && !model.calendar(machine).always_open()) return false;
  }
  return model.rules().goals == std::vector{Goal::makespan} && model.least_makespan() == 0 &&
         has_room_for_any_load(model);
}

LoadProblem::LoadProblem(const Problem& problem)
    : LoadProblem(problem, problem.has_rules() ? std::make_shared<Model>(problem) : nullptr) {}

LoadProblem::LoadProblem(const Problem& problem, std::shared_ptr<const Model> model)
    : Problem(model ? with_rough_durations(*model) : problem),
      model_(std::move(model)),
      open_(std::make_shared<OpenTime>(model_ ? OpenTime(*model_) : OpenTime(problem))) {
  if (model_ && !(model_->rules().job_times.empty() && model_->rules().speeds.empty())) {
    times_ = std::make_shared<Times>(Times{indices(job_count()), indices(machine_count())});
  }
}

LoadProblem LoadProblem::part(const Problem& core, std::span<const Job> jobs,
                              std::span<const Machine> machines, Ticks divisor) const {
  LoadProblem part(core);
  part.model_ = model_;
  part.open_ = std::make_shared<OpenTime>(open_->of(machines, divisor));
  part.unit_ = unit_ * divisor;
  if (!times_) return part;

  Times times;
  for (const Job job : jobs) times.jobs.push_back(times_->jobs[job]);
  for (const Machine machine : machines) times.machines.push_back(times_->machines[machine]);
  if (std::size_t{job_count()} * machines.size() <= most_stored_pairs(*model_)) {
    times.table.resize(jobs.size() * machines.size());
    for (Job job = 0; job < jobs.size(); ++job) {
      for (const Machine i : core.eligible(job)) {
        times.table[i * jobs.size() + job] = time(jobs[job], machines[i]) / divisor;
      }
    }
  }
  part.times_ = std::make_shared<Times>(std::move(times));
  return part;
}

LoadProblem::Recipe LoadProblem::recipe(Job job) const {
  return times_ ? recipe_of(model_->problem(), model_->rules(), times_->jobs[job])
                : Recipe{Rules::none, duration(job)};
}

double LoadProblem::speed(Machine machine) const {
  if (!times_ || model_->rules().speeds.empty()) return 1;
  const Rules::Speed& speed = model_->rules().speeds[times_->machines[machine]];
  return static_cast<double>(speed.numerator) / static_cast<double>(speed.denominator);
}

Ticks LoadProblem::makespan(std::span<const Machine> machine_of) const {
  if (!model_) return eligo::makespan(*this, machine_of);
  constexpr Ticks unused = -1;
  std::vector<Ticks> loads(machine_count(), unused);
  for (Job job = 0; job < job_count(); ++job) {
    Ticks& load = loads[machine_of[job]];
    load = std::max<Ticks>(load, 0) + time(job, machine_of[job]);
  }
  Ticks last = 0;
  for (Machine machine = 0; machine < machine_count(); ++machine) {
    if (loads[machine] != unused) last = std::max(last, end(machine, loads[machine]));
  }
  return last;
}

void LoadProblem::set_prices(Prices prices) {
  prices_ = std::make_shared<Prices>(std::move(prices));
}

Ticks LoadProblem::look_up(Job job, Machine machine) const {
  return model_->run_time(times_->jobs[job], times_->machines[machine]) / unit_;
}

}  // namespace eligo::search
