#include "framework_stub/explain/account.hpp"

#include <algorithm>
#include <utility>

namespace eligo::host {
namespace {

/// Walks back through the gaps of a machine, and finds what kept a job out of each.
class GapWalk {
 public:
  /// The job waits from `ready` until its setup begins.
  GapWalk(const Ledger& ledger, const Booking& booking, Ticks ready)
      : ledger_(ledger),
        lane_(ledger.machines[booking.machine]),
        booking_(booking),
        ready_(ready) {}

  /// The parts for tools, and one for short gaps.
  std::vector<Part> run() {
    const std::span bookings = lane_.bookings();
    const auto own = static_cast<std::size_t>(
        std::ranges::lower_bound(bookings, booking_.setup_start, {}, &Booking::setup_start) -
        bookings.begin());
    walk(own, booking_.setup_start, true);
    const std::span gaps = lane_.gaps();
    for (auto gap = std::ranges::lower_bound(gaps, own); gap != gaps.begin() && steps_left_ > 0;) {
      const Ticks end = bookings[*--gap].setup_start;
      if (end <= ready_) break;
      walk(*gap, end, false);
    }
    parts_.push_back({Reason::short_gaps, too_short_});
    return std::move(parts_);
  }

 private:
  struct Blocked {
    Ticks begin = 0;
    Ticks end = 0;
    Ticks taken_at = 0;
    Tool tool = 0;
  };

  /// The gap before the booking in `place`, which is the job's own if the gap is the last.
  void walk(std::size_t place, Ticks end, bool is_last) {
    const Rulebook& rules = ledger_.rules;
    const Ticks begin = std::max(ready_, lane_.free_before(place));
    if (begin >= end) return;
    setup_ = rules.setup_time(booking_.job, booking_.machine,
                              place == 0 ? rules.first_family(booking_.machine)
                                         : rules.family(lane_.bookings()[place - 1].job));
    run_ = rules.run_time(booking_.job, booking_.machine).value_or(0);
    const Ticks room_until = is_last ? booking_.end : end;
    for (Ticks time = end; time > begin && steps_left_-- > 0;) {
      const Blocked blocked = last_blocked(time, is_last ? setup_ + run_ : 0);
      const Ticks freed = std::max(begin, blocked.end);
      add_free(freed, time, room_until);
      time = std::max(begin, blocked.begin);
      add_blocked(blocked, free_time(time, freed));
    }
  }

  /// The last span before `time` in which the job cannot begin: a tool is all taken, or will be
  /// within `lead`.
  [[nodiscard]] Blocked last_blocked(Ticks time, Ticks lead) const {
    Blocked last;
    for (const Rules::ToolUse& use : ledger_.rules.tools(booking_.job)) {
      const OpenHours::Spans& spans = ledger_.tools[use.tool].shortages;
      const auto next = std::ranges::lower_bound(spans, std::pair(time, Ticks{0}));
      const auto [begin, end] = next == spans.begin() ? std::pair<Ticks, Ticks>() : next[-1];
      Blocked blocked{begin, std::min(end, time), begin, static_cast<Tool>(use.tool)};
      if (end < time && next != spans.end() && next->first < booking_.setup_start &&
          next->first - lead < time) {
        blocked = {std::max(end, next->first - lead), time, next->first, blocked.tool};
      }
      if (blocked.end > last.end) last = blocked;
    }
    return last;
  }

  void add_blocked(const Blocked& blocked, Ticks length) {
    if (length == 0) return;
    auto part = std::ranges::find(parts_, blocked.tool, &Part::tool);
    if (part == parts_.end()) part = parts_.insert(part, {Reason::tool, 0, blocked.tool});
    part->length += length;
    for (const Lane& copy : ledger_.tools[blocked.tool].copies) {
      for (const Booking& holder : copy.during(blocked.taken_at, blocked.taken_at + 1)) {
        if (std::ranges::count(part->holders, holder.job) == 0) part->holders.push_back(holder.job);
      }
    }
  }

  void add_free(Ticks begin, Ticks end, Ticks room_until) {
    if (begin == end) return;
    const Model& model = ledger_.empty_shop.model();
    const auto fit = model.calendar(booking_.machine)
                         .fit(model.breaks(booking_.machine), begin, 0, setup_, run_);
    const bool fits = fit && fit->end <= room_until;
    too_short_ += free_time(begin, fits ? std::min(end, fit->setup_start) : end);
  }

  [[nodiscard]] Ticks free_time(Ticks begin, Ticks end) const {
    return without_work(ledger_.rules, booking_.machine, begin, end).free;
  }

  const Ledger& ledger_;
  const Lane& lane_;
  Booking booking_;
  Ticks ready_;
  int steps_left_ = 100;
  Ticks setup_ = 0;  ///< In the gap at hand.
  Ticks run_ = 0;
  Ticks too_short_ = 0;
  std::vector<Part> parts_;
};

/// The time in which the job could not have begun whatever the others did. A job that is left out
/// needs its machine from `setup_start` on, where it has a fixed start.
Part not_ready(const Ledger& ledger, Job job, Ticks setup_start, Ticks until) {
  const bool is_fixed = ledger.rules.fixed_start(job) != never;
  Part part{is_fixed ? Reason::fixed_start : Reason::release,
            is_fixed ? setup_start : ledger.rules.release(job)};
  const Ticks now = ledger.shop.now.value_or(0);
  if (part.length < now && now <= until) part = {Reason::now, now};
  part.length = std::clamp<Ticks>(part.length, 0, std::max<Ticks>(until, 0));
  return part;
}

void add_parts(Account& account, const Ledger& ledger, const Part& first) {
  const Booking& booking = *account.booking;
  const Lane& lane = ledger.machines[booking.machine];
  const Ticks begins = std::max<Ticks>(booking.setup_start, 0);
  const Spent wait = lane.between(first.length, begins);
  account.ready = first.length;
  account.ahead = lane.during(first.length, begins);
  std::vector<Part>& parts = account.parts;
  parts = {first,
           {Reason::unavailable, wait.away},
           {Reason::other_jobs, wait.running},
           {Reason::other_setups, wait.setting_up},
           {Reason::closed, wait.closed},
           {Reason::downtime, wait.down}};
  Ticks idle = wait.free;
  for (Part& part : GapWalk(ledger, booking, first.length).run()) {
    idle -= part.length;
    parts.push_back(std::move(part));
  }
  const Spent own = lane.between(begins, std::max(begins, booking.end));
  parts.insert(parts.end(), {{Reason::idle, idle},
                             {Reason::setup, own.setting_up},
                             {Reason::run, own.running},
                             {Reason::pause, own.closed + own.down}});
  std::erase_if(parts, [](const Part& part) { return part.length == 0; });
}

void account_for_left_out(Account& account, const Ledger& ledger) {
  const Job job = account.job;
  Part first;
  Ticks most_room = -1;
  for (const MachineRow row : ledger.empty_shop.machines(job)) {
    const auto alone = ledger.empty_shop.earliest(job, row);
    if (!alone || !ledger.empty_shop.is_in_time(*alone)) continue;
    Ticks end = std::min({ledger.rules.deadline(job), ledger.rules.available_until(row),
                          ledger.shop.horizon.value_or(never)});
    if (end == never) end = std::max(alone->end, ledger.makespan);
    if (ledger.rules.fixed_start(job) != never) end = alone->end;
    const Part wait = not_ready(ledger, job, alone->setup_start, end);
    const Ticks room = ledger.machines[row].between(wait.length, end).free;
    if (room <= most_room) continue;
    most_room = room;
    first = wait;
    account.booking = {job, row, end, end, end};
  }
  if (account.booking) add_parts(account, ledger, first);
}

/// As the machine's first job. In a replan it begins no sooner than now, when the machine may be
/// set up for anything.
std::optional<Booking> as_only_job(const Ledger& ledger, Job job, MachineRow row) {
  const Model& model = ledger.empty_shop.model();
  const Booking* const booking = ledger.booking_of[job];
  const Ticks now =
      booking != nullptr && ledger.shop.had_begun(*booking) ? 0 : ledger.shop.now.value_or(0);
  const Ticks setup = now > 0 ? ledger.empty_shop.least_setup(job, row)
                              : model.setup_time(job, row, model.first_family(row));
  const auto timing =
      model.calendar(row).fit(model.breaks(row), std::max(now, model.available_from(row)),
                              model.ready(job), setup, model.run_time(job, row));
  if (!timing) return std::nullopt;
  return Booking{job, row, timing->setup_start, timing->start, timing->end};
}

std::optional<Booking> late_alone(const Ledger& ledger, Job job) {
  std::optional<Booking> best;
  for (const MachineRow row : ledger.empty_shop.machines(job)) {
    const auto alone = as_only_job(ledger, job, row);
    if (!alone || !ledger.empty_shop.is_in_time(*alone)) continue;
    if (ledger.rules.late_by(*alone) == 0) return std::nullopt;
    if (!best || alone->end < best->end) best = alone;
  }
  return best;
}

}  // namespace

Account account_of(const Ledger& ledger, Job job) {
  const Booking* const booking = ledger.booking_of[job];
  Account account{.job = job, .placed = booking != nullptr};
  if (booking == nullptr) {
    account_for_left_out(account, ledger);
  } else {
    account.booking = *booking;
    add_parts(account, ledger, not_ready(ledger, job, booking->setup_start, booking->setup_start));
  }
  if (booking == nullptr || ledger.rules.late_by(*booking) > 0) {
    account.alone = late_alone(ledger, job);
  }
  return account;
}

void look_elsewhere(const Ledger& ledger, Account& account) {
  if (!account.booking || account.ready >= account.booking->setup_start) return;
  Elsewhere& elsewhere = account.elsewhere.emplace();
  for (const MachineRow row : ledger.empty_shop.machines(account.job)) {
    if (row == account.booking->machine) continue;
    const Ticks free =
        ledger.machines[row].between(account.ready, account.booking->setup_start).free;
    if (elsewhere.machines++ == 0 || free > elsewhere.free)
      elsewhere = {elsewhere.machines, row, free};
  }
  for (const Rules::ToolUse& use : ledger.rules.tools(account.job)) {
    Ticks taken = 0;
    for (const auto& [begin, end] : ledger.tools[use.tool].shortages) {
      taken += std::max<Ticks>(
          0, std::min(end, account.booking->setup_start) - std::max(begin, account.ready));
    }
    if (taken <= elsewhere.tool_taken) continue;
    elsewhere.tool = static_cast<Tool>(use.tool);
    elsewhere.tool_taken = taken;
  }
}

std::vector<Job> jobs_in(const Account& account, const Part& part) {
  if (part.reason != Reason::other_jobs) return part.holders;
  std::vector<Job> jobs(account.ahead.size());
  std::ranges::transform(account.ahead, jobs.rbegin(), &Booking::job);
  return jobs;
}

std::vector<Wide> waits_for_tools(const Ledger& ledger) {
  std::vector<Wide> waits(ledger.tools.size());
  for (const Lane& lane : ledger.machines) {
    for (const std::size_t place : lane.gaps()) {
      const Booking& next = lane.bookings()[place];
      const Ticks ready = not_ready(ledger, next.job, next.setup_start, next.setup_start).length;
      for (const Part& part :
           GapWalk(ledger, next, std::max(ready, lane.free_before(place))).run()) {
        if (part.reason == Reason::tool) waits[part.tool] += part.length;
      }
    }
  }
  return waits;
}

}  // namespace eligo::host
