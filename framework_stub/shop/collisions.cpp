#include "framework_stub/shop/collisions.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/shop/shop_words.hpp"
#include "framework_stub/shop/stranded.hpp"

namespace eligo::host {
namespace {

/// A fixed job holds a resource during this span, on whichever machine it runs. The tools are the
/// first resources, and each distinct set of machines is one more.
struct Hold {
  std::size_t resource;
  Span span;
  Job job;
};

std::vector<Hold> certain_holds(const Shop& shop, const EmptyShop& empty) {
  std::vector<Hold> holds;
  StringIndex sets;
  for (Job job = 0; job < shop.rules.fixed_starts.size(); ++job) {
    if (shop.rules.fixed_starts[job] == never) continue;
    Span span{0, never};
    for (const MachineRow row : empty.machines(job)) {
      const auto booking = empty.earliest(job, row);
      if (!booking || !empty.is_in_time(*booking)) continue;
      span = {std::max(span.begin, booking->setup_start), std::min(span.end, booking->end)};
    }
    if (span.end == never || span.begin == span.end) continue;
    for (const auto& use : empty.model().tools(job))
      holds.push_back({static_cast<std::size_t>(use.tool), span, job});
    holds.push_back(
        {shop.rules.tool_counts.size() + sets.add(key_of(empty.machines(job).runs())), span, job});
  }
  std::ranges::sort(holds, {},
                    [](const Hold& h) { return std::tuple(h.resource, h.span.begin, h.job); });
  return holds;
}

std::string describe_collision(const Shop& shop, const EmptyShop& empty, const Hold& last,
                               const std::set<std::pair<Ticks, Job>>& holders) {
  std::vector<std::string> names;
  names.reserve(holders.size());
  for (const auto& [end, job] : holders)
    names.push_back(fmt::format("{} (row {})", quote(shop.jobs.ids[job]), shop.jobs.lines[job]));
  const std::string needed =
      last.resource < shop.rules.tool_counts.size()
          ? fmt::format("hold the tool {}, of which there {} {}", quote(shop.tools[last.resource]),
                        holders.size() == 1 ? "is" : "are", holders.size())
          : "can run only on " + machine_names(shop, empty.machines(last.job).runs());
  return located(shop.jobs.where(last.job),
                 fmt::format("job {} collides with {} at {}: {} have a fixed start, and {}",
                             quote(shop.jobs.ids[last.job]), list_of(names, 5),
                             moment_text(shop, last.span.begin),
                             holders.size() == 1 ? "both" : "all", needed));
}

}  // namespace

std::vector<std::string> describe_collisions(const Shop& shop, const EmptyShop& empty) {
  std::vector<std::string> lines;
  std::set<std::pair<Ticks, Job>> holders;  // By their ends.
  std::size_t resource = SIZE_MAX;
  std::size_t copies = 0;
  for (const Hold& hold : certain_holds(shop, empty)) {
    if (std::exchange(resource, hold.resource) != hold.resource) {
      holders.clear();
      copies = resource < shop.rules.tool_counts.size() ? shop.rules.tool_counts[resource]
                                                        : empty.machines(hold.job).size();
    }
    holders.erase(holders.begin(), holders.upper_bound({hold.span.begin, UINT32_MAX}));
    if (holders.size() < copies) {
      holders.emplace(hold.span.end, hold.job);
    } else if (copies > 0 && lines.size() < limits::messages) {
      lines.push_back(describe_collision(shop, empty, hold, holders));
    }
  }
  return lines;
}

}  // namespace eligo::host
