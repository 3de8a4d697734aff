#include "plugin/classic/job_queues.hpp"

#include <algorithm>
#include <bit>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

void UrgencyQueue::push(Entry entry, double handicap, const Urgency& urgency, Ticks now) {
  const Ranked ranked{urgency.level(entry.job, now) - handicap, urgency.last_start(entry.job),
                      entry};
  (now <= ranked.last_start ? with_slack_ : without_).push(ranked);
}

// A job that has used up its slack is overrated where it is, so it can move once it is in front.
bool UrgencyQueue::slack_leads(const Urgency& urgency, Ticks now) {
  while (!with_slack_.empty() && with_slack_.top().last_start < now) {
    const auto [level, last_start, entry] = with_slack_.top();
    push(entry, urgency.level(entry.job, last_start) - level, urgency, now);
    with_slack_.pop();
  }
  return without_.empty() || (!with_slack_.empty() &&
                              with_slack_.top().level + urgency.rise(now) > without_.top().level);
}

double UrgencyQueue::front(const Urgency& urgency, Ticks now) {
  return slack_leads(urgency, now) ? with_slack_.top().level + urgency.rise(now)
                                   : without_.top().level;
}

UrgencyQueue::Entry UrgencyQueue::pop(const Urgency& urgency, Ticks now) {
  auto& heap = slack_leads(urgency, now) ? with_slack_ : without_;
  const Entry entry = heap.top().entry;
  heap.pop();
  return entry;
}

JobQueues::JobQueues(const Model& model, const Urgency& urgency)
    : model_(model),
      urgency_(urgency),
      leaves_(std::bit_ceil(model.machine_count())),
      nodes_(model.problem().sets().size(),
             [&](auto put) {
               const MachineSets& sets = model.problem().sets();
               for (SetId set = 0; set < sets.size(); ++set) {
                 for (const Run run : sets[set].runs()) {
                   Node left = leaves_ + run.begin;
                   Node right = leaves_ + (run.end == model.machine_count() ? leaves_ : run.end);
                   for (; left < right; left /= 2, right /= 2) {
                     if (left % 2 == 1) put(set, left++);
                     if (right % 2 == 1) put(set, --right);
                   }
                 }
               }
             }),
      by_node_(std::size_t{2} * leaves_),
      tickets_(model.job_count()) {
  if (const auto& setups = model.rules().job_setups; !setups.empty()) {
    by_family_.resize(std::ranges::max(setups, {}, &Rules::JobSetup::family).family + 1);
  }
}

void JobQueues::offer(Job job, Ticks now) {
  const auto enter = [&](UrgencyQueue& queue, std::uint32_t ticket, Ticks setup) {
    if ((tickets_[job] >> ticket & 1U) != 0) return;
    tickets_[job] |= 1U << ticket;
    queue.push({job, ticket}, urgency_.penalty(setup), urgency_, now);
  };
  const Ticks sure_setup =
      model_.rules().changeovers.empty() ? model_.setup_time(job, 0, Rules::none) : 0;
  for (std::uint32_t ticket = 0; ticket < node_count(job); ++ticket) {
    enter(by_node_[node(job, ticket)], ticket, sure_setup);
  }
  if (!by_family_.empty()) enter(by_family_[model_.family(job)], most_nodes, 0);
}

void JobQueues::open_machine(Machine machine) {
  open_.clear();
  for (Node node = leaves_ + machine; node > 0; node /= 2) {
    if (!by_node_[node].empty()) open_.push_back(&by_node_[node]);
  }
}

void JobQueues::open_family(Family family) {
  open_.clear();
  if (family >= 0 && family < std::ssize(by_family_)) open_.push_back(&by_family_[family]);
}

std::optional<Job> JobQueues::take(double bar, Ticks now) {
  UrgencyQueue* best = nullptr;
  for (UrgencyQueue* const queue : open_) {
    if (queue->empty()) continue;
    if (const double index = queue->front(urgency_, now); index > bar) {
      bar = index;
      best = queue;
    }
  }
  if (best == nullptr) return std::nullopt;
  const UrgencyQueue::Entry entry = best->pop(urgency_, now);
  tickets_[entry.job] &= ~(1U << entry.ticket);
  return entry.job;
}

std::uint32_t JobQueues::node_count(Job job) const {
  return std::min(static_cast<std::uint32_t>(nodes(job).size()), most_nodes);
}

JobQueues::Node JobQueues::node(Job job, std::uint32_t ticket) const {
  const auto all = nodes(job);
  if (all.size() <= most_nodes) return all[ticket];
  return all[(job + ticket * all.size() / most_nodes) % all.size()];
}

Run JobQueues::machines_of(Node node) const {
  const int height = bit_length(leaves_) - bit_length(node);
  return {(node << height) - leaves_, ((node + 1) << height) - leaves_};
}

}  // namespace eligo
