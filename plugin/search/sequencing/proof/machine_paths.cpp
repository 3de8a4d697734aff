#include "plugin/search/sequencing/proof/machine_paths.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

namespace {

constexpr std::size_t most_arcs = 64;
constexpr std::size_t most_families = 400;

}  // namespace

void MachinePaths::Labels::add(const Label& label) {
  if (label.value < first.value) {
    if (label.bars != first.bars || label.bars == none) second = label.bars == none ? label : first;
    first = label;
  } else if (label.value < second.value && label.bars != first.bars) {
    second = label;
  }
}

MachinePaths::MachinePaths(const Outlook& outlook, const Grid& grid, Machine machine,
                           std::vector<Job> jobs, bool all)
    : outlook_(&outlook),
      grid_(grid),
      machine_(machine),
      clock_(&working_time(outlook.model(), machine)),
      origin_(clock_->open_before(outlook.model().available_from(machine))),
      cells_(cell_at(grid.horizon) + 1),
      families_{Rules::none},
      members_{none},
      costs_(cells_ * jobs.size(), barred),
      best_(cells_),
      floors_(2 * cells_) {
  const Model& model = outlook.model();
  std::ranges::stable_sort(jobs, {}, [&](Job job) { return model.family(job); });
  for (const Job job : jobs) {
    if (model.family(job) != families_.back()) {
      families_.push_back(model.family(job));
      members_.push_back(static_cast<std::int32_t>(tasks_.size()));
    } else {
      members_.back() = none;
    }
    tasks_.push_back({job, static_cast<std::int32_t>(families_.size() - 1)});
  }
  const bool is_own_setup = model.rules().changeovers.empty() && families_.size() > tasks_.size();
  knows_setups_ = all && !model.rules().job_setups.empty() && !is_own_setup &&
                  families_.size() <= most_families;
  if (knows_setups_) return;
  families_.resize(1);
  for (Task& task : tasks_) task.slot = 0;
}

std::int32_t MachinePaths::cell_at(Ticks time) const {
  const Ticks until = std::min(time, outlook_->model().available_until(machine_));
  const Ticks open = clock_->open_before(std::max<Ticks>(until, 0)) - origin_;
  return static_cast<std::int32_t>(std::max<Ticks>(open, 0) / grid_.step);
}

bool MachinePaths::build(Meter& meter) {
  for (; built_ < tasks_.size(); ++built_) {
    if (meter.exhausted()) return false;
    add_costs(built_, meter);
    add_arcs(tasks_[built_], meter);
  }
  labels_.resize((ring_mask_ + 1) * families_.size());
  return true;
}

void MachinePaths::add_costs(std::size_t task, Meter& meter) {
  const Model& model = outlook_->model();
  const Job job = tasks_[task].job;
  const Ticks run = model.run_time(job, machine_);
  const Ticks work = (*outlook_)[job].setup.ever + run;
  for (std::int32_t cell = 0; cell < cells_; ++cell) {
    meter.charge(40);
    const Ticks begin = clock_->reach(origin_ + std::max<Ticks>(cell * grid_.step - work, 0));
    if (begin == never) break;
    const auto timing =
        outlook_->fit(job, machine_, std::max(begin, model.available_from(machine_)), run);
    if (!timing || timing->end > grid_.horizon) break;
    cell = cell_at(timing->end);
    const Price cost = grid_.price(job_cost(model, grid_.goal, job, machine_, 0, timing->end));
    if (cost > Grid::full_price) break;
    costs_[cell * tasks_.size() + task] = static_cast<std::int32_t>(cost);
  }
}

/// The longest arc stands for all that are left, and leaves from any family.
void MachinePaths::add_arcs(Task& task, Meter& meter) {
  const Model& model = outlook_->model();
  const Ticks run = model.run_time(task.job, machine_);
  const auto arc = [&](std::int32_t slot, Ticks setup) {
    const auto length =
        static_cast<std::int32_t>(std::min<Ticks>((setup + run) / grid_.step, cells_));
    return Arc{slot, length, grid_.goal == Goal::setup_time ? grid_.price(setup) : 0};
  };
  const Ticks least = (*outlook_)[task.job].setup.ever;
  task.first =
      arc(0, knows_setups_ ? model.setup_time(task.job, machine_, model.first_family(machine_))
                           : least);
  std::vector<std::pair<Ticks, std::int32_t>> setups;
  for (std::int32_t slot = 1; slot < std::ssize(families_); ++slot) {
    if (slot == task.slot && members_[slot] != none) continue;
    setups.emplace_back(model.setup_time(task.job, machine_, families_[slot]), slot);
  }
  meter.charge(80 * setups.size());
  std::ranges::sort(setups);
  const Ticks longest =
      setups.empty() ? least : setups[std::min(setups.size(), most_arcs) - 1].first;
  for (const auto& [setup, slot] : setups) {
    if (setup < longest) task.arcs.push_back(arc(slot, setup));
  }
  task.arcs.push_back(arc(0, longest));
  glances_.push_back({0, std::min(task.first.length, task.arcs.front().length), task.slot});
  ring_mask_ |= static_cast<std::int32_t>(std::bit_ceil(task.arcs.back().length + 1U) - 1);
}

bool MachinePaths::solve(std::span<const Terms> terms, bool is_exact, Meter& meter) {
  if (cell_ == 0) {
    trails_.clear();
    for (std::size_t i = 0; i < tasks_.size(); ++i) {
      const auto [price, from, until] = terms[tasks_[i].job];
      glances_[i].price = price;
      tasks_[i].first_cell = from == 0 ? 0 : cell_at(from);
      tasks_[i].last_cell = until == max_ticks ? cells_ : cell_at(until);
    }
    std::fill_n(row(0), families_.size(), Labels{});
    best_[cell_++] = {0};
  }
  for (; cell_ < cells_; ++cell_) {
    if (meter.exhausted()) return false;
    if (ring_mask_ > 0) std::copy_n(row(cell_ - 1), families_.size(), row(cell_));
    const Price cutoff =
        is_exact ? unreached : floors_[cells_ + cell_ - 1] + static_cast<Price>(lag_) + 1;
    const std::size_t work = 10 + families_.size() + fill_cell(cutoff);
    const Label& best = row(cell_)->first;
    floors_[cells_ + cell_] = std::min<Price>(best.value, 0);
    best_[cell_] = best.value < 0 ? best : best_[0];
    meter.charge(work);
  }
  cell_ = 0;
  if (!is_exact) return true;
  lag_ *= 0.7F;
  for (std::int32_t i = best_.back().trail; i != none; i = trails_[i].before)
    lag_ = std::max(lag_, 1.2F * trails_[i].lag);
  return true;
}

/// Most tasks are turned down at a glance. Returns the work.
std::size_t MachinePaths::fill_cell(Price cutoff) {
  const std::int32_t* const costs = costs_.data() + cell_ * tasks_.size();
  const Price* const floors = floors_.data() + cells_ + cell_;
  const Labels* const here = row(cell_);
  std::size_t work = tasks_.size();
  std::int32_t task = 0;
  for (const auto& [price, shortest, slot] : glances_) {
    const Price cost = costs[task] - price;
    const Price useful = std::min(here[slot].second.value, cutoff) - cost;
    if (floors[-shortest] < useful && costs[task] != barred) [[unlikely]]
      work += extend(task, cost, useful);
    ++task;
  }
  return work;
}

/// Ends the task in the present cell. A task that is alone in its family needs no bar against
/// itself, and so bars the one before it. Returns the work.
inline std::size_t MachinePaths::extend(std::int32_t task, Price cost, Price useful) {
  const Task& it = tasks_[task];
  if (cell_ < it.first_cell || cell_ > it.last_cell) return 3;
  Labels* const here = row(cell_);
  const bool is_alone = members_[it.slot] != none;
  Labels before{{useful}, {useful}};
  if (it.first.length <= cell_) before.add({it.first.cost});
  std::size_t work = 8;
  for (const Arc& arc : it.arcs) {
    if (arc.length >= cell_) break;
    const Labels* const there = row(cell_ - arc.length);
    if (there->first.value + arc.cost >= before.second.value) break;
    const Label& label = there[arc.slot].for_task(task);
    before.add({label.value + arc.cost, is_alone ? members_[arc.slot] : none, label.trail});
    work += 4;
  }
  for (const Label* label : {&before.first, &before.second}) {
    if (label->value >= useful || label->value > unreached / 2) break;
    const auto trail = static_cast<std::int32_t>(trails_.size());
    trails_.push_back({it.job, cell_, label->trail,
                       static_cast<float>(label->value + cost - floors_[cells_ + cell_ - 1])});
    here->add({label->value + cost, task, trail});
    if (it.slot != 0)
      here[it.slot].add({label->value + cost, is_alone ? label->bars : task, trail});
    work += 15;
    if (label->bars == none) break;
  }
  return work;
}

}  // namespace eligo::search::sequencing::proof
