#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/init/shop_guess.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/duration.hpp"

namespace eligo::host {
namespace {

/// In want of a plainer one, any length of time that is not known to be something else.
void take_any_length(TableGuess& jobs) {
  for (const SurveyedColumn* column : jobs.unplaced()) {
    const std::string& header = column->header;
    if (!names_a_length(header) || names_a_rate(header) || column->is_empty() ||
        !column->mostly(is_length) || !jobs.doubt(*column).empty() ||
        has_word(header, {"start", "end", "finish", "lead", "queue", "wait", "age"}))
      continue;
    return jobs.place("duration", *column, "taken as `duration`, for want of a plainer one");
  }
}

/// No lot takes mere seconds.
bool is_too_short_for_a_lot(const SurveyedColumn& duration) {
  const DurationStyle style{.plain_unit = stated_unit(duration.header).value_or(TimeUnit::minutes),
                            .mark = DecimalMark::point};
  return style.plain_unit == TimeUnit::seconds && duration.mostly([&](std::string_view cell) {
    return parse_duration(cell, style, TimeUnit::minutes).value.length.value() < 3;
  });
}

bool fill_the_same_row(const SurveyedColumn& one, const SurveyedColumn& other) {
  return !std::ranges::equal(one.cells, other.cells,
                             [](auto& a, auto& b) { return a.empty() || b.empty(); });
}

/// Beside a cycle time, an export's duration is mostly that of the whole order.
void keep_one_of_two_times(TableGuess& jobs) {
  const SurveyedColumn& duration = *jobs.column("duration");
  const SurveyedColumn& per_unit = *jobs.column("per_unit");
  if (!fill_the_same_row(duration, per_unit) || header_key(per_unit.header) == "perunit") return;
  if (has_word(duration.header, {"fixed", "base", "overhead", "load", "loading"}))
    return jobs.set_doubt(duration, "added to `quantity` times `per_unit`");
  if (!duration.is_full())
    return jobs.withdraw("duration", "not read, since it would add to " + quote(per_unit.header));
  jobs.withdraw("per_unit", "not read, since it would add to " + quote(duration.header));
  jobs.withdraw("quantity");
}

}  // namespace

void settle_work(ShopGuess& shop) {
  TableGuess& jobs = shop.jobs;
  const TableGuess* const times = shop.other("times");
  if (!jobs.has("duration") && !jobs.has("per_unit") && times == nullptr) take_any_length(jobs);
  if (jobs.has("duration") && jobs.has("per_unit")) keep_one_of_two_times(jobs);
  const SurveyedColumn* const duration = jobs.column("duration");
  const SurveyedColumn* const per_unit = jobs.column("per_unit");
  if (per_unit != nullptr && duration == nullptr && !jobs.has("quantity")) {
    jobs.withdraw("per_unit");
    jobs.place("duration", *per_unit, "taken as the time of the whole job, for want of a quantity");
  }
  if (per_unit != nullptr || !jobs.has("quantity") || (times != nullptr && times->has("family")))
    return;
  if (duration != nullptr && is_too_short_for_a_lot(*duration)) {
    jobs.withdraw("duration");
    jobs.place("per_unit", *duration,
               "taken as the time of one piece; if it is that of all, call it `duration`");
  } else if (duration != nullptr && !has_word(duration->header, {"total", "duration", "lot"})) {
    jobs.withdraw("quantity", fmt::format("without effect, since {} is taken as the time of all "
                                          "pieces; if it is that of one, call it `per_unit`",
                                          quote(duration->header)));
  } else {
    jobs.withdraw("quantity");
  }
}

}  // namespace eligo::host
