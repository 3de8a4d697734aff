// A problem with its rules, checked and ready to be asked. A rule that is not used gives its
// default.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <eligo/detail/rule_checks.hpp>
#include <eligo/problem.hpp>
#include <eligo/rules.hpp>
#include <eligo/timing/calendar.hpp>

namespace eligo {

/// Rules::none for a machine that is set up for nothing.
using Family = Rules::Index;

class Model {
 public:
  /// Throws InvalidArgument if a block breaks rules.h.
  explicit Model(const Problem& problem) : Model(problem, rules_of(problem)) {}

  /// With these rules in place of the problem's blocks.
  Model(Problem problem, Rules rules) : problem_(std::move(problem)), rules_(std::move(rules)) {
    detail::RuleChecks(problem_, rules_).run();
    if (rules_.goals.empty()) rules_.goals = {Goal::makespan};
    time_rows_ = offsets(rules_.times, &Rules::Time::row, job_count());
    changeover_rows_ = offsets(rules_.changeovers, &Rules::Changeover::from, family_count());
    tool_rows_ = offsets(rules_.tool_uses, &Rules::ToolUse::job, job_count());
    preference_rows_ = offsets(rules_.preferences, &Rules::OwnedSpan::owner, job_count());
    check_time_rows();
    make_calendars();
  }

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Rules& rules() const { return rules_; }
  [[nodiscard]] Job job_count() const { return problem_.job_count(); }
  [[nodiscard]] Machine machine_count() const { return problem_.machine_count(); }
  [[nodiscard]] std::span<const Goal> goals() const { return rules_.goals; }
  [[nodiscard]] Ticks least_makespan() const { return at(rules_.least_makespan, 0, 0); }

  [[nodiscard]] MachineSet eligible(Job job) const { return problem_.eligible(job); }
  [[nodiscard]] Ticks release(Job job) const { return at(rules_.releases, job, 0); }
  [[nodiscard]] Ticks deadline(Job job) const { return at(rules_.deadlines, job, never); }
  [[nodiscard]] Ticks fixed_start(Job job) const { return at(rules_.fixed_starts, job, never); }
  [[nodiscard]] Ticks due(Job job) const { return at(rules_.dues, job, never); }
  [[nodiscard]] std::int64_t weight(Job job) const { return at(rules_.weights, job, 1); }
  [[nodiscard]] bool is_optional(Job job) const { return at(rules_.optional, job, 0) == 1; }
  [[nodiscard]] Family family(Job job) const { return at(rules_.job_setups, job, {0, 0}).family; }
  [[nodiscard]] std::span<const Rules::ToolUse> tools(Job job) const {
    return row(rules_.tool_uses, tool_rows_, job);
  }

  [[nodiscard]] Ticks available_from(Machine m) const { return problem_.available_from()[m]; }
  [[nodiscard]] Ticks available_until(Machine m) const {
    return at(rules_.available_until, m, never);
  }
  [[nodiscard]] Family first_family(Machine m) const {
    return at(rules_.machine_families, m, Rules::none);
  }
  [[nodiscard]] Breaks breaks(Machine m) const { return at(rules_.breaks, m, Breaks::pause); }

  /// Machines with the same calendar and no downtime of their own share one.
  [[nodiscard]] const Calendar& calendar(Machine m) const { return calendars_[calendar_of_[m]]; }

  /// On an eligible machine. One that could never end is max_ticks + 1.
  [[nodiscard]] Ticks run_time(Job job, Machine machine) const {
    __extension__ __int128 time = problem_.duration(job);
    if (const auto [number, quantity] = at(rules_.job_times, job, {Rules::none, 0}); number >= 0) {
      time = find_time(number, machine)->time;
      time *= quantity;
    } else if (!rules_.speeds.empty()) {
      const auto [numerator, denominator, step] = rules_.speeds[machine];
      time = ((time * denominator + numerator - 1) / numerator + step - 1) / step * step;
    }
    return time > max_ticks ? max_ticks + 1 : static_cast<Ticks>(time);
  }

  /// The length of the job's setup on a machine that is set up for `last`.
  [[nodiscard]] Ticks setup_time(Job job, Machine machine, Family last) const {
    const auto [next, own] = at(rules_.job_setups, job, {0, 0});
    if (last == Rules::none) return own;
    const auto entries = row(rules_.changeovers, changeover_rows_, last);
    for (const Rules::Index where : {Rules::Index{machine}, Rules::none}) {
      const std::pair key(next, where);
      const auto entry = std::partition_point(entries.begin(), entries.end(), [&](const auto& c) {
        return std::pair(c.to, c.machine) < key;
      });
      if (entry != entries.end() && std::pair(entry->to, entry->machine) == key)
        return entry->setup;
    }
    return last == next ? 0 : own;
  }

  /// The earliest start that its release and its fixed start allow.
  [[nodiscard]] Ticks ready(Job job) const {
    return std::max({Ticks{0}, release(job), fixed_start(job) == never ? 0 : fixed_start(job)});
  }

  /// Whether it keeps its fixed start, its deadline and its machine's available_until.
  [[nodiscard]] bool is_in_time(const Booking& booking) const {
    const Ticks fixed = fixed_start(booking.job);
    return (fixed == never || booking.start == fixed) &&
           booking.end <= std::min(deadline(booking.job), available_until(booking.machine));
  }

  [[nodiscard]] bool prefers(Job job, Machine machine) const {
    const auto runs = row(rules_.preferences, preference_rows_, job);
    return runs.empty() || std::any_of(runs.begin(), runs.end(), [&](const auto& run) {
             return run.begin <= machine && machine < run.end;
           });
  }

  /// Whether that is another machine than it had in the earlier plan.
  [[nodiscard]] bool moves(Job job, Machine machine) const {
    const Rules::Index before = at(rules_.earlier, job, Rules::none);
    return before != Rules::none && before != machine;
  }

 private:
  using Offsets = std::vector<std::size_t>;

  template <class Item>
  static Item at(const std::vector<Item>& items, std::size_t i,
                 const typename std::vector<Item>::value_type& otherwise) {
    return items.empty() ? otherwise : items[i];
  }

  template <class Item>
  static Offsets offsets(const std::vector<Item>& items, Rules::Index Item::*key,
                         std::size_t keys) {
    Offsets result(items.empty() ? 0 : keys + 1);
    for (const Item& item : items) ++result[item.*key + 1];
    std::partial_sum(result.begin(), result.end(), result.begin());
    return result;
  }

  template <class Item>
  static std::span<const Item> row(const std::vector<Item>& items, const Offsets& rows,
                                   std::size_t i) {
    if (items.empty()) return {};
    return {items.data() + rows[i], items.data() + rows[i + 1]};
  }

  [[nodiscard]] std::size_t family_count() const {
    return std::size_t{job_count()} + machine_count();
  }

  [[nodiscard]] const Rules::Time* find_time(Rules::Index number, Machine machine) const {
    const auto times = row(rules_.times, time_rows_, number);
    if (times.size() == machine_count()) return &times[machine];
    const auto found = std::partition_point(times.begin(), times.end(),
                                            [&](const auto& t) { return t.machine < machine; });
    return found != times.end() && found->machine == machine ? &*found : nullptr;
  }

  void check_time_rows() const {
    std::set<std::pair<Rules::Index, SetId>> checked;
    for (Job job = 0; job < rules_.job_times.size(); ++job) {
      const Rules::Index number = rules_.job_times[job].row;
      if (number < 0 || !checked.emplace(number, problem_.job_sets()[job]).second) continue;
      for (const Machine machine : eligible(job)) {
        if (find_time(number, machine) != nullptr) continue;
        throw InvalidArgument("block " ELIGO_BLOCK_TIMES " lacks a time for job " +
                              std::to_string(job) + " on machine " + std::to_string(machine));
      }
    }
  }

  /// Rules::none comes first, so each owner is one place on.
  static std::vector<std::vector<Span>> by_owner(const std::vector<Rules::OwnedSpan>& spans,
                                                 std::size_t owners) {
    std::vector<std::vector<Span>> lists(owners + 1);
    for (const auto& [owner, begin, end] : spans) lists[owner + 1].push_back({begin, end});
    return lists;
  }

  void make_calendars() {
    const std::size_t named = rules_.periods.size();
    const auto each_period = by_owner(rules_.open_each_period, named);
    auto once = by_owner(rules_.open_once, named);
    once[0] = {{0, max_ticks}};
    auto down = by_owner(rules_.downtime, machine_count());
    const auto add = [&](std::size_t place, std::vector<Span> downtime) {
      downtime.insert(downtime.end(), down[0].begin(), down[0].end());
      calendars_.emplace_back(place == 0 ? 0 : rules_.periods[place - 1], each_period[place],
                              once[place], std::move(downtime));
      return calendars_.size() - 1;
    };
    for (std::size_t place = 0; place <= named; ++place) add(place, {});
    for (Machine machine = 0; machine < machine_count(); ++machine) {
      const std::size_t place = at(rules_.machine_calendars, machine, Rules::none) + 1;
      calendar_of_.push_back(down[machine + 1].empty() ? place : add(place, down[machine + 1]));
    }
  }

  Problem problem_;
  Rules rules_;
  Offsets time_rows_, changeover_rows_, tool_rows_, preference_rows_;
  std::vector<Calendar> calendars_;
  std::vector<std::size_t> calendar_of_;
};

}  // namespace eligo
