// Which remedies are worth a solve. The scores only order them: it is the solve that judges.
#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "framework_stub/explain/remedy.hpp"
#include "framework_stub/shop/machine_check.hpp"

namespace eligo::host {
namespace {

constexpr int shift_hours = 8;

/// The highest score first.
template <class Key>
std::vector<Key> ranked_keys(const std::map<Key, double>& scores) {
  std::vector<Key> keys;
  keys.reserve(scores.size());
  for (const auto& [key, score] : scores) keys.push_back(key);
  std::ranges::stable_sort(keys, std::greater(), [&](const Key& key) { return scores.at(key); });
  return keys;
}

class Suggester {
 public:
  explicit Suggester(const Review& review)
      : review_(review), ledger_(*review.ledger), shop_(ledger_.shop), implied_(shop_) {
    double importance = 1;
    for (const std::vector<JobShare>& shares : review.shares) {
      for (const auto& [job, amount] : shares) {
        blame(job,
              importance * static_cast<double>(amount) / static_cast<double>(shares[0].amount));
      }
      if (!shares.empty()) importance /= 20;
    }
  }

  [[nodiscard]] std::vector<Remedy> copies() const {
    std::vector<Remedy> found;
    for (const Tool tool : ranked_keys(tools_)) found.emplace_back(AnotherCopy{tool});
    return found;
  }

  [[nodiscard]] std::vector<Remedy> hours() const {
    std::vector<Remedy> found;
    const std::vector<OpenHours::Shared> open = calendar_hours(shop_.rules);
    for (const Rules::Index calendar : ranked_keys(calendars_)) {
      const OpenHours::Spans closed =
          closed_spans(*open[calendar], std::min(end() + in_ticks(48), max_ticks), 2'000);
      ExtraHours overtime{calendar, true, in_ticks(2)};
      for (const auto& [closes, opens] : closed) {
        if (closes > 0 && is_ahead(closes)) overtime.begins.push_back(closes);
      }
      if (!overtime.begins.empty()) found.emplace_back(std::move(overtime));
      if (const auto begin = extra_shift(closed)) {
        found.emplace_back(ExtraHours{calendar, false, in_ticks(shift_hours), {*begin}});
      }
    }
    return found;
  }

  /// Each capability's best machine comes before any second best.
  [[nodiscard]] std::vector<Remedy> qualifications() const {
    std::map<std::pair<Capability, MachineRow>, double> scores;
    for (const auto& [id, weight] : requirements_) {
      const Requirement requirement = shop_.requirements[id];
      for (MachineRow row = 0; row < shop_.machines.size(); ++row) {
        if (!shop_.machines[row].up || would_meet(requirement, row)) continue;
        for (const Capability capability : requirement.capabilities) {
          if (would_meet(requirement, row, capability)) {
            scores[{capability, row}] += weight * (0.2 + free_share(row));
          }
        }
      }
    }
    std::map<Capability, int> turns;
    std::multimap<int, Change> by_turn;
    for (const auto& [capability, row] : ranked_keys(scores)) {
      by_turn.emplace(turns[capability]++, Change{Action::qualify, capability, {row}});
    }
    std::vector<Remedy> found;
    for (const auto& [turn, change] : by_turn) found.emplace_back(change);
    return found;
  }

  /// Of machines that look alike, only one is copied.
  [[nodiscard]] std::vector<Remedy> machines() const {
    std::vector<Remedy> found;
    for (MachineRow row = 0; row < shop_.machines.size(); ++row) {
      const auto helps = [&](const auto& entry) {
        return would_meet(shop_.requirements[entry.first], row);
      };
      if (shop_.machines[row].up || std::ranges::none_of(requirements_, helps)) continue;
      found.emplace_back(Change{Action::bring_up, 0, {row}});
    }
    std::set<std::tuple<std::vector<bool>, Rules::Index, std::vector<std::optional<Ticks>>>> seen;
    for (const MachineRow row : ranked_keys(machines_)) {
      std::vector<bool> takes;
      std::vector<std::optional<Ticks>> times;
      bool is_named = false;
      for (const Job job : culprits_) {
        takes.push_back(ledger_.rules.is_eligible(job, row));
        times.push_back(ledger_.rules.run_time(job, row));
        is_named = is_named || shop_.requirement_of(job).named.contains(row);
      }
      if (!seen.emplace(takes, ledger_.rules.calendar(row), times).second) continue;
      found.emplace_back(Change{is_named ? Action::add_and_name : Action::add, 0, {row}});
    }
    return found;
  }

 private:
  void blame(Job job, double weight) {
    culprits_.push_back(job);
    requirements_[shop_.jobs.requirements[job]] += weight;
    const MachineSet eligible = ledger_.empty_shop.machines(job);
    for (const MachineRow row : eligible) {
      machines_[row] += weight / eligible.size();
      const Rules::Index calendar = ledger_.rules.calendar(row);
      if (calendar != Rules::none) calendars_[calendar] += weight / eligible.size();
    }
    for (const Rules::ToolUse& use : ledger_.rules.tools(job)) {
      if (ledger_.tools[use.tool].contested) tools_[static_cast<Tool>(use.tool)] += weight / 4;
    }
    // A tool that held up the jobs ahead of this one has held it up too.
    const Account account = account_of(ledger_, job);
    blame_tools(account, weight);
    if (!account.ahead.empty()) blame_tools(account_of(ledger_, account.ahead.back().job), weight);
  }

  void blame_tools(const Account& account, double weight) {
    for (const Part& part : account.parts) {
      if (part.reason != Reason::tool) continue;
      tools_[part.tool] +=
          weight * static_cast<double>(part.length) / static_cast<double>(account.booking->end);
    }
  }

  [[nodiscard]] Ticks end() const { return shop_.horizon.value_or(ledger_.makespan); }
  [[nodiscard]] bool is_ahead(Ticks time) const {
    return shop_.now.value_or(0) <= time && time < end();
  }

  /// When it begins: on the first day off, a day after the last opening. Without a day off, at the
  /// first closing that leaves room for it.
  [[nodiscard]] std::optional<Ticks> extra_shift(const OpenHours::Spans& closed) const {
    const Ticks day = in_ticks(24);
    std::optional<Ticks> after_closing;
    Ticks opened = 0;
    for (const auto& [closes, opens] : closed) {
      const Ticks begin = std::max(opened + day, closes);
      if (opens - closes > day && is_ahead(begin)) return begin;
      if (!after_closing && opens - closes >= in_ticks(shift_hours) && is_ahead(closes)) {
        after_closing = closes;
      }
      opened = opens;
    }
    return after_closing;
  }

  [[nodiscard]] Ticks in_ticks(int hours) const {
    const Wide ticks =
        divide_up(Wide{hours} * seconds_in(TimeUnit::hours) * shop_.scale.ticks_per_unit,
                  Wide{seconds_in(shop_.scale.unit)});
    return static_cast<Ticks>(std::min<Wide>(ticks, max_ticks));
  }

  [[nodiscard]] double free_share(MachineRow row) const {
    const Usage& usage = review_.machines[row];
    return static_cast<double>(usage.waiting + usage.idle) /
           static_cast<double>(ledger_.makespan + 1);
  }

  [[nodiscard]] bool would_meet(const Requirement& requirement, MachineRow row,
                                std::optional<Capability> gained = {}) const {
    std::vector<Capability> own = shop_.machines[row].capabilities;
    if (gained) own.push_back(*gained);
    return meets(requirement, shop_.machines[row], row, implied_.of(own));
  }

  const Review& review_;
  const Ledger& ledger_;
  const Shop& shop_;
  ImpliedCapabilities implied_;
  std::vector<Job> culprits_;
  std::map<RequirementId, double> requirements_;
  std::map<MachineRow, double> machines_;
  std::map<Rules::Index, double> calendars_;
  std::map<Tool, double> tools_;
};

}  // namespace

std::vector<Remedy> suggest_remedies(const Review& review) {
  const Suggester suggester(review);
  const std::array kinds{suggester.copies(), suggester.hours(), suggester.qualifications(),
                         suggester.machines()};
  std::vector<Remedy> remedies;
  const std::size_t turns = std::ranges::max(kinds, {}, &std::vector<Remedy>::size).size();
  for (std::size_t turn = 0; turn < turns; ++turn) {
    for (const std::vector<Remedy>& kind : kinds) {
      if (turn < kind.size()) remedies.push_back(kind[turn]);
    }
  }
  return remedies;
}

}  // namespace eligo::host
