#include "plugin/search/sequencing/local/tool_order.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

#include "plugin/search/sequencing/local/gap_filling.hpp"

namespace eligo::search::sequencing {

ToolOrder::ToolOrder(const Model& model, std::uint64_t seed)
    : model_(model),
      random_(seed),
      reach_(model.rules().tool_counts.size()),
      is_wanted_(reach_.size()) {
  for (Job job = 0; job < model.job_count(); ++job) {
    const auto first = static_cast<std::uint32_t>(tools_.size());
    for (const auto& use : model.tools(job)) {
      if (model.rules().tool_counts[use.tool] == 1)
        tools_.push_back(static_cast<std::uint32_t>(use.tool));
    }
    if (tools_.size() == first) continue;
    const Ticks length = usual_hold(model, job, *model.eligible(job).begin());
    order_.push_back({job, first, static_cast<std::uint32_t>(tools_.size()), length});
    usual_length_ +=
        (static_cast<double>(length) - usual_length_) / static_cast<double>(order_.size());
  }
  steps_ = 20 * static_cast<std::int64_t>(order_.size());
}

bool ToolOrder::suits(const Model& model) {
  constexpr Job most_jobs = 5000;
  const Rules& rules = model.rules();
  return model.goals()[0] == Goal::makespan && !rules.tool_uses.empty() &&
         model.job_count() <= most_jobs && rules.times.empty() && rules.speeds.empty() &&
         rules.machine_calendars.empty() && rules.fixed_starts.empty() && rules.optional.empty() &&
         std::ranges::all_of(rules.job_setups,
                             [](auto one) { return one.setup < max_ticks / most_jobs; });
}

double ToolOrder::share(const Record& record) const {
  // Once its own order is shorter than any plan, the machines are what matters.
  if (order_.size() < 2 || record.open_goal() > 0) return 0;
  if (best_ <= record.bounds[0] || best_ < record.score.values[0] - record.score.values[0] / 20)
    return 0;
  return 0.7 / (1 + idle_runs_ / 8.0);
}

void ToolOrder::advance(Record& record, Meter& meter) {
  std::vector<Holder> best_order;
  while (!meter.exhausted() && best_ > record.bounds[0]) {
    const double progress = static_cast<double>(step_) / static_cast<double>(steps_);
    constexpr double hot = 0.07;
    constexpr double cooling = 0.35;
    const double temperature = hot * usual_length_ * std::pow(cooling, progress);
    const Ticks makespan = reinsert(random_.below(order_.size()), temperature);
    meter.charge(4 * tools_.size() + 15 * order_.size());
    if (makespan < best_ || step_ % 8 == 0) shuffle_concurrent(makespan);
    if (makespan < best_) {
      best_ = makespan;
      best_order = order_;
      idle_runs_ = 0;
    }
    if (++step_ == steps_) {
      step_ = 0;
      steps_ = std::min<std::int64_t>(3 * steps_, 20'000 * std::ssize(order_));
      ++idle_runs_;
    }
  }
  if (best_order.empty() || (record.has_plan() && best_ >= record.score.values[0])) return;
  std::ranges::stable_sort(best_order, {}, &Holder::head);
  std::vector<Wish> wishes;
  wishes.reserve(best_order.size());
  for (const Holder& holder : best_order) wishes.push_back({holder.job, holder.head});
  record.offer(model_, fill_gaps(model_, wishes, meter));
}

/// Also marks those that hold a wanted tool. Returns the longest path.
Ticks ToolOrder::find_paths() {
  std::ranges::fill(reach_, 0);
  Ticks longest = 0;
  for (Holder& holder : order_) {
    Ticks head = model_.ready(holder.job);
    char is_rival = 0;
    for (auto i = holder.first_tool; i < holder.last_tool; ++i) {
      head = std::max(head, reach_[tools_[i]]);
      is_rival = static_cast<char>(is_rival | is_wanted_[tools_[i]]);
    }
    for (auto i = holder.first_tool; i < holder.last_tool; ++i)
      reach_[tools_[i]] = head + holder.length;
    holder.head = head;
    holder.is_rival = is_rival != 0;
    longest = std::max(longest, head + holder.length);
  }
  std::ranges::fill(reach_, 0);
  for (auto& holder : std::views::reverse(order_)) {
    Ticks tail = 0;
    for (auto i = holder.first_tool; i < holder.last_tool; ++i)
      tail = std::max(tail, reach_[tools_[i]]);
    holder.tail = tail + holder.length;
    for (auto i = holder.first_tool; i < holder.last_tool; ++i) reach_[tools_[i]] = holder.tail;
  }
  return longest;
}

/// Returns the new makespan.
Ticks ToolOrder::reinsert(std::size_t position, double temperature) {
  const Holder moved = order_[position];
  order_.erase(order_.begin() + static_cast<std::ptrdiff_t>(position));
  for (auto i = moved.first_tool; i < moved.last_tool; ++i) is_wanted_[tools_[i]] = 1;
  const Ticks without = find_paths();
  for (auto i = moved.first_tool; i < moved.last_tool; ++i) is_wanted_[tools_[i]] = 0;

  after_.assign(order_.size() + 1, 0);
  for (std::size_t i = order_.size(); i-- > 0;) {
    after_[i] = std::max(after_[i + 1], order_[i].is_rival ? order_[i].tail : 0);
  }
  Ticks head = model_.ready(moved.job);
  Ticks makespan = never;
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i <= order_.size(); ++i) {
    if (i > 0 && !order_[i - 1].is_rival) continue;
    if (i > 0) head = std::max(head, order_[i - 1].head + order_[i - 1].length);
    const Ticks length = std::max(without, head + moved.length + after_[i]);
    const double price =
        static_cast<double>(length - without) - temperature * random_.exponential();
    if (price < least) least = price, makespan = length, position = i;
  }
  order_.insert(order_.begin() + static_cast<std::ptrdiff_t>(position), moved);
  return makespan;
}

/// Jobs that share no tool may stand in either order, and that decides which places a step sees.
void ToolOrder::shuffle_concurrent(Ticks makespan) {
  find_paths();
  const std::uint64_t bits = random_.next();
  std::ranges::stable_sort(order_, {}, [&](const Holder& holder) {
    const Ticks begin = bits % 2 == 0 ? holder.head : makespan - holder.tail;
    return begin + holder.length * static_cast<Ticks>(bits / 2 % 3) / 2;
  });
}

}  // namespace eligo::search::sequencing
