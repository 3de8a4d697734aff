#include "framework_stub/explain/shortlist.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

namespace eligo::host {

std::vector<Improvement>::iterator Shortlist::find(const Change& change, Ticks makespan) {
  return std::ranges::find_if(lines_, [&](const Improvement& line) {
    return line.change.family() == change.family() && line.after.makespan == makespan;
  });
}

void Shortlist::add(const Change& change, Span after) {
  // Unproved makespans above one bound may differ by the solver's luck alone.
  auto line = std::ranges::find_if(lines_, [&](const Improvement& other) {
    return other.change.family() == change.family() && !other.after.optimal() && !after.optimal() &&
           other.after.lower_bound == after.lower_bound;
  });
  if (line == lines_.end()) line = find(change, after.makespan);
  if (line == lines_.end()) line = lines_.insert(line, {change, after});

  std::set<MachineRow> machines(change.machines.begin(), change.machines.end());
  machines.insert(line->change.machines.begin(), line->change.machines.end());
  line->change.machines.assign(machines.begin(), machines.end());
  line->after = {std::max(line->after.makespan, after.makespan),
                 std::min(line->after.lower_bound, after.lower_bound)};
  drop_needless_naming(line->after.makespan);
  std::ranges::stable_sort(lines_, {}, [](const Improvement& one) {
    return std::pair(one.after.makespan, one.change.family());
  });
}

/// Jobs need not name a new machine that does as well without them.
void Shortlist::drop_needless_naming(Ticks makespan) {
  const auto plain = find({Action::add, 0, {}}, makespan);
  const auto naming = find({Action::add_and_name, 0, {}}, makespan);
  if (plain == lines_.end() || naming == lines_.end()) return;
  std::erase_if(naming->change.machines, [&](MachineRow row) {
    return std::ranges::binary_search(plain->change.machines, row);
  });
  if (naming->change.machines.empty()) lines_.erase(naming);
}

bool Shortlist::has_room_for(const Change& change, Ticks makespan) const {
  if (lines_.size() < length_) return true;
  const Improvement& last = lines_[length_ - 1];
  return std::pair(makespan, change.family()) <=
         std::pair(last.after.makespan, last.change.family());
}

bool Shortlist::has_like(const Change& change, Ticks lower_bound) const {
  return std::ranges::any_of(lines_, [&](const Improvement& line) {
    return line.change.family() == change.family() && line.after.lower_bound == lower_bound;
  });
}

std::vector<Improvement> Shortlist::lines() const {
  const auto best = std::span(lines_).first(std::min(length_, lines_.size()));
  return {best.begin(), best.end()};
}

}  // namespace eligo::host
