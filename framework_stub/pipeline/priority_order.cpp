#include "framework_stub/pipeline/priority_order.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

#include <eligo/timetable.hpp>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/goals.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t priority_window = 40;
constexpr std::int64_t timings_for_each_job = 10;
constexpr std::int64_t timings_for_any_shop = 500'000;

/// One machine's bookings. The tools hold those of the other machines.
class Reordering {
 public:
  Reordering(const Model& model, std::span<const Priority> priorities,
             std::span<const ToolUse> tools, Ticks makespan, std::span<Booking> line)
      : model_(model), priorities_(priorities), tools_(tools), makespan_(makespan), line_(line) {}

  void run(std::int64_t timings) {
    timings_left_ = timings;
    if (try_sorted(0, line_.size())) return;
    for (std::size_t first = 0; first < line_.size() && timings_left_ > 0;) {
      const std::size_t last = end_of_family(first, line_.size());
      try_sorted(first, last);
      first = last;
    }
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t place = 0; place < line_.size() && timings_left_-- > 0; ++place) {
        changed = try_more_urgent_at(place) || changed;
      }
    }
  }

 private:
  [[nodiscard]] Priority priority(std::size_t place) const { return priorities_[line_[place].job]; }

  [[nodiscard]] Family family_before(std::size_t place) const {
    return place == 0 ? model_.first_family(machine_) : model_.family(line_[place - 1].job);
  }

  [[nodiscard]] std::size_t end_of_family(std::size_t place, std::size_t limit) const {
    const Family family = model_.family(line_[place].job);
    while (place < limit && model_.family(line_[place].job) == family) ++place;
    return place;
  }

  void draft(std::size_t first, std::size_t last) {
    order_.clear();
    for (std::size_t place = first; place < last; ++place) order_.push_back(line_[place].job);
  }

  bool try_sorted(std::size_t first, std::size_t last) {
    draft(first, last);
    const auto priority_of = [&](Job job) { return priorities_[job]; };
    if (std::ranges::is_sorted(order_, {}, priority_of)) return true;
    std::ranges::stable_sort(order_, {}, priority_of);
    return try_draft(first);
  }

  /// Brings a later job here: alone, with the rest of its family's run, or in exchange.
  bool try_more_urgent_at(std::size_t place) {
    const std::size_t reach = std::min(line_.size(), place + priority_window);
    for (std::size_t other = place + 1; other < reach && timings_left_ > 0; ++other) {
      if (priority(other) >= priority(place)) continue;
      const auto try_moving = [&](std::size_t last) {
        draft(place, last);
        std::ranges::rotate(order_, order_.begin() + static_cast<std::ptrdiff_t>(other - place));
        return try_draft(place);
      };
      if (try_moving(other + 1)) return true;
      if (const std::size_t last = end_of_family(other, reach);
          last > other + 1 && try_moving(last)) {
        return true;
      }
      draft(place, other + 1);
      std::swap(order_.front(), order_.back());
      if (order_.size() > 2 && try_draft(place)) return true;
    }
    return false;
  }

  /// Puts the draft in the place of as many bookings from `first` on, if that costs nothing.
  bool try_draft(std::size_t first) {
    const auto goals = model_.goals();
    std::vector<Cost> rises(goals.size());
    timings_left_ -= std::ssize(order_);
    retimed_.clear();
    Ticks free_at = first == 0 ? model_.available_from(machine_) : line_[first - 1].end;
    Family family = family_before(first);
    for (std::size_t place = first; place < line_.size(); ++place) {
      const Booking& old = line_[place];
      const bool drafted = place - first < order_.size();
      if (!drafted) --timings_left_;
      const Job job = drafted ? order_[place - first] : old.job;
      const Ticks setup = model_.setup_time(job, machine_, family);
      const auto booking = earliest(job, free_at, setup);
      if (!booking || booking->end > makespan_) return false;
      const Ticks old_setup = model_.setup_time(old.job, machine_, family_before(place));
      for (std::size_t i = 0; i < goals.size(); ++i) {
        if (goals[i] == Goal::makespan) continue;
        rises[i] += job_cost(model_, goals[i], job, machine_, setup, booking->end) -
                    job_cost(model_, goals[i], old.job, machine_, old_setup, old.end);
        if (rises[i] > most_cost) return false;
        rises[i] = std::max(rises[i], -most_cost);
      }
      retimed_.push_back(*booking);
      free_at = booking->end;
      family = model_.family(job);
      if (!drafted && booking->end == old.end) break;
    }
    if (std::ranges::any_of(rises, [](Cost rise) { return rise > 0; })) return false;
    std::ranges::copy(retimed_, line_.subspan(first).begin());
    return true;
  }

  [[nodiscard]] std::optional<Booking> earliest(Job job, Ticks free_at, Ticks setup) const {
    const auto booking =
        eligo::detail::earliest_booking(model_, tools_, job, machine_, free_at, setup);
    return booking && model_.is_in_time(*booking) ? booking : std::nullopt;
  }

  const Model& model_;
  std::span<const Priority> priorities_;
  std::span<const ToolUse> tools_;
  Ticks makespan_;
  std::span<Booking> line_;
  Machine machine_ = line_.front().machine;
  std::int64_t timings_left_ = 0;
  std::vector<Job> order_;
  std::vector<Booking> retimed_;
};

}  // namespace

std::vector<Booking> order_by_priority(const Model& model, std::span<const Priority> priorities,
                                       std::span<const Booking> bookings) {
  Buckets<Booking> lines(model.machine_count(), [&](const auto& put) {
    for (const Booking& booking : bookings) put(booking.machine, booking);
  });
  std::vector<ToolUse> tools = eligo::detail::tools_of(model);
  const auto hold_tools = [&](std::span<const Booking> some, std::int64_t copies) {
    for (const Booking& booking : some) {
      for (const auto& use : model.tools(booking.job)) {
        tools[use.tool].hold({booking.setup_start, booking.end}, copies);
      }
    }
  };
  hold_tools(bookings, 1);
  Ticks makespan =
      std::ranges::count(model.goals(), Goal::makespan) > 0 ? model.least_makespan() : max_ticks;
  for (const Booking& booking : bookings) makespan = std::max(makespan, booking.end);

  const auto priority_of = [&](const Booking& booking) { return priorities[booking.job]; };
  for (Machine machine = 0; machine < model.machine_count(); ++machine) {
    const std::span<Booking> line = lines[machine];
    if (std::ranges::is_sorted(line, {}, priority_of)) continue;
    const std::int64_t each = timings_for_each_job + timings_for_any_shop / std::ssize(bookings);
    hold_tools(line, -1);
    Reordering(model, priorities, tools, makespan, line).run(each * std::ssize(line));
    hold_tools(line, 1);
  }
  return {lines.all().begin(), lines.all().end()};
}

}  // namespace eligo::host
