#include "framework_stub/shop/job_rules.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/arithmetic.hpp"

namespace eligo::host {

JobRuleReader::JobRuleReader(const Table& table, CellValues& values, ShopDraft& draft)
    : table_(table), values_(values), draft_(draft) {
  draft.shop.rules.job_setups.reserve(table.row_bound());
  check_headers();
}

/// Two headers have one of our names and mean something else.
void JobRuleReader::check_headers() const {
  const auto refuse_if = [&](std::optional<Column> column, auto means_other, const char* message) {
    if (column && means_other(table_.header().names[*column]))
      table_.diagnostics().error(table_.where(table_.header().line, *column), message);
  };
  refuse_if(weight_.column(), names_a_mass,
            "a job's `weight` is its share in the goals, and no mass; list this column in "
            "`unused_columns:`, or take the unit out of its header");
  refuse_if(per_unit_.column(), names_a_rate,
            "`per_unit` is the time for one piece, and not the pieces in a time");
}

std::optional<Fraction> JobRuleReader::read(const Row& row, std::string_view id,
                                            std::optional<Fraction> duration) {
  Rules& rules = draft_.shop.rules;
  const auto job = static_cast<Rules::Index>(rules.job_setups.size());
  const std::string_view named = name_in(table_, row, family_);
  const std::string_view family = named.empty() ? id : named;
  Families& families = draft_.rules.families;
  rules.job_setups.push_back({named.empty() ? families.add_own(id) : families.add(named), 0});
  read_dates(row);
  if (weight_.column()) read_weight(row);
  if (!is_unset(row, tools_)) read_tools(row, job);
  if (!is_unset(row, prefers_)) {
    for (const Run run : preferred_.parse(table_.text(row, prefers_), row.line).runs())
      rules.preferences.push_back({job, run.begin, run.end});
  }
  return work(row, id, family, duration);
}

std::optional<Fraction> JobRuleReader::work(const Row& row, std::string_view id,
                                            std::string_view family,
                                            std::optional<Fraction> duration) {
  const Fraction quantity = quantity_.read(row).value_or(Fraction{1, 1});
  const Fraction per_unit = per_unit_.rate(row).value_or(Fraction{});
  if (RunTimes& times = draft_.rules.run_times; times.keys.size() > 0) {
    RunTimes::Use use{times.keys.find(RunTimes::job_key(id))};
    if (!use.row) {
      use = {times.keys.find(RunTimes::family_key(family)), quantity};
      uses_quantity_ |= use.row.has_value();
    }
    times.uses.push_back(use);
    if (use.row) return Fraction{};
  }
  if (is_unset(row, per_unit_.column())) return duration;
  uses_quantity_ = true;
  if (is_unset(row, quantity_.column()) && !std::exchange(warned_of_quantity_, true)) {
    table_.diagnostics().warn(table_.where(row, *per_unit_.column()),
                              "job " + quote(id) + " has no `quantity`, so it is one piece");
  }
  const auto pieces = product(quantity, per_unit);
  const auto total = pieces ? sum(*pieces, duration.value_or(Fraction{})) : std::nullopt;
  if (total) return total;
  table_.diagnostics().fail(table_.where(row, *per_unit_.column()),
                            too_much_time(table_.text(row, per_unit_.column())));
}

void JobRuleReader::read_dates(const Row& row) {
  RuleDraft& rules = draft_.rules;
  if (setup_.column()) rules.setups.push_back(setup_.length(row));
  if (release_.column()) rules.releases.push_back(release_.moment(row));
  if (fixed_start_.column()) rules.fixed_starts.push_back(fixed_start_.moment(row));
  if (deadline_.column()) rules.deadlines.push_back(deadline_.limit(row));
  if (due_.column()) rules.dues.push_back(due_.limit(row));
}

/// The sum is limited, so that no goal can overflow.
void JobRuleReader::read_weight(const Row& row) {
  const Fraction weight = weight_.read(row).value_or(Fraction{1, 1});
  draft_.rules.weights.emplace_back(weight);
  const auto total = sum(total_weight_, weight);
  const auto scale = common_denominator(draft_.shop.weight_scale, weight.denominator);
  if (!total || !scale || !product(*total, {*scale, 1})) {
    table_.diagnostics().fail(
        table_.where(row, *weight_.column()),
        fmt::format("with {}, the weights add up to more than the limit of 10^18 of their finest "
                    "step; use fewer decimals, or smaller numbers",
                    quote(table_.text(row, weight_.column()))));
  }
  total_weight_ = *total;
  draft_.shop.weight_scale = *scale;
}

void JobRuleReader::read_tools(const Row& row, Rules::Index job) {
  const auto find = [&](std::string_view name) {
    return draft_.rules.folded_tools.find(fold(name));
  };
  held_.clear();
  for_each_item(
      table_.text(row, tools_), [&](std::string_view name) { return find(name).has_value(); },
      [&](std::string_view name) {
        if (!draft_.rules.tools_are_listed) return held_.push_back(draft_.tool(name));
        if (const auto tool = find(name)) return held_.push_back(*tool);
        const std::string nearest = did_you_mean(name, draft_.shop.tools);
        table_.diagnostics().error(
            table_.where(row, *tools_),
            "unknown tool " + quote(name) + (nearest.empty() ? "; add it to `tools:`" : nearest));
      });
  std::ranges::sort(held_);
  held_.erase(std::unique(held_.begin(), held_.end()), held_.end());
  for (const Rules::Index tool : held_) draft_.shop.rules.tool_uses.push_back({job, tool});
}

void JobRuleReader::finish() const {
  for (const TimeField* field : {&release_, &fixed_start_, &deadline_, &due_}) field->finish();
  if (quantity_.column() && !uses_quantity_ && !draft_.shop.jobs.ids.empty()) {
    table_.diagnostics().warn(table_.where(table_.header().line, *quantity_.column()),
                              "no effect on the plan without `per_unit`, or `times` by family; "
                              "`unused_columns:` quiets this");
  }
}

}  // namespace eligo::host
