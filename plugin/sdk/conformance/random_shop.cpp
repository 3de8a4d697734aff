#include <algorithm>
#include <utility>

#include "plugin/sdk/conformance/tiny_shop.hpp"

namespace eligo::testing {

namespace {

class RuleMaker {
 public:
  RuleMaker(Rng& rng, const ShopShape& shape)
      : rng_(rng),
        shape_(shape),
        jobs_(shape.jobs),
        machines_(shape.machines),
        span_(6 + 5 * jobs_ / machines_),
        percent_(15 * between(1, 5)) {}

  Rules make() && {
    goals();
    dates();
    run_times();
    if (uses(ELIGO_BLOCK_SETUPS)) setups();
    if (uses(ELIGO_BLOCK_CALENDARS)) calendars();
    fill(ELIGO_BLOCK_BREAKS, r_.breaks, machines_, [&] { return Breaks{between(0, 2)}; });
    if (uses(ELIGO_BLOCK_TOOLS)) tools();
    machine_choices();
    return std::move(r_);
  }

 private:
  using Index = Rules::Index;

  std::int64_t between(std::int64_t low, std::int64_t high) { return draw(rng_, low, high); }
  bool one_in(std::int64_t count) { return between(1, count) == 1; }
  Ticks limit(std::int64_t rarity, Ticks low, Ticks high) {
    return one_in(rarity) ? between(low, high) : never;
  }
  Rules::OwnedSpan span_of(Index owner, Ticks longest) {
    const Ticks begin = between(0, span_);
    return {owner, begin, begin + between(0, longest)};
  }

  bool uses(const char* block) {
    return std::ranges::count(shape_.always, BlockKind{block}) > 0 ||
           (std::ranges::count(shape_.sometimes, BlockKind{block}) > 0 &&
            between(1, 100) <= (block == std::string(ELIGO_BLOCK_GOALS) ? 85 : percent_));
  }

  template <class Item, class Make>
  void fill(const char* block, std::vector<Item>& items, Index count, const Make& make) {
    if (!uses(block)) return;
    for (Index i = 0; i < count; ++i) items.push_back(make());
  }

  // Each of 0 to count - 1 once.
  std::vector<Index> shuffled(Index count) {
    std::vector<Index> items;
    for (Index i = 0; i < count; ++i) items.insert(items.begin() + between(0, i), i);
    return items;
  }

  void goals() {
    const bool all = one_in(2);
    fill(ELIGO_BLOCK_OPTIONAL_JOBS, r_.optional, jobs_, [&] { return all ? 1 : between(0, 1); });
    fill(ELIGO_BLOCK_WEIGHTS, r_.weights, jobs_, [&] { return between(0, 4); });
    if (!uses(ELIGO_BLOCK_GOALS)) return;
    if (!r_.optional.empty() && !one_in(5)) r_.goals = {Goal::unplaced};
    for (const Index goal : shuffled(ELIGO_GOAL_MOVES + 1)) {
      if (std::ranges::count(r_.goals, Goal{goal}) == 0) r_.goals.push_back(Goal{goal});
    }
    if (!one_in(10)) r_.goals.resize(between(1, 4));
    if (one_in(8)) r_.least_makespan = {between(0, 2 * span_)};
  }

  void dates() {
    fill(ELIGO_BLOCK_RELEASES, r_.releases, jobs_,
         [&] { return one_in(2) ? between(-2, span_) : 0; });
    fill(ELIGO_BLOCK_DEADLINES, r_.deadlines, jobs_,
         [&] { return limit(3, one_in(10) ? -1 : span_ / 2, 3 * span_); });
    fill(ELIGO_BLOCK_FIXED_STARTS, r_.fixed_starts, jobs_,
         [&] { return limit(std::max<Index>(4, jobs_ / 2), one_in(10) ? -1 : 2, 2 * span_); });
    fill(ELIGO_BLOCK_AVAILABLE_UNTIL, r_.available_until, machines_,
         [&] { return limit(2, one_in(10) ? -1 : span_, 4 * span_); });
    const bool needs_dues = std::ranges::any_of(
        r_.goals, [](Goal goal) { return goal == Goal::tardiness || goal == Goal::late_jobs; });
    for (int chance = 0; chance < (needs_dues ? 5 : 1) && r_.dues.empty(); ++chance) {
      fill(ELIGO_BLOCK_DUES, r_.dues, jobs_,
           [&] { return one_in(6) ? never : between(-3, span_); });
    }
  }

  void run_times() {
    fill(ELIGO_BLOCK_SPEEDS, r_.speeds, machines_, [&] {
      return Rules::Speed{between(2, 4), between(1, 3), one_in(4) ? 2 : 1};
    });
    fill(ELIGO_BLOCK_TIMES, r_.job_times, jobs_, [&] {
      return Rules::JobTime{between(-1, jobs_ - 1), one_in(4) ? between(0, 2) : 1};
    });
    for (Index row = 0; row < std::ssize(r_.job_times); ++row) {
      for (Index machine = 0; machine < machines_; ++machine) {
        r_.times.push_back({row, machine, between(0, 5)});
      }
    }
  }

  void setups() {
    const Index families = between(1, std::min<Index>(jobs_ + 1, 9));
    for (Index job = 0; job < jobs_; ++job) {
      r_.job_setups.push_back({between(0, families - 1), between(0, 3)});
    }
    for (Index m = 0; m < machines_; ++m) r_.machine_families.push_back(between(-1, families - 1));
    if (one_in(3)) return;
    for (Index pair = 0; pair < families * families; ++pair) {
      for (Index machine = Rules::none; machine < machines_; ++machine) {
        if (!one_in(machine == Rules::none ? 2 : 3 * machines_)) continue;
        r_.changeovers.push_back({pair / families, pair % families, machine, between(0, 4)});
      }
    }
  }

  void calendars() {
    const Index count = between(0, 2);
    for (Index calendar = 0; calendar < count; ++calendar) {
      const Ticks period = one_in(6) ? 0 : between(8, 14);
      r_.periods.push_back(period);
      for (Index shift = between(1, 2); shift > 0 && period > 0; --shift) {
        const Ticks begin = between(0, period - 1);
        const Ticks end = begin + between(period / 3, period - 1);
        r_.open_each_period.push_back({calendar, begin, std::min(end, period)});
        if (end > period) r_.open_each_period.push_back({calendar, 0, end - period});
      }
      for (Index extra = period == 0 ? 3 : between(-1, 2); extra > 0; --extra) {
        r_.open_once.push_back(span_of(calendar, period == 0 ? 2 * span_ : 5));
      }
    }
    for (Index m = 0; m < machines_; ++m) {
      r_.machine_calendars.push_back(count == 0 || one_in(4) ? Rules::none : between(0, count - 1));
    }
    for (Index i = between(count == 0 ? 1 : -1, machines_); i > 0; --i) {
      r_.downtime.push_back(span_of(between(-1, machines_ - 1), 4));
    }
  }

  void tools() {
    const Index count = between(1, 3);
    for (Index tool = 0; tool < count; ++tool) {
      r_.tool_counts.push_back(one_in(4) ? between(one_in(5) ? 0 : 2, 2) : 1);
      if (one_in(4)) r_.tool_holds.push_back(span_of(tool, 5));
    }
    for (Index pair = 0; pair < jobs_ * count; ++pair) {
      if (one_in(2)) r_.tool_uses.push_back({pair / count, pair % count});
    }
  }

  void machine_choices() {
    const bool prefers = uses(ELIGO_BLOCK_PREFERENCES);
    for (Index job = 0; prefers && job < jobs_; ++job) {
      for (Index begin = between(0, machines_); begin < machines_;) {
        const Index end = between(one_in(8) ? begin : begin + 1, machines_);
        r_.preferences.push_back({job, begin, end});
        begin = end + between(1, machines_);
      }
    }
    fill(ELIGO_BLOCK_EARLIER, r_.earlier, jobs_, [&] { return between(-1, machines_); });
    if (uses(ELIGO_BLOCK_START_ORDER)) {
      r_.start_order = shuffled(jobs_);
      r_.start_order.resize(between(0, jobs_));
    }
  }

  Rng& rng_;
  const ShopShape& shape_;
  Index jobs_;
  Index machines_;
  Ticks span_;            // about as long as a plan
  std::int64_t percent_;  // the chance of each block
  Rules r_;
};

}  // namespace

TinyShop random_shop(Rng& rng, const ShopShape& shape) {
  Problem core = random_problem(rng, {.jobs = shape.jobs,
                                      .machines = shape.machines,
                                      .sets = draw(rng, 0, 2) == 0   ? Sets::everywhere
                                              : draw(rng, 0, 1) == 0 ? Sets::intervals
                                                                     : Sets::any,
                                      .shortest = draw(rng, 0, 1),
                                      .longest = draw(rng, 2, 6),
                                      .latest_free = Ticks{4} * draw(rng, 0, 1)});
  return {std::move(core), RuleMaker(rng, shape).make()};
}

}  // namespace eligo::testing
