// Something that jobs queue for, seen as one fluid: a set of machines, or the copies of a tool.
#pragma once

#include <vector>

#include "plugin/search/sequencing/proof/outlook.hpp"

namespace eligo::search::sequencing::proof {

/// The calendar in whose open time all work on the machine lies.
const Calendar& working_time(const Model& model, Machine machine);

/// The same for all machines.
const Calendar& working_time(const Model& model);

class Resource {
 public:
  /// Of jobs that can run only on these machines.
  Resource(const Model& model, MachineSet machines, std::vector<Job> jobs);

  /// Of jobs of which at most so many can be under way at once.
  Resource(const Calendar& calendar, std::int64_t copies, std::vector<Job> jobs);

  [[nodiscard]] const std::vector<Job>& jobs() const { return jobs_; }
  [[nodiscard]] std::int64_t copies() const { return copies_; }

  /// Empty for a tool.
  [[nodiscard]] const std::vector<Machine>& machines() const { return machines_; }

  /// The work that it can do before `time`.
  [[nodiscard]] Wide room(Ticks time) const;

  /// The first time with so much room, or max_ticks.
  [[nodiscard]] Ticks reach(Wide work) const;

  /// `room` costs about as much as looking at so many jobs.
  [[nodiscard]] std::size_t stride() const { return 1 + lanes_.size() / 4; }

 private:
  struct Lane {
    const Calendar* calendar;
    Ticks first, last;  // in open time
    std::int64_t copies;
  };

  std::vector<Job> jobs_;
  std::vector<Machine> machines_;
  std::vector<Lane> lanes_;
  std::int64_t copies_;
};

/// All machines, the load bound's bottleneck, the jobs' own sets and the tools, each with the
/// possible jobs that need it. Together they list a job a few times on average, besides its tools.
std::vector<Resource> resources_of(const Outlook& outlook);

}  // namespace eligo::search::sequencing::proof
