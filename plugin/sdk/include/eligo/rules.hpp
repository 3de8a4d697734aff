// The blocks of rules.h as typed data: what a host fills in, and what a Model reads.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <eligo/errors.hpp>
#include <eligo/problem.hpp>
#include <eligo/rules.h>

namespace eligo {

inline constexpr Ticks never = ELIGO_NEVER;

enum class Goal : std::int64_t {
  unplaced = ELIGO_GOAL_UNPLACED,
  makespan = ELIGO_GOAL_MAKESPAN,
  tardiness = ELIGO_GOAL_TARDINESS,
  late_jobs = ELIGO_GOAL_LATE_JOBS,
  flow_time = ELIGO_GOAL_FLOW_TIME,
  setup_time = ELIGO_GOAL_SETUP_TIME,
  preference = ELIGO_GOAL_PREFERENCE,
  moves = ELIGO_GOAL_MOVES,
};

enum class Breaks : std::int64_t {
  pause = ELIGO_BREAKS_PAUSE,
  avoid = ELIGO_BREAKS_AVOID,
  unattended = ELIGO_BREAKS_UNATTENDED,
};

using Booking = eligo_booking;

/// Each group is one block, as rules.h lays it out. A rule that is not used has empty arrays.
struct Rules {
  using Index = std::int64_t;
  static constexpr Index none = ELIGO_NONE;

  // clang-format off
  struct Speed { std::int64_t numerator, denominator; Ticks step; };
  struct JobTime { Index row; std::int64_t quantity; };
  struct Time { Index row, machine; Ticks time; };
  struct JobSetup { Index family; Ticks setup; };
  struct Changeover { Index from, to, machine; Ticks setup; };
  struct ToolUse { Index job, tool; };
  /// Of a calendar, a machine, a tool or a job.
  struct OwnedSpan { Index owner; std::int64_t begin, end; };
  // clang-format on

  std::vector<Goal> goals{};
  std::vector<Ticks> least_makespan{};

  std::vector<Ticks> releases{};
  std::vector<Ticks> deadlines{};
  std::vector<Ticks> fixed_starts{};
  std::vector<Ticks> dues{};
  std::vector<std::int64_t> weights{};
  std::vector<std::int64_t> optional{};
  std::vector<Ticks> available_until{};
  std::vector<Speed> speeds{};

  std::vector<JobTime> job_times{};
  std::vector<Time> times{};

  std::vector<JobSetup> job_setups{};
  std::vector<Index> machine_families{};
  std::vector<Changeover> changeovers{};

  std::vector<Index> machine_calendars{};
  std::vector<Ticks> periods{};
  std::vector<OwnedSpan> open_each_period{};
  std::vector<OwnedSpan> open_once{};
  std::vector<OwnedSpan> downtime{};

  std::vector<Breaks> breaks{};

  std::vector<std::int64_t> tool_counts{};
  std::vector<ToolUse> tool_uses{};
  std::vector<OwnedSpan> tool_holds{};

  std::vector<OwnedSpan> preferences{};
  std::vector<Index> earlier{};
  std::vector<Index> start_order{};
};

namespace detail {

template <class AnyRules, class Visit>
void for_each_block(AnyRules& r, const Visit& visit) {
  visit(ELIGO_BLOCK_GOALS, r.goals, r.least_makespan);
  visit(ELIGO_BLOCK_RELEASES, r.releases);
  visit(ELIGO_BLOCK_DEADLINES, r.deadlines);
  visit(ELIGO_BLOCK_FIXED_STARTS, r.fixed_starts);
  visit(ELIGO_BLOCK_DUES, r.dues);
  visit(ELIGO_BLOCK_WEIGHTS, r.weights);
  visit(ELIGO_BLOCK_OPTIONAL_JOBS, r.optional);
  visit(ELIGO_BLOCK_AVAILABLE_UNTIL, r.available_until);
  visit(ELIGO_BLOCK_SPEEDS, r.speeds);
  visit(ELIGO_BLOCK_TIMES, r.job_times, r.times);
  visit(ELIGO_BLOCK_SETUPS, r.job_setups, r.machine_families, r.changeovers);
  visit(ELIGO_BLOCK_CALENDARS, r.machine_calendars, r.periods, r.open_each_period, r.open_once,
        r.downtime);
  visit(ELIGO_BLOCK_BREAKS, r.breaks);
  visit(ELIGO_BLOCK_TOOLS, r.tool_counts, r.tool_uses, r.tool_holds);
  visit(ELIGO_BLOCK_PREFERENCES, r.preferences);
  visit(ELIGO_BLOCK_EARLIER, r.earlier);
  visit(ELIGO_BLOCK_START_ORDER, r.start_order);
}

template <class Item>
void append_array(std::vector<std::byte>& data, const std::vector<Item>& items) {
  const std::uint64_t count = items.size();
  const std::size_t at = data.size();
  data.resize(at + sizeof count + count * sizeof(Item));
  std::memcpy(&data[at], &count, sizeof count);
  if (count > 0) std::memcpy(&data[at + sizeof count], items.data(), count * sizeof(Item));
}

/// False if the data ends too soon.
template <class Item>
bool take_array(std::span<const std::byte>& data, std::vector<Item>& items) {
  std::uint64_t count = 0;
  if (data.size() < sizeof count) return false;
  std::memcpy(&count, data.data(), sizeof count);
  data = data.subspan(sizeof count);
  if (count > data.size() / sizeof(Item)) return false;
  items.resize(count);
  if (count > 0) std::memcpy(items.data(), data.data(), count * sizeof(Item));
  data = data.subspan(count * sizeof(Item));
  return true;
}

}  // namespace detail

/// For the SolverInfo of a solver that takes the whole model. A later release may add blocks, and
/// then lists them under another name than this.
inline std::vector<BlockKind> version_2_blocks() {
  std::vector<BlockKind> kinds{start_block()};
  const Rules any;
  detail::for_each_block(any, [&](const char* name, const auto&...) { kinds.push_back({name}); });
  return kinds;
}

/// The problem with a block for each rule that is used, in place of the blocks that it had.
inline Problem with_rules(const Problem& problem, const Rules& rules) {
  std::vector<Block> blocks;
  detail::for_each_block(rules, [&](std::string_view name, const auto&... arrays) {
    if ((arrays.empty() && ...)) return;
    blocks.push_back({{std::string(name)}, name != ELIGO_BLOCK_START_ORDER, {}});
    (detail::append_array(blocks.back().data, arrays), ...);
  });
  return problem.with_blocks(std::move(blocks));
}

/// Throws InvalidArgument if a block has the wrong size. It is a Model that checks the values.
inline Rules rules_of(const Problem& problem) {
  Rules rules;
  detail::for_each_block(rules, [&](const std::string& name, auto&... arrays) {
    for (const Block& block : problem.blocks()) {
      if (block.kind != BlockKind{name}) continue;
      std::span<const std::byte> data = block.data;
      if (!(detail::take_array(data, arrays) && ...) || !data.empty()) {
        throw InvalidArgument("the size of block " + name + " does not match its counts");
      }
    }
  });
  return rules;
}

}  // namespace eligo
