#include "plugin/eligibility/open_time.hpp"

#include <algorithm>
#include <numeric>

#include "plugin/eligibility/wide.hpp"

namespace eligo {

namespace {

Ticks grain_of_run_times(const Model& model) {
  const Rules& rules = model.rules();
  std::vector<Ticks> row_grains(rules.job_times.size());
  for (const auto& [row, machine, time] : rules.times) {
    row_grains[row] = std::gcd(row_grains[row], time);
  }
  Ticks of_rows = 0;
  Ticks of_work = 0;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (rules.job_times.empty() || rules.job_times[job].row == Rules::none) {
      of_work = std::gcd(of_work, model.problem().duration(job));
    } else if (const auto [row, quantity] = rules.job_times[job];
               Wide{row_grains[row]} * quantity <= max_ticks) {
      of_rows = std::gcd(of_rows, row_grains[row] * quantity);
    }
  }
  Ticks grain = std::gcd(of_rows, rules.speeds.empty() ? of_work : 0);
  for (const auto& [numerator, denominator, step] : rules.speeds) {
    const Wide time = Wide{of_work} * denominator / numerator;
    const bool is_exact = time * numerator == Wide{of_work} * denominator && time % step == 0;
    grain = std::gcd(grain, is_exact && time <= max_ticks ? static_cast<Ticks>(time) : step);
  }
  return grain;
}

Ticks grain_of_calendars(const Rules& rules) {
  Ticks grain = 0;
  const auto divide = [&grain](Ticks time) { grain = std::gcd(grain, time % max_ticks); };
  std::ranges::for_each(rules.periods, divide);
  for (const auto* spans : {&rules.open_each_period, &rules.open_once, &rules.downtime}) {
    for (const Rules::OwnedSpan& span : *spans) {
      divide(span.begin);
      divide(span.end);
    }
  }
  return grain;
}

}  // namespace

OpenTime::OpenTime(const Problem& problem) {
  clocks_.reserve(problem.machine_count());
  for (const Ticks free_at : problem.available_from()) clocks_.push_back({.first = free_at});
}

OpenTime::OpenTime(const Model& model) : OpenTime(model.problem()) {
  grain_ = grain_of_run_times(model);
  for (Machine machine = 0; machine < model.machine_count(); ++machine) {
    Clock& clock = clocks_[machine];
    grain_ = std::gcd(grain_, clock.first);
    const Calendar& calendar = model.calendar(machine);
    if (calendar.always_open() || model.breaks(machine) == Breaks::unattended) continue;
    const auto span = calendar.open_from(clock.first, 0);
    clock = {span ? span->begin : max_ticks + 1, &calendar, calendar.open_before(clock.first)};
    is_plain_ = false;
  }
  if (!is_plain_) grain_ = std::gcd(grain_, grain_of_calendars(model.rules()));
  grain_ = std::max<Ticks>(grain_, 1);
}

OpenTime OpenTime::at_speeds(std::span<const Rules::Speed> speeds) const {
  OpenTime result = *this;
  for (std::size_t machine = 0; machine < speeds.size(); ++machine) {
    result.clocks_[machine].numerator = speeds[machine].numerator;
    result.clocks_[machine].denominator = speeds[machine].denominator;
    result.is_plain_ = false;
  }
  return result;
}

OpenTime OpenTime::of(std::span<const Machine> machines, Ticks divisor) const {
  OpenTime part;
  part.unit_ = unit_ * divisor;
  part.grain_ = grain_ / divisor;
  part.is_plain_ = is_plain_;
  for (const Machine machine : machines) {
    Clock& clock = part.clocks_.emplace_back(clocks_[machine]);
    clock.first = divide_up(clock.first, divisor);
    clock.missed /= divisor;
  }
  return part;
}

std::vector<Ticks> OpenTime::rooms(Ticks deadline) const {
  std::vector<Ticks> all(clocks_.size());
  for (Machine machine = 0; machine < all.size(); ++machine) all[machine] = room(machine, deadline);
  return all;
}

Ticks OpenTime::room_by(const Clock& clock, Ticks deadline) const {
  deadline = std::min(deadline, max_ticks / unit_);
  if (deadline < clock.first) return deadline - clock.first;
  const Ticks open = clock.calendar == nullptr
                         ? deadline - clock.first
                         : clock.calendar->open_before(deadline * unit_) / unit_ - clock.missed;
  return static_cast<Ticks>(
      std::min<Wide>(Wide{open} * clock.numerator / clock.denominator, max_ticks));
}

Ticks OpenTime::end_by(const Clock& clock, Ticks work) const {
  const Ticks last = max_ticks / unit_;
  const Wide time = divide_up<Wide>(Wide{work} * clock.denominator, clock.numerator);
  if (clock.first + time > last) return never;
  if (clock.calendar == nullptr || time == 0) return clock.first + static_cast<Ticks>(time);
  const Ticks end = clock.calendar->reach((clock.missed + static_cast<Ticks>(time)) * unit_);
  return end == never ? never : divide_up(end, unit_);
}

}  // namespace eligo
