// What rules.h asks of the values in each block.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include <eligo/rules.hpp>

namespace eligo::detail {

class RuleChecks {
 public:
  RuleChecks(const Problem& problem, const Rules& rules)
      : r_(rules), jobs_(problem.job_count()), machines_(problem.machine_count()) {}

  /// Throws InvalidArgument.
  void run() {
    check_goals();
    check_dates();
    check_run_times();
    check_setups();
    check_calendars();
    check_tools();
    check_machine_choices();
  }

 private:
  using Index = Rules::Index;
  using OwnedSpan = Rules::OwnedSpan;

  static bool below(Index index, std::size_t count) {
    return index >= 0 && static_cast<std::size_t>(index) < count;
  }
  static bool none_or_below(Index index, std::size_t count) {
    return index == Rules::none || below(index, count);
  }
  static bool is_length(Ticks ticks) { return ticks >= 0 && ticks <= max_ticks; }
  static bool is_time(Ticks ticks) { return ticks >= -max_ticks && ticks <= max_ticks; }
  static bool is_limit(Ticks ticks) { return ticks == never || is_time(ticks); }
  static bool is_span(const OwnedSpan& s) {
    return is_length(s.begin) && is_length(s.end) && s.begin <= s.end;
  }

  void require(bool holds, const char* fault) const {
    if (!holds) throw InvalidArgument(std::string("block ") + block_ + " has " + fault);
  }

  template <class Item, class Valid>
  void each(const std::vector<Item>& items, const Valid& valid) const {
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (!valid(items[i])) require(false, ("a wrong value in item " + std::to_string(i)).c_str());
    }
  }

  /// The first array of a block, which has an item for each job or machine if the block is there.
  template <class Item, class Valid>
  void begin(const char* block, const std::vector<Item>& items, std::size_t count,
             const Valid& valid) {
    block_ = block;
    require(items.empty() || items.size() == count, "an array of the wrong length");
    each(items, valid);
  }

  template <class Item, class Key>
  void ascending(const std::vector<Item>& items, const Key& key) const {
    for (std::size_t i = 1; i < items.size(); ++i) {
      require(key(items[i - 1]) < key(items[i]), "items that do not ascend");
    }
  }

  template <class Item>
  void distinct(std::vector<Item> items) const {
    std::sort(items.begin(), items.end());
    require(std::adjacent_find(items.begin(), items.end()) == items.end(), "a repeated item");
  }

  void check_goals() {
    begin(ELIGO_BLOCK_GOALS, r_.least_makespan, 1, is_length);
    each(r_.goals, [](Goal goal) { return goal >= Goal::unplaced && goal <= Goal::moves; });
    distinct(r_.goals);
    begin(ELIGO_BLOCK_WEIGHTS, r_.weights, jobs_, is_length);
    begin(ELIGO_BLOCK_OPTIONAL_JOBS, r_.optional, jobs_, [](Index flag) { return below(flag, 2); });
  }

  void check_dates() {
    begin(ELIGO_BLOCK_RELEASES, r_.releases, jobs_, is_time);
    begin(ELIGO_BLOCK_DEADLINES, r_.deadlines, jobs_, is_limit);
    begin(ELIGO_BLOCK_FIXED_STARTS, r_.fixed_starts, jobs_, is_limit);
    begin(ELIGO_BLOCK_DUES, r_.dues, jobs_, is_limit);
    begin(ELIGO_BLOCK_AVAILABLE_UNTIL, r_.available_until, machines_, is_limit);
  }

  void check_run_times() {
    begin(ELIGO_BLOCK_SPEEDS, r_.speeds, machines_, [](const Rules::Speed& s) {
      return std::min({s.numerator, s.denominator, s.step}) > 0 && is_length(s.step);
    });
    begin(ELIGO_BLOCK_TIMES, r_.job_times, jobs_,
          [&](const Rules::JobTime& j) { return none_or_below(j.row, jobs_) && j.quantity >= 0; });
    each(r_.times, [&](const Rules::Time& t) {
      return below(t.row, r_.job_times.size()) && below(t.machine, machines_) && is_length(t.time);
    });
    ascending(r_.times, [](const Rules::Time& t) { return std::tie(t.row, t.machine); });
  }

  void check_setups() {
    const std::size_t families = jobs_ + machines_;
    begin(ELIGO_BLOCK_SETUPS, r_.job_setups, jobs_, [&](const Rules::JobSetup& j) {
      return below(j.family, families) && is_length(j.setup);
    });
    const bool used = !r_.job_setups.empty() || !r_.machine_families.empty();
    require(used ? r_.job_setups.size() == jobs_ && r_.machine_families.size() == machines_
                 : r_.changeovers.empty(),
            "an array of the wrong length");
    each(r_.machine_families, [&](Index family) { return none_or_below(family, families); });
    each(r_.changeovers, [&](const Rules::Changeover& c) {
      return below(c.from, families) && below(c.to, families) &&
             none_or_below(c.machine, machines_) && is_length(c.setup);
    });
    ascending(r_.changeovers,
              [](const Rules::Changeover& c) { return std::tie(c.from, c.to, c.machine); });
  }

  void check_calendars() {
    const std::size_t calendars = r_.periods.size();
    begin(ELIGO_BLOCK_CALENDARS, r_.machine_calendars, machines_,
          [&](Index calendar) { return none_or_below(calendar, calendars); });
    each(r_.periods, is_length);
    each(r_.open_each_period, [&](const OwnedSpan& s) {
      return below(s.owner, calendars) && is_span(s) && s.end <= r_.periods[s.owner];
    });
    each(r_.open_once, [&](const OwnedSpan& s) { return below(s.owner, calendars) && is_span(s); });
    each(r_.downtime,
         [&](const OwnedSpan& s) { return none_or_below(s.owner, machines_) && is_span(s); });
    begin(ELIGO_BLOCK_BREAKS, r_.breaks, machines_,
          [](Breaks breaks) { return breaks >= Breaks::pause && breaks <= Breaks::unattended; });
  }

  void check_tools() {
    const std::size_t tools = r_.tool_counts.size();
    begin(ELIGO_BLOCK_TOOLS, r_.tool_counts, tools, is_length);
    each(r_.tool_uses, [&](const Rules::ToolUse& use) {
      return below(use.job, jobs_) && below(use.tool, tools);
    });
    ascending(r_.tool_uses, [](const Rules::ToolUse& use) { return std::tie(use.job, use.tool); });
    each(r_.tool_holds, [&](const OwnedSpan& s) { return below(s.owner, tools) && is_span(s); });
  }

  void check_machine_choices() {
    begin(ELIGO_BLOCK_PREFERENCES, r_.preferences, r_.preferences.size(), [&](const OwnedSpan& s) {
      return below(s.owner, jobs_) && is_span(s) && below(s.end, machines_ + 1);
    });
    ascending(r_.preferences, [](const OwnedSpan& s) { return std::tie(s.owner, s.begin); });
    begin(ELIGO_BLOCK_EARLIER, r_.earlier, jobs_,
          [&](Index machine) { return none_or_below(machine, machines_ + 1); });
    begin(ELIGO_BLOCK_START_ORDER, r_.start_order, r_.start_order.size(),
          [&](Index job) { return below(job, jobs_); });
    distinct(r_.start_order);
  }

  const Rules& r_;
  std::size_t jobs_;
  std::size_t machines_;
  const char* block_ = "";
};

}  // namespace eligo::detail
