#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <eligo/abi.h>
#include <eligo/errors.hpp>
#include <eligo/machine_sets.hpp>

namespace eligo {

using Job = std::uint32_t;
using Ticks = std::int64_t;

inline constexpr Ticks max_ticks = ELIGO_MAX_TICKS;

/// The machine of each job.
using Assignment = std::vector<Machine>;

struct BlockKind {
  std::string name;
  std::uint32_t version = 1;

  friend bool operator==(const BlockKind&, const BlockKind&) = default;
};

/// Data beyond the core problem: a constraint if `required`, otherwise a hint.
struct Block {
  BlockKind kind;
  bool required = false;
  std::vector<std::byte> data;
};

/// The hint that carries a starting schedule.
inline BlockKind start_block() { return {ELIGO_BLOCK_START, 1}; }

/// Jobs with a duration and a set of eligible machines, and the time at which each machine is free.
/// A Problem is valid and immutable, and its copies share their data.
class Problem {
 public:
  /// Job j takes durations[j] on any machine of sets[job_sets[j]]. Throws InvalidArgument.
  Problem(std::vector<Ticks> durations, std::vector<SetId> job_sets, MachineSets sets,
          std::vector<Ticks> available_from)
      : core_(std::make_shared<const Core>(Core{std::move(durations), std::move(job_sets),
                                                std::move(sets), std::move(available_from)})) {
    validate_machines();
    validate_jobs();
  }

  [[nodiscard]] Job job_count() const { return static_cast<Job>(durations().size()); }
  [[nodiscard]] Machine machine_count() const {
    return static_cast<Machine>(available_from().size());
  }

  [[nodiscard]] std::span<const Ticks> durations() const { return core_->durations; }
  [[nodiscard]] std::span<const SetId> job_sets() const { return core_->job_sets; }
  [[nodiscard]] std::span<const Ticks> available_from() const { return core_->available_from; }

  /// Sets may repeat, and a set that no job points to means nothing.
  [[nodiscard]] const MachineSets& sets() const { return core_->sets; }

  [[nodiscard]] Ticks duration(Job job) const { return core_->durations[job]; }
  [[nodiscard]] MachineSet eligible(Job job) const { return sets()[core_->job_sets[job]]; }

  [[nodiscard]] std::span<const Block> blocks() const { return *blocks_; }

  /// Whether any block is a constraint. Without one, only the machine of each job matters.
  [[nodiscard]] bool has_rules() const {
    return std::any_of(blocks_->begin(), blocks_->end(), [](const Block& b) { return b.required; });
  }

  /// The same jobs and machines, with these blocks and no others.
  [[nodiscard]] Problem with_blocks(std::vector<Block> blocks) const {
    Problem extended = *this;
    extended.blocks_ = std::make_shared<const std::vector<Block>>(std::move(blocks));
    return extended;
  }

  [[nodiscard]] Problem with_block(Block block) const {
    std::vector<Block> blocks = *blocks_;
    std::erase_if(blocks, [&](const Block& old) { return old.kind == block.kind; });
    blocks.push_back(std::move(block));
    return with_blocks(std::move(blocks));
  }

  /// The same problem with a starting schedule, in which new jobs have no_machine.
  [[nodiscard]] Problem with_start(std::span<const Machine> start) const {
    const auto bytes = std::as_bytes(start);
    return with_block({start_block(), false, {bytes.begin(), bytes.end()}});
  }

  /// The starting schedule, if any. A job that it places on an ineligible machine has no_machine.
  [[nodiscard]] std::optional<Assignment> start() const {
    for (const Block& block : blocks()) {
      if (block.kind != start_block()) continue;
      if (block.data.size() != job_count() * sizeof(Machine)) {
        throw InvalidArgument("block " ELIGO_BLOCK_START " must hold one machine for each job");
      }
      Assignment start(job_count());
      for (Job job = 0; job < job_count(); ++job) {
        std::memcpy(&start[job], &block.data[job * sizeof(Machine)], sizeof(Machine));
        if (!eligible(job).contains(start[job])) start[job] = no_machine;
      }
      return start;
    }
    return std::nullopt;
  }

 private:
  struct Core {
    std::vector<Ticks> durations;
    std::vector<SetId> job_sets;
    MachineSets sets;
    std::vector<Ticks> available_from;
  };

  [[noreturn]] static void reject(const char* item, std::size_t index, const char* fault) {
    throw InvalidArgument(std::string(item) + " " + std::to_string(index) + " " + fault);
  }

  void validate_machines() const {
    for (Machine machine = 0; machine < machine_count(); ++machine) {
      const Ticks free_at = available_from()[machine];
      if (free_at < 0 || free_at > max_ticks) {
        reject("machine", machine, "is available from a time outside 0 to 10^18");
      }
    }
    for (SetId set = 0; set < sets().size(); ++set) {
      if (!sets()[set].empty() && sets()[set].runs().back().end > machine_count()) {
        reject("set", set, "names a machine that does not exist");
      }
    }
  }

  void validate_jobs() const {
    if (job_sets().size() != durations().size()) {
      throw InvalidArgument("each job needs one duration and one set");
    }
    std::vector<bool> empty(sets().size());
    for (SetId set = 0; set < sets().size(); ++set) empty[set] = sets()[set].empty();
    Ticks room = max_ticks;
    for (const Ticks free_at : available_from()) room = std::min(room, max_ticks - free_at);
    for (Job job = 0; job < job_count(); ++job) {
      if (job_sets()[job] >= sets().size()) reject("job", job, "names a set that does not exist");
      if (empty[job_sets()[job]]) reject("job", job, "has no eligible machine");
      if (duration(job) < 0) reject("job", job, "has a negative duration");
      if (duration(job) > room) reject("job", job, "takes the total time past 10^18 ticks");
      room -= duration(job);
    }
  }

  std::shared_ptr<const Core> core_;
  std::shared_ptr<const std::vector<Block>> blocks_ = std::make_shared<std::vector<Block>>();
};

}  // namespace eligo
