// Set operations on runs of machines.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include <eligo/machine_sets.hpp>

namespace eligo {

/// Makes any runs ascend, with gaps between them.
inline void unite(std::vector<Run>& runs) {
  if (runs.size() < 2) return;
  if (!std::ranges::is_sorted(runs, {}, &Run::begin))
    std::ranges::stable_sort(runs, {}, &Run::begin);
  std::size_t count = 0;
  for (const Run run : runs) {
    if (count > 0 && run.begin <= runs[count - 1].end) {
      runs[count - 1].end = std::max(runs[count - 1].end, run.end);
    } else {
      runs[count++] = run;
    }
  }
  runs.resize(count);
}

/// Of two ascending lists, with a binary search in the longer for each run of the shorter.
inline std::vector<Run> intersect(std::span<const Run> few, std::span<const Run> many) {
  if (few.size() > many.size()) std::swap(few, many);
  std::vector<Run> common;
  for (const Run run : few) {
    auto other = std::ranges::upper_bound(many, run.begin, {}, &Run::end);
    for (; other != many.end() && other->begin < run.end; ++other) {
      common.push_back({std::max(run.begin, other->begin), std::min(run.end, other->end)});
    }
  }
  return common;
}

}  // namespace eligo
