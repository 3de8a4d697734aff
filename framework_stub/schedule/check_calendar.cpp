// Closed hours and downtime, under each kind of `breaks`.
#include <string_view>

#include <fmt/core.h>

#include "framework_stub/schedule/checker.hpp"

namespace eligo::host {

void Checker::check_calendar(const Slot& slot, const Stay& stay, const OpenHours& hours) const {
  const PlanTime instant = tolerance_ + 0.125L;  // the least that counts at the largest ticks
  const auto open_after = [&](PlanTime time) { return hours.between(time, time + instant) > 0; };
  const auto open_before = [&](PlanTime time) {
    return time != 0 && hours.between(time - instant, time) > 0;
  };
  const auto closes = [&](const OpenHours& clock, PlanTime begin, PlanTime end) {
    return is_after(end - begin, clock.between(begin, end));
  };
  const auto closed = [&](std::string_view verb, PlanTime time) {
    report(
        "closed", slot,
        fmt::format("{} at {}, when {} is closed", verb, moment(time), machine_name(slot.machine)));
  };
  const Breaks breaks = rules_.breaks(slot.machine);
  const bool runs = is_after(slot.end, slot.start);
  const PlanTime attended_until = breaks == Breaks::avoid ? slot.end : slot.start;
  if (breaks == Breaks::unattended && closes(rules_.uptime(slot.machine), slot.start, slot.end)) {
    report("downtime", slot,
           fmt::format("runs from {} to {}, through downtime of {}", moment(slot.start),
                       moment(slot.end), machine_name(slot.machine)));
  }
  if (breaks != Breaks::pause && closes(hours, stay.begin, attended_until)) {
    const bool is_down = closes(rules_.uptime(slot.machine), stay.begin, attended_until);
    report(is_down ? "downtime" : "closed", slot,
           fmt::format("needs {} from {} to {}, but it {} in that time", machine_name(slot.machine),
                       moment(stay.begin), moment(attended_until),
                       is_down ? "has downtime" : "is closed"));
  } else if (is_after(slot.start, stay.begin) && !open_after(stay.begin)) {
    closed("begins its setup", stay.begin);
  } else if (!open_after(slot.start) &&
             ((runs && breaks == Breaks::pause) || !open_before(slot.start))) {
    closed("starts", slot.start);
  } else if (runs && breaks == Breaks::pause && !open_before(slot.end)) {
    closed("ends", slot.end);
  }
}

}  // namespace eligo::host
