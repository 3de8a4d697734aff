// From the draft's exact values to the integers of the rules, once the tick is known.
#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/shop/goal_choice.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/values/arithmetic.hpp"

namespace eligo::host {
namespace {

class RuleFinisher {
 public:
  RuleFinisher(const Config& config, ShopDraft& draft, Diagnostics& diagnostics)
      : config_(config), draft_(draft), diagnostics_(diagnostics) {}

  void run() {
    drop_unused_calendars();
    settle_run_times();
    settle_speeds();  // The last that may divide the tick.
    convert_dates();
    convert_setups();
    convert_open_time();
    if (rules_.tool_uses.empty()) rules_.tool_counts.clear();
    if (config_.may_leave_out) rules_.optional.assign(shop_.jobs.size(), 1);
    rules_.goals = choose_goals(config_, shop_, diagnostics_);
    shop_.families = exact_.families.names();
  }

 private:
  [[nodiscard]] Ticks ticks(Fraction time) const { return draft_.times.ticks(time); }

  void drop_unused_calendars() {
    if (std::ranges::any_of(rules_.machine_calendars, [](auto c) { return c != Rules::none; }))
      return;
    if (!config_.calendars.empty()) {
      diagnostics_.warn(config_.calendars.front().name.where,
                        "no machine has a `calendar`, so all are always open");
    }
    shop_.calendars = {};
    exact_.open_each_week.clear();
    exact_.open_once.clear();
  }

  /// Keeps the rows that jobs use. The rules have whole quantities, so a row whose jobs come in
  /// halves gets the time for a half.
  void settle_run_times() {
    RunTimes& times = exact_.run_times;
    std::vector<std::int64_t> parts(times.keys.size());
    for (Job job = 0; job < times.uses.size(); ++job) {
      const auto& [row, quantity] = times.uses[job];
      if (!row) continue;
      parts[*row] = within_limit(
          common_denominator(std::max<std::int64_t>(parts[*row], 1), quantity.denominator), job);
    }
    warn_of_unknown_jobs(parts);
    std::erase_if(times.entries, [&](const auto& entry) { return parts[entry.row] == 0; });
    std::vector<Rules::Index> numbers(parts.size());
    Rules::Index count = 0;
    for (std::size_t row = 0; row < parts.size(); ++row)
      numbers[row] = parts[row] > 0 ? count++ : Rules::none;
    for (Job job = 0; job < times.uses.size() && count > 0; ++job) {
      const auto& [row, quantity] = times.uses[job];
      rules_.job_times.push_back(
          row ? Rules::JobTime{numbers[*row],
                               within_limit(product(quantity, {parts[*row], 1}), job).numerator}
              : Rules::JobTime{Rules::none, 1});
    }
    for (RunTimes::Entry& entry : times.entries) {
      const auto time = product(entry.time, {1, parts[entry.row]});
      if (!time || !draft_.times.admit(*time))
        diagnostics_.fail(times.table.at(entry.line), too_much_time("the jobs' quantities"));
      entry = {static_cast<RunTimes::RowId>(numbers[entry.row]), entry.machine, entry.line, *time};
    }
  }

  template <class Value>
  [[nodiscard]] Value within_limit(const std::optional<Value>& value, Job job) const {
    if (!value) diagnostics_.fail(shop_.jobs.where(job), too_much_time("this quantity"));
    return *value;
  }

  void warn_of_unknown_jobs(const std::vector<std::int64_t>& parts) const {
    const RunTimes& times = exact_.run_times;
    std::vector<std::size_t> unknown;
    for (std::size_t row = 0; row < parts.size(); ++row) {
      if (parts[row] == 0 && times.keys.strings()[row].starts_with(RunTimes::job_key("")))
        unknown.push_back(row);
    }
    if (!unknown.empty()) {
      const std::string_view id = times.keys.strings()[unknown.front()].substr(1);
      diagnostics_.warn(
          times.table.at(times.lines[unknown.front()]),
          fmt::format("the times of {}{} are left out, since there is no such job{}", quote(id),
                      unknown.size() > 1 ? fmt::format(" and {} more", unknown.size() - 1) : "",
                      did_you_mean(id, shop_.jobs.ids)));
    } else if (!parts.empty() && std::ranges::max(parts) == 0 && shop_.jobs.size() > 0) {
      diagnostics_.warn(times.table, "no effect on the plan: no job has one of these families");
    }
  }

  /// A machine of the usual speed divides nothing, so it rounds nothing either.
  void settle_speeds() {
    const auto differs = [](const auto& speed) { return speed && *speed != Fraction{1, 1}; };
    const auto first = std::ranges::find_if(exact_.speeds, differs);
    if (first == exact_.speeds.end()) return;
    const Fraction second{1, seconds_in(shop_.scale.unit)};
    const bool tick_is_finer = draft_.times.ticks_per_unit > second.denominator;
    if (!tick_is_finer && !draft_.times.admit(second))
      diagnostics_.fail(shop_.jobs.table, too_much_time("the machines' speeds"));
    for (const auto& speed : exact_.speeds) {
      rules_.speeds.push_back(differs(speed) ? Rules::Speed{speed->numerator, speed->denominator,
                                                            tick_is_finer ? 1 : ticks(second)}
                                             : Rules::Speed{1, 1, 1});
    }
  }

  /// Times `scale`, and empty if none differs from `otherwise`.
  static std::vector<std::int64_t> scaled(const RuleDraft::Values& values, std::int64_t scale,
                                          std::int64_t otherwise) {
    std::vector<std::int64_t> result;
    result.reserve(values.size());
    for (const auto& value : values)
      result.push_back(value ? value->numerator * (scale / value->denominator) : otherwise);
    if (std::ranges::count(result, otherwise) == std::ssize(result)) return {};
    return result;
  }

  void convert_dates() {
    const Ticks scale = draft_.times.ticks_per_unit;
    rules_.releases = scaled(exact_.releases, scale, 0);
    rules_.deadlines = scaled(exact_.deadlines, scale, never);
    rules_.fixed_starts = scaled(exact_.fixed_starts, scale, never);
    rules_.dues = scaled(exact_.dues, scale, never);
    rules_.available_until = scaled(exact_.available_until, scale, never);
    rules_.weights = scaled(exact_.weights, shop_.weight_scale, shop_.weight_scale);
    if (exact_.horizon) shop_.horizon = ticks(*exact_.horizon);
  }

  void convert_setups() {
    for (Job job = 0; job < exact_.setups.size(); ++job)
      rules_.job_setups[job].setup = ticks(exact_.setups[job].value_or(Fraction{}));
    rules_.changeovers.reserve(exact_.changeovers.size());
    for (const auto& [from, to, machine, line, setup] : exact_.changeovers)
      rules_.changeovers.push_back({from, to, machine, ticks(setup)});
    rules_.times.reserve(exact_.run_times.entries.size());
    for (const auto& [row, machine, line, time] : exact_.run_times.entries)
      rules_.times.push_back({row, machine, ticks(time)});
  }

  void convert_open_time() {
    const auto convert = [&](const std::vector<RuleDraft::Span>& spans) {
      std::vector<Rules::OwnedSpan> result;
      result.reserve(spans.size());
      for (const auto& [owner, begin, end] : spans)
        result.push_back({owner, ticks(begin), ticks(end)});
      return result;
    };
    rules_.open_each_period = convert(exact_.open_each_week);
    rules_.open_once = convert(exact_.open_once);
    rules_.downtime = convert(exact_.downtime);
    rules_.periods.assign(shop_.calendars.size(), 0);
    for (const auto& span : rules_.open_each_period)
      rules_.periods[span.owner] = ticks(week_in(shop_.scale.unit));
    if (!rules_.periods.empty() || !rules_.downtime.empty()) return;
    rules_.machine_calendars.clear();
    rules_.breaks.clear();
  }

  const Config& config_;
  ShopDraft& draft_;
  Diagnostics& diagnostics_;
  RuleDraft& exact_ = draft_.rules;
  Shop& shop_ = draft_.shop;
  Rules& rules_ = shop_.rules;
};

}  // namespace

void finish_rules(const Config& config, ShopDraft& draft, Diagnostics& diagnostics) {
  RuleFinisher(config, draft, diagnostics).run();
}

}  // namespace eligo::host
