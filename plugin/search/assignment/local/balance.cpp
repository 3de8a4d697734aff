#include "plugin/search/assignment/local/balance.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/wide.hpp"
#include "plugin/search/assignment/local/loading.hpp"

namespace eligo::search {

namespace {

class Balancer {
 public:
  Balancer(const LoadProblem& problem, const Assignment& machine_of, Meter& meter)
      : problem_(problem),
        loading_(problem, machine_of),
        meter_(meter),
        changed_at_(problem.machine_count(), 1),
        settled_at_(problem.machine_count(), 0) {}

  Assignment run() {
    std::vector<Machine> machines = indices(problem_.machine_count());
    for (std::int64_t before = 0; before != clock_ && !meter_.exhausted();) {
      before = clock_;
      std::ranges::stable_sort(machines, std::greater(),
                               [&](Machine i) { return loading_.end(i); });
      for (const Machine machine : machines) {
        if (!meter_.exhausted()) relieve(machine);
      }
    }
    return loading_.assignment();
  }

 private:
  using Offer = std::pair<Ticks, Job>;
  using Trade = std::optional<std::pair<Job, Job>>;  // given and taken
  static constexpr Job nothing = UINT32_MAX;

  // With equal times, what one machine loses the other gains.
  [[nodiscard]] Ticks least_gap() const { return problem_.has_equal_times() ? 2 : 1; }

  void relieve(Machine high) {
    const std::int64_t now = clock_;
    for (const auto& [end, low] : earlier_partners(high)) {
      if (meter_.exhausted()) return;
      if (even_out(high, low)) changed_at_[high] = changed_at_[low] = ++clock_;
    }
    settled_at_[high] = now;
  }

  // Earliest first, less those for which nothing has changed since the last look.
  std::vector<std::pair<Ticks, Machine>> earlier_partners(Machine high) {
    std::vector<Run> runs;
    for (const Loading::Entry& entry : loading_.on(high)) {
      const auto own =
          entry.is_one_run ? std::span(&entry.hull, 1) : problem_.eligible(entry.job).runs();
      runs.insert(runs.end(), own.begin(), own.end());
    }
    std::ranges::sort(runs, {}, &Run::begin);
    meter_.charge(6 * runs.size() * bit_length(runs.size()));
    std::vector<std::pair<Ticks, Machine>> partners;
    Machine low = 0;
    for (const Run run : runs) {
      for (low = std::max(low, run.begin); low < run.end; ++low) {
        meter_.charge(2);
        const bool is_new = std::max(changed_at_[high], changed_at_[low]) > settled_at_[high];
        if (is_new && loading_.end(low) + least_gap() <= loading_.end(high)) {
          partners.emplace_back(loading_.end(low), low);
        }
      }
    }
    std::ranges::sort(partners);
    meter_.charge(5 * partners.size() * bit_length(partners.size()));
    return partners;
  }

  void list_offers(Machine from, Machine to, std::vector<Offer>& offers) {
    for (const Loading::Entry& entry : loading_.on(from)) {
      if (loading_.can_run(entry, to)) offers.emplace_back(entry.duration, entry.job);
    }
    std::ranges::sort(offers);
    meter_.charge(30 + 3 * loading_.on(from).size() +
                  5 * offers.size() * bit_length(offers.size()));
  }

  // Makes the best move or swap after which both machines end before `high` does now.
  bool even_out(Machine high, Machine low) {
    const Ticks gap = problem_.open().room(low, loading_.end(high) - 1) + 1 - loading_.load(low);
    if (gap < least_gap()) return false;
    given_.clear();
    taken_.assign(1, {0, nothing});
    list_offers(high, low, given_);
    list_offers(low, high, taken_);
    const auto best =
        problem_.has_equal_times() ? nearest_to_half(gap) : best_of_all(high, low, gap);
    if (!best) return false;
    loading_.move(best->first, low);
    if (best->second != nothing) loading_.move(best->second, high);
    return true;
  }

  [[nodiscard]] Trade nearest_to_half(Ticks gap) const {
    Ticks narrowest = gap;
    Trade best;
    for (std::size_t give = 0, take = 0; give < given_.size() && take < taken_.size();) {
      const Ticks gap_after = gap - 2 * (given_[give].first - taken_[take].first);
      if (std::abs(gap_after) < narrowest) {
        narrowest = std::abs(gap_after);
        best = {given_[give].second, taken_[take].second};
      }
      ++(gap_after > 0 ? give : take);
    }
    return best;
  }

  Trade best_of_all(Machine high, Machine low, Ticks gap) {
    Ticks most_relief = 0;
    Trade best;
    for (const auto& [freed, taken] : taken_) {
      if (meter_.exhausted()) break;
      const Ticks added = taken == nothing ? 0 : loading_.time(taken, high);
      for (const auto& [saved, given] : given_) {
        if (saved - added <= most_relief) continue;
        const Ticks relief = std::min(saved - added, gap + freed - loading_.time(given, low));
        if (relief <= most_relief) continue;
        most_relief = relief;
        best = {given, taken};
      }
      meter_.charge(5 + 3 * given_.size());
    }
    return best;
  }

  const LoadProblem& problem_;
  Loading loading_;
  Meter& meter_;
  std::int64_t clock_ = 1;  // counts changes
  std::vector<std::int64_t> changed_at_;
  std::vector<std::int64_t> settled_at_;
  std::vector<Offer> given_;
  std::vector<Offer> taken_;
};

}  // namespace

Assignment balance(const LoadProblem& problem, const Assignment& machine_of, Meter& meter) {
  return Balancer(problem, machine_of, meter).run();
}

}  // namespace eligo::search
