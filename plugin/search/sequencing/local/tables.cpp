#include "plugin/search/sequencing/local/tables.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace eligo::search::sequencing {

namespace {

constexpr std::size_t most_cells = 1 << 21;
constexpr std::size_t most_spans = 1 << 17;

}  // namespace

Tables::Tables(const Model& model, Ticks until)
    : model_(model), has_changeovers_(!model.rules().changeovers.empty()) {
  number_kinds();
  tabulate_runs();
  if (has_changeovers_) tabulate_setups();
  unroll_calendars(until);
  measure();
}

Machine Tables::pick_machine(Job job, Random& random) const {
  if (!quickest_first_.empty()) {
    const auto& machines = quickest_first_[job];
    const double share = random.fraction();
    return machines[static_cast<std::size_t>(share * share * share *
                                             static_cast<double>(machines.size()))];
  }
  const auto runs = model_.eligible(job).runs();
  const Run run = runs.size() == 1 ? runs[0] : random.pick(runs);
  return run.begin + random.below(run.end - run.begin);
}

Ticks Tables::asked_run(Job job, Machine machine) const {
  return model_.eligible(job).contains(machine) ? model_.run_time(job, machine) : ineligible;
}

void Tables::number_kinds() {
  std::vector<Kind> kinds(std::size_t{model_.job_count()} + model_.machine_count());
  families_ = {Rules::none};
  const auto kind_of = [&](Family family) -> Kind {
    if (family == Rules::none) return 0;
    if (kinds[family] == 0) {
      kinds[family] = static_cast<Kind>(families_.size());
      families_.push_back(family);
    }
    return kinds[family];
  };
  for (Job job = 0; job < model_.job_count(); ++job) {
    jobs_.push_back({kind_of(model_.family(job)), 0, model_.setup_time(job, 0, Rules::none)});
  }
  for (Machine machine = 0; machine < model_.machine_count(); ++machine) {
    first_kinds_.push_back(kind_of(model_.first_family(machine)));
  }
  by_kind_ = Buckets<Job>(families_.size(), [&](const auto& put) {
    for (Job job = 0; job < model_.job_count(); ++job) put(kind(job), job);
  });
}

void Tables::tabulate_setups() {
  const auto& changeovers = model_.rules().changeovers;
  std::map<std::pair<Kind, Ticks>, std::uint32_t> columns;
  std::vector<Job> samples;
  Ticks longest = std::ranges::max(changeovers, {}, &Rules::Changeover::setup).setup;
  for (Job job = 0; job < model_.job_count(); ++job) {
    const auto [known, is_new] = columns.try_emplace({kind(job), jobs_[job].setup}, columns.size());
    if (is_new) samples.push_back(job);
    jobs_[job].column = known->second;
    longest = std::max(longest, jobs_[job].setup);
  }
  const bool by_machine = std::ranges::any_of(
      changeovers, [](const Rules::Changeover& one) { return one.machine != Rules::none; });
  const Machine layers = by_machine ? model_.machine_count() : 1;
  columns_ = samples.size();
  const std::size_t layer = families_.size() * columns_;
  if (layer > std::max(most_cells / 4, 2 * changeovers.size()) / layers) return;
  if (longest > std::numeric_limits<std::int32_t>::max()) return;
  machine_stride_ = by_machine ? layer : 0;
  setups_.reserve(layer * layers);
  for (Machine machine = 0; machine < layers; ++machine) {
    for (const Family last : families_) {
      for (const Job job : samples) {
        setups_.push_back(static_cast<std::int32_t>(model_.setup_time(job, machine, last)));
      }
    }
  }
}

void Tables::tabulate_runs() {
  const std::size_t machines = model_.machine_count();
  if (model_.job_count() * machines > most_cells / 4) return;
  const bool varies = !model_.rules().times.empty();
  runs_.assign(model_.job_count() * machines, ineligible);
  for (Job job = 0; job < model_.job_count(); ++job) {
    const MachineSet eligible = model_.eligible(job);
    for (const Machine m : eligible) runs_[job * machines + m] = model_.run_time(job, m);
    if (!varies) continue;
    auto& order = quickest_first_.emplace_back(eligible.begin(), eligible.end());
    std::ranges::stable_sort(order, {}, [&](Machine machine) { return run(job, machine); });
  }
}

void Tables::unroll_calendars(Ticks until) {
  std::map<const Calendar*, std::size_t> places;
  for (Machine machine = 0; machine < model_.machine_count(); ++machine) {
    if (!model_.calendar(machine).always_open()) places[&model_.calendar(machine)] = 0;
  }
  for (auto& [calendar, place] : places) {
    place = hours_.size();
    hours_.emplace_back(*calendar, until, most_spans / places.size());
  }
  for (Machine machine = 0; machine < model_.machine_count(); ++machine) {
    const auto found = places.find(&model_.calendar(machine));
    hours_of_.push_back(found == places.end() ? nullptr : &hours_[found->second]);
  }
}

void Tables::measure() {
  constexpr int samples = 2000;
  Random random(0);
  for (int sample = 0; sample < samples; ++sample) {
    const Job job = random.below(model_.job_count());
    const Machine machine =
        quickest_first_.empty() ? pick_machine(job, random) : quickest_first_[job][0];
    const Kind last = kind(random.below(model_.job_count()));
    usual_run_ += static_cast<double>(run(job, machine)) / samples;
    usual_setup_ += static_cast<double>(setup(job, machine, last)) / samples;
  }
}

}  // namespace eligo::search::sequencing
