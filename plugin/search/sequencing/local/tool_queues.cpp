#include "plugin/search/sequencing/local/tool_queues.hpp"

#include <algorithm>
#include <functional>
#include <ranges>

#include "plugin/eligibility/buckets.hpp"

namespace eligo::search::sequencing {

namespace {

constexpr std::int64_t no_use = -1;

/// Leaves room between two ticks for jobs that take no time.
constexpr std::int64_t keys_per_tick = 8;

/// More copies than holders are of no use.
std::vector<std::uint32_t> useful_copies(const Rules& rules) {
  std::vector<std::uint32_t> copies(rules.tool_counts.size());
  const auto add = [&](Rules::Index tool) {
    if (copies[tool] < std::max<std::int64_t>(rules.tool_counts[tool], 1)) ++copies[tool];
  };
  for (const auto& use : rules.tool_uses) add(use.tool);
  for (const auto& hold : rules.tool_holds) add(hold.owner);
  return copies;
}

}  // namespace

ToolQueues::ToolQueues(Lanes& lanes)
    : lanes_(lanes),
      keys_(lanes.tables().model().job_count()),
      states_(keys_.size()),
      backups_(lanes.pool() + 1) {
  for (Machine lane = 0; lane < lanes_.pool(); ++lane) rekey(lane, 1, lanes_.end_of(lane), 0);
  rekeyed_.clear();
  make_queues();
  for (Job job = 0; job < keys_.size(); ++job) wake(job);
  propagate();
  keep();
}

bool ToolQueues::fit_in_memory(const Model& model) {
  const auto copies = useful_copies(model.rules());
  std::size_t words = 0;
  for (const auto& use : model.rules().tool_uses) words += copies[use.tool];
  return words <= 1 << 23;
}

void ToolQueues::make_queues() {
  const Rules& rules = lanes_.tables().model().rules();
  const auto copies = useful_copies(rules);
  first_use_.assign(keys_.size() + 1, 0);
  for (const auto& [job, tool] : rules.tool_uses) {
    uses_.push_back({static_cast<Job>(job), copies[tool], 0});
    ++first_use_[job + 1];
  }
  std::partial_sum(first_use_.begin(), first_use_.end(), first_use_.begin());
  Buckets<Word> users(copies.size(), [&](const auto& put) {
    for (std::size_t i = 0; i < uses_.size(); ++i)
      put(rules.tool_uses[i].tool, static_cast<Word>(i));
  });
  std::vector<std::size_t> heads;
  for (std::size_t tool = 0; tool < copies.size(); ++tool) {
    const auto add_slot = [&](Word use) {
      slots_.push_back({use, frees_.size()});
      frees_.resize(frees_.size() + copies[tool], rules.tool_counts[tool] > 0 ? 0 : max_ticks);
    };
    heads.push_back(frees_.size());
    add_slot(no_use);
    std::ranges::sort(users[tool], {}, [&](Word use) { return rank(uses_[use].job); });
    for (const Word use : users[tool]) {
      uses_[use].slot = static_cast<Word>(slots_.size());
      add_slot(use);
    }
  }
  slots_.push_back({no_use, frees_.size()});
  // Work outside the problem goes first, which is where replanning has it.
  for (const auto& [tool, begin, end] : rules.tool_holds) {
    const std::span frees(&frees_[heads[tool]], copies[tool]);
    frees[0] = std::max(frees[0], end);
    std::ranges::sort(frees);
  }
}

bool ToolQueues::attempt(const Move& move, double allowance) {
  const double before = lanes_.price();
  const auto edits = std::span(move.edits).first(move.count);
  for (const Edit& edit : edits) touch(edit.lane, edit.from);
  if (lanes_.apply(move)) {
    for (const Edit& edit : edits) follow(edit);
    sort_queues();
    propagate();
    if (lanes_.price() - before <= allowance) {
      keep();
      return true;
    }
  }
  undo();
  return false;
}

Job ToolQueues::pick_rival(Job job, Random& random) const {
  const std::size_t count = first_use_[job + 1] - first_use_[job];
  if (count == 0) return job;
  Word slot = uses_[first_use_[job] + random.below(count)].slot;
  const std::uint64_t bits = random.next();
  const Word direction = (bits & 1) == 0 ? 1 : -1;
  for (int steps = 1 + random.below(1 << (bits >> 1) % 7); steps > 0; --steps) {
    if (slots_[slot + direction].use == no_use) break;
    slot += direction;
  }
  return uses_[slots_[slot].use].job;
}

inline void ToolQueues::set(Word& word, Word value) {
  journal_.emplace_back(&word, word);
  word = value;
}

inline void ToolQueues::touch(Machine lane, Position from) {
  Backup& backup = backups_[lane];
  if (backup.from == 0) {
    touched_.push_back(lane);
    backup.from = lanes_.end_of(lane);
    backup.tail.clear();
  }
  for (; backup.from > from; work_ += 3) backup.tail.push_back(lanes_[lane][--backup.from]);
}

void ToolQueues::follow(const Edit& edit) {
  const Lane& visits = lanes_[edit.lane];
  Position at = edit.from;
  bool is_in_chain = false;
  for (const Piece& piece : std::span(edit.pieces).first(edit.count)) {
    const Backup& was = backups_[piece.lane];
    for (Position i = 0; i < piece.size(); ++i) {
      const Visit& visit = visits[at + i];
      const Visit& old = was.tail[was.tail.size() - 1 - (piece.begin + i - was.from)];
      const bool is_same = !piece.is_moved && i > 0 && visit.begin == old.begin &&
                           visit.end == old.end && visit.is_placed == old.is_placed;
      if (is_in_chain && edit.lane != lanes_.pool()) {
        states_[visit.job].is_shifted = !is_same;
      } else if (!is_same) {
        wake(visit.job);
      }
      is_in_chain = !is_same;
    }
    rekey(edit.lane, at, at + piece.size(), piece.is_moved ? keys_per_tick / 2 : 0);
    at += piece.size();
  }
}

/// With a `lead`, these jobs win a tie for a tool.
void ToolQueues::rekey(Machine lane, Position from, Position to, Word lead) {
  if (lane == lanes_.pool()) return;
  const Lane& visits = lanes_[lane];
  Word key = from > 1 ? keys_[visits[from - 1].job] : -keys_per_tick;
  for (Position i = from; i < to; ++i) {
    key = std::max(key + 1, visits[i].begin * keys_per_tick - lead);
    if (key == keys_[visits[i].job]) continue;
    set(keys_[visits[i].job], key);
    rekeyed_.push_back(visits[i].job);
  }
}

void ToolQueues::sort_queues() {
  const auto is_inverted = [&](Word slot) {
    const Word first = slots_[slot].use;
    const Word second = slots_[slot + 1].use;
    return first != no_use && second != no_use && rank(uses_[second].job) < rank(uses_[first].job);
  };
  for (std::size_t writes = 0; writes != journal_.size();) {
    writes = journal_.size();
    for (const Job job : rekeyed_) {
      for (const Use& use : uses_of(job)) {
        while (is_inverted(use.slot - 1)) swap_with_next(use.slot - 1);
        while (is_inverted(use.slot)) swap_with_next(use.slot);
        work_ += 5;
      }
    }
  }
  rekeyed_.clear();
}

void ToolQueues::swap_with_next(Word slot) {
  const Word first = slots_[slot].use;
  const Word second = slots_[slot + 1].use;
  set(slots_[slot].use, second);
  set(slots_[slot + 1].use, first);
  set(uses_[first].slot, slot + 1);
  set(uses_[second].slot, slot);
  wake_slot(slot);
  wake_slot(slot + 1);
  work_ += 10;
}

inline void ToolQueues::wake(Job job) {
  if (!std::exchange(states_[job].is_awake, true)) woken_.push_back(job);
}

inline void ToolQueues::wake_slot(Word slot) {
  if (slots_[slot].use != no_use) wake(uses_[slots_[slot].use].job);
}

void ToolQueues::propagate() {
  while (true) {
    for (const Job job : woken_) {
      heap_.push_back(rank(job));
      std::ranges::push_heap(heap_, std::greater());
    }
    woken_.clear();
    if (heap_.empty()) break;
    std::ranges::pop_heap(heap_, std::greater());
    const Job job = heap_.back().job;
    heap_.pop_back();
    retime(job);
  }
  for (const Machine lane : touched_) {
    if (const Position from = std::exchange(backups_[lane].unsettled, 0)) lanes_.settle(lane, from);
  }
}

inline void ToolQueues::retime(Job job) {
  const bool is_stale = std::exchange(states_[job], {.is_stale = false}).is_stale;
  const auto [lane, position] = lanes_.place(job);
  const Lane& visits = lanes_[lane];
  if (lane != lanes_.pool()) {
    Ticks gate = 0;
    for (const Use& use : uses_of(job)) gate = std::max(gate, frees_[slots_[use.slot - 1].ends]);
    if (gate <= visits[position - 1].end) gate = 0;
    bool delays = false;
    if (is_stale || gate != visits[position].gate) {
      touch(lane, position);
      if (backups_[lane].unsettled == 0) backups_[lane].unsettled = position;
      delays = lanes_.retime(job, gate);
    }
    if (position + 1 < visits.size()) {
      const Job next = visits[position + 1].job;
      states_[next].is_stale |= delays;
      if (delays || states_[next].is_shifted) wake(next);
    }
  }
  for (const Use& use : uses_of(job)) pass_on(use, visits[position]);
  work_ += 20;
}

inline void ToolQueues::pass_on(const Use& use, const Visit& visit) {
  Ticks* const after = &frees_[slots_[use.slot].ends];
  const Ticks* const before = after - use.copies;
  const Ticks end = visit.is_placed ? visit.end : before[0];
  bool is_changed = false;
  for (std::uint32_t i = 0; i < use.copies; ++i) {
    // The ends of the others, with this one sorted in.
    Ticks free = std::max(end, before[i]);
    if (i + 1 < use.copies) free = std::min(free, before[i + 1]);
    if (free == after[i]) continue;
    set(after[i], free);
    is_changed = true;
  }
  if (is_changed) wake_slot(use.slot + 1);
  work_ += 3 + 3 * use.copies;
}

void ToolQueues::keep() {
  for (const Machine lane : touched_) rekey(lane, backups_[lane].from, lanes_.end_of(lane), 0);
  sort_queues();
  if (!woken_.empty()) propagate();
  for (const Machine lane : touched_) backups_[lane].from = 0;
  touched_.clear();
  journal_.clear();
}

void ToolQueues::undo() {
  for (const auto& [word, value] : std::views::reverse(journal_)) *word = value;
  journal_.clear();
  for (const Machine lane : touched_) {
    lanes_.restore(lane, std::exchange(backups_[lane].from, 0), backups_[lane].tail);
  }
  touched_.clear();
}

}  // namespace eligo::search::sequencing
