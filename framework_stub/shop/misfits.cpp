#include "framework_stub/shop/misfits.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/shop/collisions.hpp"
#include "framework_stub/shop/empty_shop.hpp"
#include "framework_stub/shop/shop_words.hpp"
#include "framework_stub/shop/stranded.hpp"

namespace eligo::host {
namespace {

/// Why a job does not fit, as what follows its name, and perhaps what would mend that.
struct Obstacle {
  std::string reason;
  std::string_view remedy{};
};

/// For jobs that have machines.
class ObstacleFinder {
 public:
  ObstacleFinder(const Shop& shop, const EmptyShop& empty) : shop_(shop), empty_(empty) {}

  std::optional<Obstacle> find(Job job) {
    for (const auto& use : model().tools(job)) {
      if (shop_.rules.tool_counts[use.tool] == 0)
        return Obstacle{"needs the tool " + quote(shop_.tools[use.tool]) + ", and there is none"};
    }
    std::optional<Booking> best;
    for (const MachineRow row : empty_.machines(job)) {
      const auto booking = empty_.earliest(job, row);
      if (!booking) continue;
      if (empty_.is_in_time(*booking)) return std::nullopt;
      if (!best || rank(*booking) < rank(*best)) best = booking;
    }
    if (auto reason = in_its_dates(job); !reason.empty()) return Obstacle{std::move(reason)};
    return best ? Obstacle{too_late(*best)} : never_open(job);
  }

 private:
  [[nodiscard]] const Model& model() const { return empty_.model(); }
  [[nodiscard]] std::string at(Ticks time) const { return moment_text(shop_, time); }

  [[nodiscard]] std::pair<Ticks, Ticks> rank(const Booking& booking) const {
    return {model().fixed_start(booking.job) == never ? 0 : booking.start, booking.end};
  }

  [[nodiscard]] std::string in_its_dates(Job job) const {
    const Ticks fixed = model().fixed_start(job);
    const Ticks release = model().release(job);
    const Ticks deadline = model().deadline(job);
    if (fixed < 0) return "has a fixed start at " + at(fixed) + ", before the plan begins";
    if (fixed < release)
      return fmt::format("has a fixed start at {}, before its release at {}", at(fixed),
                         at(release));
    if (deadline < 0) return "has a deadline at " + at(deadline) + ", before the plan begins";
    if (deadline < release)
      return fmt::format("is released at {}, after its deadline at {}", at(release), at(deadline));
    return {};
  }

  [[nodiscard]] std::string too_late(const Booking& best) const {
    const std::string machine = shorten(shop_.machines[best.machine].id, 80);
    if (const Ticks fixed = model().fixed_start(best.job); fixed < best.start) {
      return fmt::format("has a fixed start at {}, but cannot start before {}, on {}", at(fixed),
                         at(best.start), machine);
    }
    const Ticks deadline = model().deadline(best.job);
    const std::string limit =
        deadline < best.end ? "its deadline is at " + at(deadline)
        : shop_.horizon.value_or(never) < best.end
            ? "the horizon is at " + at(*shop_.horizon)
            : "that machine is available until " + at(model().available_until(best.machine));
    return fmt::format("cannot end before {}, on {}; {}", at(best.end), machine, limit);
  }

  /// Tells of the machine on which it comes nearest to fitting.
  Obstacle never_open(Job job) {
    MachineRow nearest = no_machine;
    Ticks shortfall = never;
    const auto needed = [&](MachineRow row) {
      return empty_.least_setup(job, row) +
             (model().breaks(row) == Breaks::unattended ? 0 : model().run_time(job, row));
    };
    for (const MachineRow row : empty_.machines(job)) {
      const Ticks lacking = needed(row) - room(job, row);
      if (lacking < shortfall) std::tie(nearest, shortfall) = std::pair(row, lacking);
    }
    const Ticks open = room(job, nearest);
    if (open == 0) return {"finds its machines closed from " + at(model().ready(job)) + " on"};
    if (shortfall <= 0 || open > max_ticks / 2) return {"would end past the limit of 10^18 ticks"};
    const Breaks breaks = model().breaks(nearest);
    const std::string needs = fmt::format("needs {}{}", length_text(shop_, needed(nearest)),
                                          breaks == Breaks::unattended           ? " for its setup"
                                          : empty_.least_setup(job, nearest) > 0 ? " with its setup"
                                                                                 : "");
    if (breaks == Breaks::pause)
      return {needs + "; the open time that is left is " + shop_.scale.format(open)};
    return {needs + "; the longest open span is " + shop_.scale.format(open),
            "with `breaks: pause`, work goes on after a break"};
  }

  /// The open time that the job could use on that machine: all of it, or the longest span.
  Ticks room(Job job, MachineRow row) {
    const Calendar& calendar = model().calendar(row);
    const Ticks from =
        std::max(model().available_from(row), model().ready(job) - empty_.least_setup(job, row));
    if (model().breaks(row) == Breaks::pause)
      return calendar.open_before(max_ticks) - calendar.open_before(from);
    const auto [longest, fresh] = longest_spans_.try_emplace({&calendar, from}, 0);
    for (Ticks time = from; fresh;) {
      const auto longer = calendar.open_from(time, longest->second + 1);
      if (!longer) break;
      longest->second = longer->end - longer->begin;
      time = longer->end;
    }
    return longest->second;
  }

  const Shop& shop_;
  const EmptyShop& empty_;
  std::map<std::pair<const Calendar*, Ticks>, Ticks> longest_spans_;
};

}  // namespace

std::vector<Misfit> find_misfits(const Shop& shop) {
  const EmptyShop empty(shop);
  ObstacleFinder obstacles(shop, empty);
  std::optional<StrandedReasons> stranded;
  std::vector<Misfit> misfits;
  const std::vector<bool> is_kept = shop.kept_jobs();
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    if (is_kept[job]) continue;
    if (empty.machines(job).empty()) {
      if (!stranded) stranded.emplace(shop);
      misfits.push_back(
          {job, "no machine can take it: " + stranded->of(shop.jobs.requirements[job])});
    } else if (auto obstacle = obstacles.find(job)) {
      misfits.push_back({job, std::move(obstacle->reason)});
    }
  }
  return misfits;
}

void refuse_contradictions(const Shop& shop) {
  if (!shop.rules.optional.empty()) return;
  const EmptyShop empty(shop);
  ObstacleFinder obstacles(shop, empty);
  std::vector<Job> stranded;
  std::vector<std::string> lines;
  const std::vector<bool> is_kept = shop.kept_jobs();
  for (Job job = 0; job < shop.jobs.size() && lines.size() <= limits::messages; ++job) {
    if (is_kept[job]) continue;
    if (empty.machines(job).empty()) {
      stranded.push_back(job);
    } else if (const auto obstacle = obstacles.find(job)) {
      lines.push_back(
          located(shop.jobs.where(job),
                  fmt::format("job {} {}{}{}", quote(shop.jobs.ids[job]), obstacle->reason,
                              obstacle->remedy.empty() ? "" : "; ", obstacle->remedy)));
    }
  }
  if (lines.size() > limits::messages) lines.back() = "more jobs do not fit; mend these first";
  if (!stranded.empty()) lines.insert(lines.begin(), describe_stranded(shop, stranded));
  std::ranges::move(describe_collisions(shop, empty), std::back_inserter(lines));
  if (lines.empty()) return;
  std::string text;
  for (const std::string& line : lines) text += (text.empty() ? "" : "\n") + line;
  throw CannotSchedule(shop.version == 1 ? text
                                         : text +
                                               "\n  With `unplaced: allow`, jobs that do not fit "
                                               "are left out of the plan.");
}

}  // namespace eligo::host
