// The jobs that wait, most urgent first, in queues that machines share.
//
// There is a queue for each node of a segment tree over the machines, and one for each family. A
// job stands in the nodes that make up its set, and a machine looks into those above it. Nothing is
// removed until it comes to the front. So the cost does not grow with the size of a set.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <queue>
#include <span>
#include <tuple>
#include <vector>

#include "plugin/classic/urgency.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo {

/// Exact, as long as `now` never falls.
class UrgencyQueue {
 public:
  struct Entry {
    Job job;
    std::uint32_t ticket;  ///< The caller's.
  };

  [[nodiscard]] bool empty() const { return with_slack_.empty() && without_.empty(); }
  [[nodiscard]] std::size_t size() const { return with_slack_.size() + without_.size(); }

  /// The handicap is taken off its index.
  void push(Entry entry, double handicap, const Urgency& urgency, Ticks now);

  /// The greatest index, if it is not empty.
  double front(const Urgency& urgency, Ticks now);
  Entry pop(const Urgency& urgency, Ticks now);

 private:
  struct Ranked {
    double level;
    Ticks last_start;
    Entry entry;

    bool operator<(const Ranked& other) const {
      return std::tie(level, other.entry.job) < std::tie(other.level, entry.job);
    }
  };

  bool slack_leads(const Urgency& urgency, Ticks now);

  std::priority_queue<Ranked> with_slack_, without_;
};

class JobQueues {
 public:
  /// A job whose set is scattered over more nodes than this stands in only some of them.
  static constexpr std::uint32_t most_nodes = 31;

  JobQueues(const Model& model, const Urgency& urgency);

  /// Puts the job in those of its queues that it is not in.
  void offer(Job job, Ticks now);

  /// The machines of the nodes that the job stands in: calls `visit(run)` until it returns true.
  template <class Visit>
  void any_run(Job job, const Visit& visit) const {
    for (std::uint32_t ticket = 0; ticket < node_count(job); ++ticket) {
      if (visit(machines_of(node(job, ticket)))) return;
    }
  }

  /// Makes `take` draw from the queues of that machine, or of that family.
  void open_machine(Machine machine);
  void open_family(Family family);

  /// Removes the most urgent job, if its index less the setup that it surely needs is above `bar`.
  std::optional<Job> take(double bar, Ticks now);

 private:
  using Node = std::uint32_t;

  [[nodiscard]] std::span<const Node> nodes(Job job) const {
    return nodes_[model_.problem().job_sets()[job]];
  }
  [[nodiscard]] std::uint32_t node_count(Job job) const;
  [[nodiscard]] Node node(Job job, std::uint32_t ticket) const;
  [[nodiscard]] Run machines_of(Node node) const;

  const Model& model_;
  const Urgency& urgency_;
  Node leaves_;
  Buckets<Node> nodes_;  // of each set
  std::vector<UrgencyQueue> by_node_, by_family_;
  std::vector<std::uint32_t> tickets_;  // a bit for each queue that the job is in
  std::vector<UrgencyQueue*> open_;
};

}  // namespace eligo
