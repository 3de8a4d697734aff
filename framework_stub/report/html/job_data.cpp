#include "framework_stub/report/html/job_data.hpp"

#include <algorithm>

#include "framework_stub/report/goal_wording.hpp"

namespace eligo::host {
namespace {

std::optional<Ticks> unless_never(Ticks time) {
  return time == never ? std::nullopt : std::optional(time);
}

}  // namespace

JobDescriber::JobDescriber(PageData& page, const ChartSource& source, const Detail& detail)
    : page_(page), source_(source), detail_(detail) {
  if (!source.lists_jobs(detail)) return;
  choose_columns();
  choose_colours();
}

void JobDescriber::choose_columns() {
  const auto add = [&](std::string_view title, std::function<std::string(Job)> cell) {
    if (columns_.size() == detail_.columns) return;
    page_.columns.push_back(detail_.name(title));
    columns_.push_back(std::move(cell));
  };
  if (!shop_.rules.tool_uses.empty()) {
    add("Tools", [this](Job job) { return tools_text(rules_, job); });
  }
  if (!shop_.rules.weights.empty()) {
    add("Weight",
        [this](Job job) { return goal_number(shop_, Goal::unplaced, rules_.weight(job)); });
  }
  for (const CarriedColumn& column : shop_.jobs.carried) {
    add(column.header, [&column](Job job) { return std::string(column.cells[job]); });
  }
}

/// By family, or else by a job's first tool: in a theatre, that is the surgeon.
void JobDescriber::choose_colours() {
  if (!has_families_ && shop_.rules.tool_uses.empty()) return;
  page_.colours_mean = has_families_ ? "Family" : "Tool";
  const StringColumn& names = has_families_ ? shop_.families : shop_.tools;
  std::vector<std::string_view> name_of(shop_.jobs.size());
  std::map<std::string_view, std::size_t> places;
  for (Job job = 0; job < shop_.jobs.size(); ++job) {
    if (!has_families_ && rules_.tools(job).empty()) continue;
    name_of[job] = names[has_families_ ? rules_.family(job) : rules_.tools(job).front().tool];
    if (name_of[job] != shop_.jobs.ids[job]) places.emplace(name_of[job], 0);
  }
  for (auto& [name, place] : places) {
    place = page_.colours.size();
    page_.colours.push_back(detail_.name(name));
  }
  for (const std::string_view name : name_of) {
    const auto found = places.find(name);
    colours_.push_back(found == places.end() ? std::nullopt : std::optional(found->second));
  }
}

PageBar JobDescriber::placed(const Booking& booking) {
  PageBar bar{detail_.name(shop_.jobs.ids[booking.job]), booking.setup_start, booking.start,
              booking.end};
  bar.confined = colours_.empty() && source_.is_confined(booking.job);
  bar.late = rules_.late_by(booking) > 0 ? 1 : 0;
  add_details(bar, booking.job);
  if (source_.review != nullptr) add_account(bar, account_of(*source_.review->ledger, booking.job));
  return bar;
}

PageLeftOut JobDescriber::left_out(Job job) {
  PageLeftOut found{{detail_.name(shop_.jobs.ids[job])},
                    unplaced_reason(source_.result, rules_, job)};
  if (!source_.lists_jobs(detail_)) return found;
  const Account account = account_of(*source_.review->ledger, job);
  if (shop_.jobs.durations[job] > 0) found.duration = shop_.jobs.durations[job];
  if (account.booking) {
    found.row = source_.place_of[account.booking->machine];
    found.duration = rules_.run_time(job, account.booking->machine);
    found.bar.setup_start = found.bar.start = found.bar.end = account.booking->end;
  }
  add_details(found.bar, job);
  add_account(found.bar, account);
  return found;
}

void JobDescriber::add_details(PageBar& bar, Job job) {
  bar.kind = kind_of(job);
  if (!colours_.empty()) bar.colour = colours_[job];
  for (const auto& cell_of : columns_) bar.cells.push_back(detail_.name(cell_of(job)));
  bar.due = unless_never(rules_.due(job));
  bar.deadline = unless_never(rules_.deadline(job));
  if (bar.deadline == shop_.horizon) bar.deadline.reset();
  if (const auto& changes = source_.result.changes) {
    bar.moved_from = detail_.name(moved_from(*changes, job));
  }
}

void JobDescriber::add_account(PageBar& bar, const Account& account) {
  bar.job = account.job;
  if (account.ready > 0) bar.ready = account.ready;
  if (account.alone) bar.late_alone = rules_.late_by(*account.alone);
  for (const Part& part : account.parts) {
    PagePart shown{phrase_of(account, part), part.length, part.holders.size(), part.holders};
    shown.holders.resize(std::min(shown.holder_count, detail_.holders));
    bar.parts.push_back(std::move(shown));
  }
}

std::size_t JobDescriber::kind_of(Job job) {
  if (source_.workload != nullptr) return source_.workload->kind_of(job);
  const MachineSet rows = source_.review->ledger->empty_shop.machines(job);
  const std::span<const Run> runs = rows.runs();
  const auto [entry, is_new] =
      kinds_.try_emplace({shop_.jobs.requirements[job], runs.data()}, page_.kinds.size());
  if (is_new) {
    PageKind kind{.needs = detail_.name(shop_.requirement_of(job).text()), .machines = rows.size()};
    runs_ += runs.size();
    if (runs_ <= most_eligible_runs) kind.runs.assign(runs.begin(), runs.end());
    page_.kinds.push_back(std::move(kind));
  }
  return entry->second;
}

std::size_t JobDescriber::phrase_of(const Account& account, const Part& part) {
  const bool is_tool = part.reason == Reason::tool;
  const auto [entry, is_new] = phrases_.try_emplace(
      {part.reason, is_tool ? 0 : account.booking->machine, part.tool}, page_.phrases.size());
  if (is_new) {
    page_.phrases.push_back({reason_name(part.reason), part_in_words(shop_, account, part),
                             is_tool ? std::optional(part.tool) : std::nullopt});
  }
  return entry->second;
}

}  // namespace eligo::host
