// What ties the lanes together: the jobs of each tool take it in the order of their keys.
//
// A key is the time at which a job asks for its tools, and keys rise along each lane, so no job can
// wait for itself. A move gives new keys to the jobs that it shifts. Then only the jobs whose
// machine or tools come free at another time are timed again, in the order of their keys.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "plugin/search/sequencing/local/lanes.hpp"

namespace eligo::search::sequencing {

class ToolQueues {
 public:
  /// Times the lanes, which must outlive it, so that they share the tools.
  explicit ToolQueues(Lanes& lanes);

  /// Whether the queues of a model stay within some hundred megabytes.
  static bool fit_in_memory(const Model& model);

  /// Makes the move if it adds no more than `allowance` to the lanes' price.
  bool attempt(const Move& move, double allowance);

  /// Another job that uses one of its tools, or itself. Those near it in time are likelier.
  [[nodiscard]] Job pick_rival(Job job, Random& random) const;

  Work take_work() { return std::exchange(work_, 0); }

 private:
  using Word = std::int64_t;

  /// A job's use of a tool. Its slot is where it stands in the queues, which lie end to end.
  struct Use {
    Job job;
    std::uint32_t copies;
    Word slot;
  };

  struct Slot {
    Word use;          // none before and after each queue
    std::size_t ends;  // where frees_ has the time at which each copy is free afterwards, ascending
  };

  /// What a lane was from some position on, the last visit first.
  struct Backup {
    Position from = 0;       // 0 if it is untouched
    Position unsettled = 0;  // the first that was timed again, or 0
    Lane tail;
  };

  struct State {
    bool is_awake = false;
    // By the move. It wakes after the job before it, to keep the heap small.
    bool is_shifted = false;
    bool is_stale = true;  // its machine comes free at another time than it was timed for
  };

  struct Waiting {
    Word key;
    Job job;
    friend auto operator<=>(const Waiting&, const Waiting&) = default;
  };

  [[nodiscard]] std::span<Use> uses_of(Job job) {
    return {uses_.data() + first_use_[job], uses_.data() + first_use_[job + 1]};
  }
  [[nodiscard]] Waiting rank(Job job) const { return {keys_[job], job}; }

  void make_queues();
  void set(Word& word, Word value);
  void touch(Machine lane, Position from);
  void follow(const Edit& edit);
  void rekey(Machine lane, Position from, Position to, Word lead);
  void retime(Job job);
  void sort_queues();
  void swap_with_next(Word slot);
  void wake(Job job);
  void wake_slot(Word slot);
  void propagate();
  void pass_on(const Use& use, const Visit& visit);
  void keep();
  void undo();

  Lanes& lanes_;
  std::vector<Use> uses_;
  std::vector<std::size_t> first_use_;
  std::vector<Slot> slots_;
  std::vector<Ticks> frees_;
  std::vector<Word> keys_;

  std::vector<Job> rekeyed_;
  std::vector<Job> woken_;
  std::vector<Waiting> heap_;
  std::vector<State> states_;
  std::vector<std::pair<Word*, Word>> journal_;
  std::vector<Machine> touched_;
  std::vector<Backup> backups_;
  Work work_ = 0;
};

}  // namespace eligo::search::sequencing
