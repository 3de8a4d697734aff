#include "plugin/sdk/conformance/tiny_shop.hpp"

#include <array>
#include <bit>
#include <sstream>
#include <utility>

namespace eligo::testing {

namespace {

template <class Item>
void write_items(std::ostream& text, const std::vector<Item>& items) {
  using Words = std::array<std::int64_t, sizeof(Item) / 8>;
  text << " [";
  for (const Item& item : items) {
    const char* separator = &item == items.data() ? "" : " ";
    for (const std::int64_t word : std::bit_cast<Words>(item)) {
      text << std::exchange(separator, ",") << (word == never ? "never" : std::to_string(word));
    }
  }
  text << ']';
}

}  // namespace

Problem TinyShop::problem() const {
  const auto scale = [this](Ticks& time) { time = time == never ? never : time * unit; };
  std::vector<Ticks> durations(core.durations().begin(), core.durations().end());
  std::vector<Ticks> free_at(core.available_from().begin(), core.available_from().end());
  Rules r = rules;
  for (auto* times : {&durations, &free_at, &r.least_makespan, &r.releases, &r.deadlines,
                      &r.fixed_starts, &r.dues, &r.available_until, &r.periods}) {
    for (Ticks& time : *times) scale(time);
  }
  for (auto* spans : {&r.open_each_period, &r.open_once, &r.downtime, &r.tool_holds}) {
    for (Rules::OwnedSpan& span : *spans) span = {span.owner, span.begin * unit, span.end * unit};
  }
  for (auto& speed : r.speeds) scale(speed.step);
  for (auto& entry : r.times) scale(entry.time);
  for (auto& entry : r.job_setups) scale(entry.setup);
  for (auto& entry : r.changeovers) scale(entry.setup);
  std::vector<SetId> job_sets(core.job_sets().begin(), core.job_sets().end());
  return with_rules({std::move(durations), std::move(job_sets), core.sets(), std::move(free_at)},
                    r);
}

std::string spelled_out(const TinyShop& shop) {
  std::ostringstream text;
  for (Job job = 0; job < shop.core.job_count(); ++job) {
    text << "\n  job " << job << " takes " << shop.core.duration(job) << " on machines";
    for (const Machine machine : shop.core.eligible(job)) text << ' ' << machine;
  }
  text << "\n  the machines are free from";
  for (const Ticks time : shop.core.available_from()) text << ' ' << time;
  detail::for_each_block(shop.rules, [&](const char* name, const auto&... arrays) {
    if ((arrays.empty() && ...)) return;
    text << "\n  " << name;
    (write_items(text, arrays), ...);
  });
  if (shop.unit != 1) text << "\n  every time is multiplied by " << shop.unit;
  return text.str();
}

}  // namespace eligo::testing
