#include "plugin/search/sequencing/proof/queue_bounds.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>
#include <utility>

#include "plugin/search/sequencing/proof/knapsack.hpp"

namespace eligo::search::sequencing::proof {

namespace {

/// Some of the distinct times, evenly spread and with both ends.
std::vector<Ticks> sample(std::vector<Ticks> times, std::size_t count) {
  std::ranges::sort(times);
  times.erase(std::unique(times.begin(), times.end()), times.end());
  if (times.size() <= count) return times;
  for (std::size_t i = 0; i < count; ++i) times[i] = times[i * (times.size() - 1) / (count - 1)];
  times.resize(count);
  return times;
}

std::vector<Job> colliding_starts(const Outlook& outlook, const Resource& resource) {
  const Model& model = outlook.model();
  std::vector<std::pair<Ticks, Job>> starts;
  for (const Job job : resource.jobs()) {
    const Ticks start = model.fixed_start(job);
    if (outlook[job].required && start < outlook[job].end) starts.emplace_back(start, job);
  }
  std::ranges::sort(starts);
  std::set<std::pair<Ticks, Job>> running;
  for (const auto& [start, job] : starts) {
    while (!running.empty() && running.begin()->first <= start) running.erase(running.begin());
    running.emplace(outlook[job].end, job);
    if (std::ssize(running) <= resource.copies()) continue;
    std::vector<Job> jobs;
    jobs.reserve(running.size());
    for (const auto& entry : running) jobs.push_back(entry.second);
    return jobs;
  }
  return {};
}

std::vector<Job> fewest_beyond(const Outlook& outlook, std::vector<Job> jobs, Wide room) {
  std::ranges::stable_sort(jobs, std::greater{}, [&](Job job) { return outlook[job].work; });
  std::size_t count = 0;
  while (room >= 0) room -= outlook[jobs[count++]].work;
  jobs.resize(count);
  return jobs;
}

/// Jobs that cost their weight if they are not done by their dates.
class Backlog {
 public:
  Backlog(const Outlook& outlook, const Resource& resource, Goal goal) {
    const Model& model = outlook.model();
    const auto date_of = [&](Job job) {
      if (goal == Goal::unplaced) return outlook[job].latest;
      return std::max(outlook[job].end, goal == Goal::flow_time ? 0 : model.due(job));
    };
    for (const Job job : resource.jobs()) {
      if (goal != Goal::unplaced && !outlook[job].required) continue;
      if (goal == Goal::late_jobs && outlook[job].end > model.due(job)) continue;
      if (date_of(job) == never) continue;
      const bool is_sure = goal == Goal::unplaced && outlook[job].required;
      items_.push_back({is_sure ? max_ticks : model.weight(job), outlook[job].work, job});
      begin_ = std::min(begin_, outlook[job].begin);
      work_ += outlook[job].work;
    }
    sort_densest_first(items_);
    for (const Item& item : items_) dates_.push_back(date_of(item.job));
  }

  [[nodiscard]] const std::vector<Ticks>& dates() const { return dates_; }
  [[nodiscard]] Ticks begin() const { return begin_; }
  [[nodiscard]] Wide work() const { return work_; }

  /// The least weight of the jobs dated up to `date` that so much room leaves undone.
  Cost undone(Ticks date, Wide room) {
    due_.clear();
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (dates_[i] <= date) due_.push_back(items_[i]);
    }
    return least_loss(due_, room);
  }

 private:
  std::vector<Item> items_, due_;
  std::vector<Ticks> dates_;
  Ticks begin_ = max_ticks;
  Wide work_ = 0;
};

}  // namespace

std::vector<Job> overload(const Outlook& outlook, const Resource& resource) {
  if (auto jobs = colliding_starts(outlook, resource); !jobs.empty()) return jobs;
  std::vector<Job> jobs = resource.jobs();
  std::erase_if(jobs, [&](Job job) { return !outlook[job].required; });
  std::ranges::stable_sort(jobs, {}, [&](Job job) { return outlook[job].latest; });
  std::vector<Wide> rooms(jobs.size());
  std::vector<Ticks> begins(jobs.size());
  for (std::size_t i = jobs.size(), step = 0; i-- > 0; ++step) {
    rooms[i] =
        step % resource.stride() == 0 ? resource.room(outlook[jobs[i]].latest) : rooms[i + 1];
    begins[i] = outlook[jobs[i]].begin;
  }
  for (const Ticks begin : sample(begins, 16)) {
    const Wide before = resource.room(begin);
    Wide work = 0;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      if (begins[i] < begin) continue;
      work += outlook[jobs[i]].work;
      if (work <= rooms[i] - before) continue;
      jobs.resize(i + 1);
      std::erase_if(jobs, [&](Job job) { return outlook[job].begin < begin; });
      return fewest_beyond(outlook, std::move(jobs), rooms[i] - before);
    }
  }
  return {};
}

Ticks queue_end(const Outlook& outlook, const Resource& resource) {
  std::vector<std::pair<Ticks, Ticks>> required;
  std::vector<Item> optional;
  for (const Job job : resource.jobs()) {
    const Prospect& prospect = outlook[job];
    if (prospect.required)
      required.emplace_back(prospect.begin, prospect.work);
    else
      optional.push_back({prospect.work, outlook.model().weight(job), job});
  }
  std::ranges::sort(required, std::greater{});
  Wide work = 0;
  Wide most = 0;
  for (std::size_t i = 0; i < required.size(); ++i) {
    work += required[i].second;
    if ((required.size() - 1 - i) % resource.stride() != 0 || work == 0) continue;
    most = std::max(most, resource.room(required[i].first) + work);
  }
  sort_densest_first(optional);
  work += least_loss(optional, outlook.spare_weight());
  if (!resource.machines().empty()) {
    work += entry_setups(outlook, resource.jobs(), resource.machines());
  }
  return resource.reach(std::max(most, work));
}

Cost queue_cost(const Outlook& outlook, const Resource& resource, Goal goal) {
  Backlog backlog(outlook, resource, goal);
  if (backlog.dates().empty()) return 0;
  const Wide before = resource.room(backlog.begin());
  Cost cost = 0;
  if (goal == Goal::unplaced || goal == Goal::late_jobs) {
    for (const Ticks date : sample(backlog.dates(), 16)) {
      cost = std::max(cost, backlog.undone(date, resource.room(date) - before));
    }
    return cost;
  }
  const Ticks first = std::ranges::min(backlog.dates());
  if (resource.room(first) >= before + backlog.work()) return 0;
  const Ticks last = resource.reach(before + backlog.work());
  const Ticks slices = std::clamp<Ticks>(4 * std::ssize(backlog.dates()), 8, 48);
  const Ticks slice = 1 + (last - first - 1) / slices;
  for (Ticks time = first; time < last; time += slice) {
    const Wide room = resource.room(time + slice - 1) - before;
    cost += std::min<Cost>(backlog.undone(time, room), max_ticks) * slice;
  }
  return cost;
}

Wide entry_setups(const Outlook& outlook, std::span<const Job> jobs,
                  std::span<const Machine> machines) {
  const Model& model = outlook.model();
  if (model.rules().job_setups.empty()) return 0;
  std::vector<Family> held;
  for (const Machine machine : machines) held.push_back(model.first_family(machine));
  std::ranges::sort(held);
  std::vector<std::pair<Family, Job>> families;
  for (const Job job : jobs) {
    if (!outlook[job].required || std::ranges::binary_search(held, model.family(job))) continue;
    families.emplace_back(model.family(job), job);
  }
  std::ranges::sort(families);
  Wide total = 0;
  std::vector<Ticks> savings;  // of being first on a machine that is set up for nothing
  for (std::size_t i = 0; i < families.size(); ++i) {
    if (i > 0 && families[i].first == families[i - 1].first) continue;
    const LeastSetup& setup = outlook[families[i].second].setup;
    total += setup.entry;
    savings.push_back(std::max<Ticks>(setup.entry - setup.first, 0));
  }
  std::ranges::sort(savings, std::greater{});
  savings.resize(std::ranges::count(held, Rules::none));
  return total - std::accumulate(savings.begin(), savings.end(), Wide{0});
}

}  // namespace eligo::search::sequencing::proof
